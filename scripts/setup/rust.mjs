// Finding or installing a Rust toolchain that can build for WebAssembly.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CACHE, ROOT } from "../lib/paths.mjs";
import { Failure, output, say, succeeds, which } from "../lib/process.mjs";
import { digest } from "../lib/stamp.mjs";
import { aptCommand, aptInstall, isDebian } from "./apt.mjs";

export const TARGET = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];
const DEBIAN_RUSTC = "/usr/bin/rustc";
const DEBIAN_CARGO = "/usr/bin/cargo";
const DEBIAN_SOURCE = "/usr/lib/rustlib/src/rust/library";

/**
 * @typedef {object} Toolchain
 * @property {string} cargo
 * @property {NodeJS.ProcessEnv} env
 * @property {string} sysroot
 * @property {boolean} hasTarget whether a compiled standard library for WebAssembly is there
 */

/**
 * The user's own Rust if it has the target or rustup can add it; otherwise Debian's.
 * @returns {Toolchain}
 */
export function ensureWasmToolchain() {
  const usable = isRecent("rustc") && which("cargo");
  if (usable && (hasTarget() || (addTarget() && hasTarget()))) {
    const sysroot = output("rustc", ["--print", "sysroot"]) ?? "";
    return { cargo: "cargo", env: process.env, sysroot, hasTarget: true };
  }
  if (!isDebian()) throw new Failure(advice());
  return ensureDebianToolchain();
}

/** Checks that the `cargo` on PATH can build the crate natively. */
export function requireCargo() {
  if (!isRecent("rustc") || !which("cargo")) throw new Failure(advice());
}

/** Makes sure that rustfmt and clippy are there. */
export function ensureRustLinters() {
  const present = () => ["fmt", "clippy"].every((tool) => output("cargo", [tool, "--version"]));
  if (present()) return;
  if (which("rustup")) succeeds("rustup", ["component", "add", "rustfmt", "clippy"]);
  else if (isDebian()) aptInstall(["rustfmt-web", "rust-web-clippy"], "to lint Rust");
  if (!present()) throw new Failure("rustfmt and clippy are needed: rustup component add rustfmt clippy");
}

function oldestRust() {
  return readFileSync(join(ROOT, "Cargo.toml"), "utf8").match(/^rust-version = "(.+)"/m)?.[1] ?? "1";
}

/** @param {string} rustc */
function isRecent(rustc) {
  const version = output(rustc, ["--version"])?.split(" ")[1];
  return version !== undefined && version.localeCompare(oldestRust(), "en", { numeric: true }) >= 0;
}

function hasTarget() {
  return existsSync(output("rustc", ["--print", "target-libdir", "--target", TARGET]) ?? "");
}

/** Asks rustup for the target. A failure is remembered for each toolchain, since it can be slow. */
function addTarget() {
  if (!which("rustup")) return false;
  const marker = join(CACHE, `no-rustup-target-${digest([output("rustc", ["-vV"]) ?? ""])}`);
  if (existsSync(marker)) return false;
  say(`adding the ${TARGET} target with rustup`);
  if (succeeds("rustup", ["target", "add", TARGET], { stdio: ["ignore", 2, 2] })) return true;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(marker, "");
  say("rustup could not add the target, and will not be asked again; once added by hand, it is used");
  return false;
}

/** @returns {Toolchain} */
function ensureDebianToolchain() {
  const purpose = "to build for WebAssembly";
  if (!(isRecent(DEBIAN_RUSTC) && existsSync(DEBIAN_CARGO) && existsSync(DEBIAN_SOURCE))) {
    // The linker's version is known only once rustc is there, so the command works it out.
    const lld = `lld-$(${DEBIAN_RUSTC} -vV | sed -n 's/^LLVM version: \\([0-9]*\\).*/\\1/p')`;
    const manual = `${aptCommand(DEBIAN_PACKAGES)} && sudo apt-get install --no-install-recommends ${lld}`;
    aptInstall(DEBIAN_PACKAGES, purpose, manual);
    if (!isRecent(DEBIAN_RUSTC)) throw new Failure(advice());
  }
  const llvm = output(DEBIAN_RUSTC, ["-vV"])?.match(/^LLVM version: (\d+)/m)?.[1];
  const linker = `/usr/bin/wasm-ld-${llvm}`;
  if (!existsSync(linker)) aptInstall([`lld-${llvm}`], purpose);
  const env = {
    ...process.env,
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    RUSTC: DEBIAN_RUSTC,
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  return { cargo: DEBIAN_CARGO, env, sysroot: "/usr", hasTarget: false };
}

function advice() {
  const found = output("rustc", ["--version"]);
  const need = `cgviz needs Rust ${oldestRust()} or later with the ${TARGET} target`;
  const problem = `${need}, and found ${found ?? "no Rust"}.`;
  if (which("rustup")) {
    const update = isRecent("rustc") ? "" : "rustup update stable && rustup default stable && ";
    return `${problem} Run this, then try again:\n\n  ${update}rustup target add ${TARGET}`;
  }
  /** @type {Partial<Record<NodeJS.Platform, string>>} */
  const extras = {
    darwin: " Rust also needs Apple's linker: xcode-select --install",
    win32: " Accept its offer to install the Visual Studio build tools.",
  };
  const extra = extras[process.platform] ?? "";
  return `${problem}\nInstall rustup from https://rustup.rs, open a new terminal and try again.${extra}`;
}
