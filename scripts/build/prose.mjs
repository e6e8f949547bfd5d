// The numbers behind a figure's height in prose, for www/style/prose.css. They are Rust's, since the crate
// lays out still pictures by them and is published without www/.

import { readText } from "../lib/files.mjs";
import { Failure } from "../lib/process.mjs";

const SOURCE = "src/figure/export.rs";

/** The style sheet `cgviz:prose`. */
export function proseNumbers() {
  const rust = readText(SOURCE);
  const [aspect, ems, type] = ["PROSE_ASPECT", "PROSE_EMS", "PROSE_TYPE"].map((name) => {
    const number = rust.match(`const ${name}: f64 = ([\\d.]+);`)?.[1];
    if (!number) throw new Failure(`${SOURCE} must declare ${name} as a plain number, for the style sheets.`);
    return Number(number);
  });
  return `figure, .playing { --prose-aspect: ${aspect}; --prose-ems: ${ems}; --prose-type: ${type}px }`;
}
