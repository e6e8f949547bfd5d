// From the compiled module to what the bundles hold: glue, types and packed bytes, in .build/core.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORE, ROOT } from "../lib/paths.mjs";
import { run, say } from "../lib/process.mjs";
import { unlessDone } from "../lib/stamp.mjs";
import { ensureBindgen } from "../setup/bindgen.mjs";
import { ensureWasmToolchain } from "../setup/rust.mjs";
import { compile } from "./compile.mjs";
import { glueFactory, glueTypes } from "./glue.mjs";
import { shortenImports } from "./imports.mjs";
import { FOR_SIZE, optimise } from "./optimise.mjs";
import { compilePacker, deflate, pack } from "./pack.mjs";

/** @typedef {"release" | "quick"} Profile */

/** A change in any of these makes the results stale, even if the module is the same. */
const RECIPE = ["core", "glue", "imports", "optimise", "pack"]
  .map((name) => `scripts/build/${name}.mjs`)
  .concat("package-lock.json");

const PROFILE = join(CORE, "profile");
const PACKED = join(CORE, "packed.json");

/**
 * The profile of the last finished build, if there is one.
 * @returns {Profile | undefined}
 */
export function lastProfile() {
  if (!existsSync(PROFILE) || !existsSync(PACKED)) return undefined;
  return readFileSync(PROFILE, "utf8") === "quick" ? "quick" : "release";
}

/** @param {Profile} profile */
export async function buildCore(profile) {
  const toolchain = ensureWasmToolchain();
  const bindgen = ensureBindgen(toolchain);
  const release = profile === "release";
  if (release && !toolchain.lean) {
    say("the bundle will be over its budget: the smallest needs Rust 1.92 or later, with rust-src");
  }
  const compiled = compile(toolchain, profile, "cgviz");
  const packer = release ? compilePacker(toolchain) : undefined;
  const files = [compiled, ...Object.values(packer ?? {}), ...RECIPE.map((file) => join(ROOT, file))];
  await unlessDone(
    join(CORE, "stamp"),
    [profile, bindgen, ...files.map((file) => readFileSync(file))],
    async () => {
      run(bindgen, [compiled, CORE]);
      const bound = { path: join(CORE, "core_bg.wasm"), glue: readFileSync(join(CORE, "core.js"), "utf8") };
      const { path, glue } = packer ? shrink(bound) : bound;
      const deflated = deflate(path);
      writeFileSync(join(CORE, "deflated.json"), JSON.stringify(deflated));
      writeFileSync(PACKED, JSON.stringify(packer ? pack(packer, path) : deflated));
      writeFileSync(join(CORE, "glue.js"), await glueFactory(glue));
      writeFileSync(join(CORE, "exports.d.ts"), glueTypes(readFileSync(join(CORE, "core.d.ts"), "utf8")));
      writeFileSync(PROFILE, profile);
    },
  );
}

/** @param {{ path: string, glue: string }} bound the module and its glue, as wasm-bindgen writes them */
function shrink(bound) {
  say("optimising and compressing the module");
  const path = optimise(bound.path, join(CORE, "optimised.wasm"), FOR_SIZE);
  const { module, glue } = shortenImports(readFileSync(path), bound.glue);
  writeFileSync(path, module);
  return { path, glue };
}
