// Rust to WebAssembly.

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { BUILD } from "../lib/paths.mjs";
import { run } from "../lib/process.mjs";
import { TARGET } from "../setup/rust.mjs";

/** @typedef {import("../setup/rust.mjs").Toolchain} Toolchain */

/**
 * Compiles the crate, and returns the path of the module.
 * @param {Toolchain} toolchain
 * @param {"release" | "quick"} profile
 */
export function compile(toolchain, profile) {
  const folder = join(BUILD, toolchain.hasTarget ? "cargo" : "cargo-debian");
  // Cargo skips link-time optimisation when it also has to make the rlib, so ask for the cdylib alone.
  const args = ["rustc", "--lib", "--crate-type", "cdylib", "--profile", profile];
  args.push("--target", TARGET, "--target-dir", folder);
  // These flags join those of .cargo/config.toml, whereas the user's RUSTFLAGS would replace both.
  args.push("--config", `target.${TARGET}.rustflags=${JSON.stringify(remaps(toolchain))}`);
  /** @type {NodeJS.ProcessEnv} */
  const env = { ...toolchain.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  if (!toolchain.hasTarget) {
    // Debian 12 has no WebAssembly standard library for its recent Rust, so that is built from source.
    args.push("-Zbuild-std=std,panic_abort");
    env.RUSTC_BOOTSTRAP = "1";
  }
  // Even without LTO, rustc optimises a crate's parts together again, so a small edit would redo many.
  if (profile === "quick") args.push("--", "-Clto=off");
  run(toolchain.cargo, args, { env });
  return join(folder, TARGET, profile, "cgviz.wasm");
}

/**
 * Flags that keep this machine's paths out of panic locations. The last match wins.
 * Cargo already names the crate's own files from its root.
 * @param {Toolchain} toolchain
 */
function remaps({ sysroot }) {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const source = join(sysroot, "lib/rustlib/src/rust");
  // Each of these folders is named after a registry, which may be a private mirror.
  const registries = join(cargoHome, "registry", "src");
  const crates = existsSync(registries) ? readdirSync(registries).sort() : [];
  const pairs = [
    [cargoHome, "cargo"],
    ...crates.map((name) => [join(registries, name), "crates"]),
    [source, "rust"],
    ...(existsSync(source) ? [[realpathSync(source), "rust"]] : []),
  ];
  return pairs.map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
}
