// The font of mathematics: the part of STIX Two Math (SIL Open Font License 1.1) that cgviz can write,
// with the MATH table that sizes its scripts and builds its tall brackets.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import subsetFont from "subset-font";
import { readText } from "../lib/files.mjs";

const WHOLE = "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";

/** ASCII, the no-break space, and the leaning Latin and small Greek letters. */
const RANGES = /** @type {const} */ ([
  [0x20, 0x7e],
  [0xa0, 0xa0],
  [0x1d434, 0x1d467],
  [0x1d6fc, 0x1d714],
]);

/** Names 13 and 14 are the licence and its address. The copyright is kept anyway. */
const OPTIONS = {
  targetFormat: /** @type {const} */ ("woff2"),
  noHinting: true,
  keepFeatures: [],
  preserveNameIds: [13, 14],
};

/** @type {Promise<Buffer> | undefined} */
let made;

/** The subset, as WOFF2. */
export function mathFont() {
  made ??= subsetFont(whole(), characters(), OPTIONS);
  return made;
}

/**
 * A subset for the lesson, whose formulas are written with these characters.
 * @param {string} text
 */
export function mathFontFor(text) {
  return subsetFont(whole(), `${letters()}ℎ${text}`, OPTIONS);
}

function whole() {
  return readFileSync(createRequire(import.meta.url).resolve(WHOLE));
}

function letters() {
  return RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
  ).join("");
}

function characters() {
  // Small Greek letters always lean, so their upright forms are left out.
  const symbols = readText("src/words/symbols.rs").replace(/[α-ωϵϑϕϱ]/g, "");
  return letters() + symbols;
}
