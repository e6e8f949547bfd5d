// npm test: the Rust tests, then the package and browser tests on a release build.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./build/index.mjs";
import { ROOT } from "./lib/paths.mjs";
import { main, run } from "./lib/process.mjs";
import { ensureChromium } from "./setup/chromium.mjs";
import { ensureWasmToolchain, requireCargo } from "./setup/rust.mjs";

await main(async () => {
  // Whatever may need the user comes first, before minutes of compiling.
  ensureWasmToolchain();
  requireCargo();
  ensureChromium();
  run("cargo", ["test"]);
  await build();
  const files = ["tests/package", "tests/browser"].flatMap(testFiles);
  run(process.execPath, ["--test", "--test-reporter=spec", ...files]);
});

/** @param {string} folder */
function testFiles(folder) {
  const names = readdirSync(join(ROOT, folder));
  return names.filter((name) => name.endsWith(".test.mjs")).map((name) => join(folder, name));
}
