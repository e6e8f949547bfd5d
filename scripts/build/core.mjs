// From the compiled module to what the bundles hold: glue, types and deflated bytes, in .build/core.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { CORE, ROOT } from "../lib/paths.mjs";
import { run } from "../lib/process.mjs";
import { unlessDone } from "../lib/stamp.mjs";
import { ensureBindgen } from "../setup/bindgen.mjs";
import { ensureWasmToolchain } from "../setup/rust.mjs";
import { compile } from "./compile.mjs";
import { glueFactory, glueTypes } from "./glue.mjs";
import { linkedCrates } from "./licences.mjs";
import { optimise } from "./optimise.mjs";

/** @typedef {"release" | "quick"} Profile */

/** A change in any of these makes the results stale, even if the module is the same. */
const RECIPE = ["core", "glue", "optimise"]
  .map((name) => `scripts/build/${name}.mjs`)
  .concat("package-lock.json");

const CRATES = join(CORE, "crates.json");
const PROFILE = join(CORE, "profile");
export const DEFLATED = join(CORE, "module.deflated");

/**
 * The profile of the last finished build, if there is one.
 * @returns {Profile | undefined}
 */
export function lastProfile() {
  if (![PROFILE, DEFLATED, CRATES].every(existsSync)) return undefined;
  return readFileSync(PROFILE, "utf8") === "quick" ? "quick" : "release";
}

/**
 * The crates in the last finished build.
 * @returns {import("./licences.mjs").Component[]}
 */
export function lastCrates() {
  return JSON.parse(readFileSync(CRATES, "utf8"));
}

/** @param {Profile} profile */
export async function buildCore(profile) {
  const toolchain = ensureWasmToolchain();
  const bindgen = ensureBindgen(toolchain);
  const compiled = compile(toolchain, profile);
  const manifests = ["Cargo.toml", "Cargo.lock", "scripts/build/licences.mjs"];
  await unlessDone(
    `${CRATES}.stamp`,
    manifests.map((file) => readFileSync(join(ROOT, file))),
    () => {
      mkdirSync(CORE, { recursive: true });
      writeFileSync(CRATES, JSON.stringify(linkedCrates(toolchain)));
    },
  );
  const files = [compiled, ...RECIPE.map((file) => join(ROOT, file))];
  await unlessDone(
    join(CORE, "stamp"),
    [profile, bindgen, ...files.map((file) => readFileSync(file))],
    async () => {
      run(bindgen, [compiled, CORE]);
      const bound = join(CORE, "core_bg.wasm");
      const release = profile === "release";
      const module = readFileSync(release ? optimise(bound, join(CORE, "optimised.wasm")) : bound);
      writeFileSync(DEFLATED, release ? await deflateWell(module) : deflateSync(module, { level: 1 }));
      writeFileSync(join(CORE, "glue.js"), await glueFactory(readFileSync(join(CORE, "core.js"), "utf8")));
      writeFileSync(join(CORE, "exports.d.ts"), glueTypes(readFileSync(join(CORE, "core.d.ts"), "utf8")));
      writeFileSync(PROFILE, profile);
    },
  );
}

/**
 * Zopfli takes seconds to write the same format as zlib, 5% shorter.
 * @param {Buffer} module
 */
async function deflateWell(module) {
  const { zlibAsync } = await import("@gfx/zopfli");
  return zlibAsync(module, { numiterations: 5, blocksplittingmax: 0 });
}
