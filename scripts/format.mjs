// npm run format: formats everything, sorts imports and applies the linter's safe fixes.

import { main, run, runPackage } from "./lib/process.mjs";
import { ensurePackages } from "./setup/packages.mjs";
import { ensureRustLinters, requireCargo } from "./setup/rust.mjs";

await main(() => {
  ensurePackages();
  requireCargo();
  ensureRustLinters();
  run("cargo", ["fmt"]);
  run("cargo", ["fmt", "--manifest-path", "fuzz/Cargo.toml"]);
  runPackage("@biomejs/biome/bin/biome", ["check", "--write"]);
});
