// npm test: the Rust tests, then the Python, package and browser tests on a release build.

import { availableParallelism } from "node:os";
import { build } from "./build/index.mjs";
import { main, run } from "./lib/process.mjs";
import { runTests, testFiles } from "./lib/tests.mjs";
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
  // Node would leave a core free, but a browser test spends much of its time waiting for frames.
  runTests([...testFiles("package"), ...testFiles("browser")], availableParallelism());
});
