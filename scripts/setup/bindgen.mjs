// Building the wasm-bindgen driver, whose version must be exactly that of the crate.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { CACHE, ROOT } from "../lib/paths.mjs";
import { executable, Failure, run, say } from "../lib/process.mjs";
import { digest } from "../lib/stamp.mjs";

const SOURCE = new URL("bindgen.rs", import.meta.url);

/**
 * The path of the driver, which is built once for all of a user's checkouts.
 * @param {import("./rust.mjs").Toolchain} toolchain
 */
export function ensureBindgen({ cargo, env }) {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  const version = lock.match(/^name = "wasm-bindgen"\s+version = "(.+)"/m)?.[1];
  if (!version) throw new Failure("Cargo.lock does not list wasm-bindgen.");
  const driver = join(CACHE, executable(`bindgen-${version}-${digest([readFileSync(SOURCE)])}`));
  if (existsSync(driver)) return driver;

  say(`building wasm-bindgen ${version} into ${CACHE}`);
  mkdirSync(CACHE, { recursive: true });
  // A private folder and a final rename keep two builds at once from seeing half a program.
  const cwd = mkdtempSync(join(CACHE, "building-"));
  try {
    copyFileSync(SOURCE, join(cwd, "main.rs"));
    writeFileSync(join(cwd, "Cargo.toml"), manifest(version));
    run(cargo, ["build", "--target-dir", "target"], { cwd, env });
    renameSync(join(cwd, "target/debug", executable("cgviz-bindgen")), driver);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return driver;
}

/** @param {string} version */
function manifest(version) {
  return `[package]
name = "cgviz-bindgen"
edition = "2024"

[[bin]]
name = "cgviz-bindgen"
path = "main.rs"

[dependencies]
wasm-bindgen-cli-support = "=${version}"

[profile.dev]
debug = false
debug-assertions = false

[workspace]
`;
}
