// npm test: the Rust tests, then the Python, package and browser tests on a release build.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { build } from "./build/index.mjs";
import { ROOT } from "./lib/paths.mjs";
import { main, run } from "./lib/process.mjs";
import { ensurePythonTools, testPython } from "./python/index.mjs";
import { ensureChromium } from "./setup/chromium.mjs";
import { ensureWasmToolchain, requireCargo } from "./setup/rust.mjs";

await main(async () => {
  // Whatever may need the user comes first, before minutes of compiling.
  ensureWasmToolchain();
  requireCargo();
  ensureChromium();
  await ensurePythonTools();
  run("cargo", ["test", "--workspace"]);
  await build();
  await testPython();
  const files = ["tests/package", "tests/browser"].flatMap(testFiles);
  // Node would leave a core free, but a browser test spends much of its time waiting for frames.
  const concurrency = `--test-concurrency=${availableParallelism()}`;
  run(process.execPath, ["--test", "--test-reporter=spec", concurrency, ...files]);
});

/** @param {string} folder */
function testFiles(folder) {
  const names = readdirSync(join(ROOT, folder));
  return names.filter((name) => name.endsWith(".test.mjs")).map((name) => join(folder, name));
}
