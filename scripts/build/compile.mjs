// Rust to WebAssembly.

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { BUILD, ROOT } from "../lib/paths.mjs";
import { run } from "../lib/process.mjs";
import { LEAN_FLAGS, TARGET } from "../setup/rust.mjs";

/** @typedef {import("../setup/rust.mjs").Toolchain} Toolchain */

/**
 * Compiles one of the workspace's crates, and returns the path of the module.
 * @param {Toolchain} toolchain
 * @param {"release" | "quick"} profile
 * @param {"cgviz" | "cgviz-packer"} crate
 */
export function compile(toolchain, profile, crate) {
  const lean = profile === "release" && toolchain.lean;
  const buildStd = lean || !toolchain.hasTarget;
  const folder = join(BUILD, buildStd ? "cargo-build-std" : "cargo");
  // Cargo skips link-time optimisation when it also has to make the rlib, so ask for the cdylib alone.
  const args = ["rustc", "--package", crate, "--lib", "--crate-type", "cdylib", "--profile", profile];
  args.push("--target", TARGET, "--target-dir", folder);
  // No optimize_for_size feature: it saves 2 kB, but makes sorting five times slower.
  if (buildStd) args.push("-Zbuild-std=std,panic_abort", "-Zbuild-std-features=");
  // These flags join those of .cargo/config.toml, whereas the user's RUSTFLAGS would replace both.
  const flags = [...remaps(toolchain), ...(lean ? LEAN_FLAGS : [])];
  args.push("--config", `target.${TARGET}.rustflags=${JSON.stringify(flags)}`);
  const env = { ...toolchain.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  run(toolchain.cargo, args, { env: buildStd ? { ...env, RUSTC_BOOTSTRAP: "1" } : env });
  return join(folder, TARGET, profile, `${crate.replace("-", "_")}.wasm`);
}

/**
 * Flags that keep this machine's paths out of panic locations. The last match wins.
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
    [ROOT, "."],
    [source, "rust"],
    ...(existsSync(source) ? [[realpathSync(source), "rust"]] : []),
  ];
  return pairs.map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
}
