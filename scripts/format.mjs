// npm run format: formats everything, sorts imports and applies the linter's safe fixes.

import { main, run, runPackage } from "./lib/process.mjs";
import { formatPython } from "./python/index.mjs";
import { ensurePackages } from "./setup/packages.mjs";
import { ensureRustLinters, requireCargo } from "./setup/rust.mjs";

await main(async () => {
  ensurePackages();
  requireCargo();
  ensureRustLinters();
  run("cargo", ["fmt", "--all"]);
  run("cargo", ["fmt", "--manifest-path", "fuzz/Cargo.toml"]);
  runPackage("@biomejs/biome/bin/biome", ["check", "--write"]);
  await formatPython();
});
