// The notices that go with the built files.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BUNDLED_PACKAGES, NOTICES } from "../../scripts/build/licences.mjs";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";

const read = (...path) => readFileSync(join(...path), "utf8");
const notices = read(DIST, NOTICES);
const listed = [...notices.split("=====")[0].matchAll(/^- (\S+) (\d\S*) \| /gm)].map(([, name]) => name);

/** The licence texts that stand under a component's name. */
function textsOf(name) {
  const parts = notices.split(/^={80}$/m).slice(1);
  return parts.filter((_, i) => i % 2 === 1 && parts[i - 1].includes(`\n${name} `)).join();
}

test("every built file begins with the version, the copyright and the licence", () => {
  const { version } = JSON.parse(read(ROOT, "package.json"));
  const line = `cgviz ${version} | ${read(ROOT, "LICENSE").match(/^Copyright .*/m)[0]} | MIT`;
  for (const file of readdirSync(DIST)) assert.ok(read(DIST, file).slice(0, 200).includes(line), file);
});

test("the list has each dependency and what that brings, but no tool of the build or the tests", () => {
  const direct = read(ROOT, "Cargo.toml")
    .split("\n[dependencies]\n")[1]
    .split("\n[")[0]
    .match(/^[\w-]+/gm);
  for (const name of [...direct, "simba", "typenum", ...BUNDLED_PACKAGES])
    assert.ok(listed.includes(name), name);
  for (const name of ["cgviz", "proptest", "syn", "glam", "esbuild"]) assert.ok(!listed.includes(name), name);
});

test("each component comes with its own licence text", () => {
  for (const name of listed) assert.ok(textsOf(name).length > 500, name);
  assert.match(textsOf("nalgebra"), /Apache License\s+Version 2\.0/);
  assert.match(textsOf("plotters"), /Copyright \(c\) .*Hao Hou/);
  assert.match(textsOf("@fontsource/stix-two-math"), /Copyright .*STIX.*SIL OPEN FONT LICENSE/s);
  assert.match(notices, /Copyright \(c\) The Rust Project Contributors/);
});

test("each bundle names all that it includes, also in the function that a saved page copies", () => {
  for (const file of ["cgviz.js", "cgviz.mjs", "index.html"]) {
    const start = file.endsWith(".mjs") ? "/*!" : "function cgvizBundle(){/*!";
    const words = read(DIST, file)
      .split(start)[1]
      .split("*/")[0]
      .split(/[\s,:]+/);
    for (const name of [...listed, NOTICES]) assert.ok(words.includes(name), `${name} in ${file}`);
  }
});
