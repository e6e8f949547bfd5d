// The tarball of `npm pack`, installed and used outside the checkout.

import assert from "node:assert/strict";
import { test } from "node:test";
import { NOTICES } from "../../scripts/build/licences.mjs";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { npm, testConsumers } from "../hosts/consumer.mjs";

let packed;

testConsumers((project) => {
  // dist/ is built already, and other tests are reading it.
  [packed] = JSON.parse(npm(ROOT, "pack", "--ignore-scripts", "--json", "--pack-destination", project));
  npm(project, "install", "--offline", "--no-audit", `./${packed.filename}`);
});

test("the tarball holds the built files, the licences and no source", () => {
  const files = packed.files.map(({ path }) => path).filter((path) => path !== "README.md");
  const pages = ["index.html", "lesson.fa.html", "lesson.html", "lesson.ru.html"];
  const built = [NOTICES, "cgviz.d.mts", "cgviz.js", "cgviz.mjs", ...pages].map((name) => `dist/${name}`);
  assert.deepEqual(files.sort(), ["LICENSE", ...built, "package.json"]);
});
