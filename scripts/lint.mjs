// npm run lint [-- --js]: formatting, lints and types. With --js, nothing is asked of cargo or Python.

import { parseArgs } from "node:util";
import { buildCore, lastProfile } from "./build/core.mjs";
import { main, run, runPackage, say } from "./lib/process.mjs";
import { lintPython } from "./python/index.mjs";
import { ensurePackages } from "./setup/packages.mjs";
import { ensureRustLinters, ensureWasmToolchain } from "./setup/rust.mjs";

await main(async () => {
  const { js } = parseArgs({ options: { js: { type: "boolean" } } }).values;
  ensurePackages();
  runPackage("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]);
  if (!js) {
    await lintPython();
    ensureWasmToolchain();
    ensureRustLinters();
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["clippy", "--workspace", "--all-targets", "--", "-D", "warnings"]);
    run("cargo", ["rustdoc", "--quiet", "--lib", "--", "-D", "warnings"]);
    // The fuzz targets are a workspace of their own. Without default features they need no C++ compiler.
    const fuzz = ["--manifest-path", "fuzz/Cargo.toml"];
    run("cargo", ["fmt", ...fuzz, "--check"]);
    run("cargo", [
      "clippy",
      ...fuzz,
      "--no-default-features",
      "--target-dir",
      "target",
      "--",
      "-D",
      "warnings",
    ]);
  }
  // The types of the crate's exports come from the module.
  if (!js || !lastProfile()) await buildCore(lastProfile() ?? "release");
  runPackage("typescript/bin/tsc", ["--project", "."]);
  runPackage("typescript/bin/tsc", ["--project", "scripts"]);
  say("no lint or type errors");
});
