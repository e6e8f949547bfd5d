// Rust to WebAssembly.

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { BUILD, ROOT } from "../lib/paths.mjs";
import { run } from "../lib/process.mjs";
import { TARGET } from "../setup/rust.mjs";

/**
 * Compiles the crate, and returns the path of the module.
 * @param {import("../setup/rust.mjs").Toolchain} toolchain
 * @param {"release" | "quick"} profile
 */
export function compile(toolchain, profile) {
  const folder = join(BUILD, toolchain.buildStd ? "cargo-build-std" : "cargo");
  // Cargo skips link-time optimisation when it also has to make the rlib, so ask for the cdylib alone.
  const args = ["rustc", "--lib", "--crate-type", "cdylib", "--profile", profile];
  args.push("--target", TARGET, "--target-dir", folder);
  const flags = remaps(toolchain);
  if (toolchain.buildStd) {
    // No optimize_for_size feature: it saves 2 kB, but makes sorting five times slower.
    args.push("-Zbuild-std=std,panic_abort", "-Zbuild-std-features=");
    // A panic becomes a bare trap, without its message and the code that formats it.
    if (profile === "release") flags.push("-Zunstable-options", "-Cpanic=immediate-abort");
  }
  // These flags join those of .cargo/config.toml, whereas the user's RUSTFLAGS would replace both.
  args.push("--config", `target.${TARGET}.rustflags=${JSON.stringify(flags)}`);
  const env = { ...toolchain.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  run(toolchain.cargo, args, { env });
  return join(folder, TARGET, profile, "cgviz.wasm");
}

/**
 * Flags that keep this machine's paths out of panic locations. The last match wins.
 * @param {import("../setup/rust.mjs").Toolchain} toolchain
 */
function remaps({ sysroot, buildStd }) {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const source = join(sysroot, "lib/rustlib/src/rust");
  // Each of these folders is named after a registry, which may be a private mirror.
  const registries = join(cargoHome, "registry", "src");
  const crates = existsSync(registries) ? readdirSync(registries).sort() : [];
  const pairs = [
    [cargoHome, "cargo"],
    ...crates.map((name) => [join(registries, name), "crates"]),
    [ROOT, "."],
    [source, "rust"],
    ...(buildStd ? [[realpathSync(source), "rust"]] : []),
  ];
  return pairs.map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
}
