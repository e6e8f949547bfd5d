// The tarball of `npm pack`, installed and used outside the checkout.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { npm, testConsumers } from "../hosts/consumer.mjs";

let packed;

testConsumers((project) => {
  // dist/ is built already, and other tests are reading it.
  [packed] = JSON.parse(npm(ROOT, "pack", "--ignore-scripts", "--json", "--pack-destination", project));
  npm(project, "install", "--offline", "--no-audit", `./${packed.filename}`);
});

test("the tarball holds the built files, the licence and no source", () => {
  const files = packed.files.map(({ path }) => path).filter((path) => path !== "README.md");
  const built = ["cgviz.d.mts", "cgviz.js", "cgviz.mjs", "index.html"].map((name) => `dist/${name}`);
  assert.deepEqual(files.sort(), ["LICENSE", ...built, "package.json"]);
});
