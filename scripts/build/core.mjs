// From the compiled module to what the bundles hold: glue, types and packed bytes, in .build/core.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { CORE, ROOT } from "../lib/paths.mjs";
import { run, runPackage, say } from "../lib/process.mjs";
import { unlessDone } from "../lib/stamp.mjs";
import { ensureBindgen } from "../setup/bindgen.mjs";
import { ensureWasmToolchain } from "../setup/rust.mjs";
import { compile } from "./compile.mjs";
import { glueFactory, glueTypes } from "./glue.mjs";

/** @typedef {"release" | "quick"} Profile */

/** A change in any of these makes the results stale, even if the module is the same. */
const RECIPE = ["scripts/build/core.mjs", "scripts/build/glue.mjs", "package-lock.json"];

const PROFILE = join(CORE, "profile");

/**
 * The profile of the last finished build, if there is one.
 * @returns {Profile | undefined}
 */
export function lastProfile() {
  if (!existsSync(PROFILE)) return undefined;
  return readFileSync(PROFILE, "utf8") === "quick" ? "quick" : "release";
}

/** @param {Profile} profile */
export async function buildCore(profile) {
  const toolchain = ensureWasmToolchain();
  const bindgen = ensureBindgen(toolchain);
  const compiled = compile(toolchain, profile);
  const inputs = [compiled, ...RECIPE.map((file) => join(ROOT, file))].map((file) => readFileSync(file));
  await unlessDone(join(CORE, "stamp"), [profile, bindgen, ...inputs], async () => {
    run(bindgen, [compiled, CORE]);
    const bound = join(CORE, "core_bg.wasm");
    const packed = profile === "release" ? await packTightly(bound) : deflateSync(readFileSync(bound));
    writeFileSync(join(CORE, "packed.txt"), Buffer.from(packed).toString("base64"));
    writeFileSync(join(CORE, "glue.js"), await glueFactory(readFileSync(join(CORE, "core.js"), "utf8")));
    writeFileSync(join(CORE, "exports.d.ts"), glueTypes(readFileSync(join(CORE, "core.d.ts"), "utf8")));
    writeFileSync(PROFILE, profile);
  });
}

/**
 * Optimises and compresses a module. The original keeps its function names, for twiggy.
 * @param {string} module
 */
async function packTightly(module) {
  say("optimising and compressing the module");
  const optimised = join(CORE, "optimised.wasm");
  // Never --fast-math: the solvers rely on IEEE arithmetic, NaN and infinities included.
  const passes = ["-Oz", "--strip-debug", "--strip-producers", "--strip-target-features"];
  runPackage("binaryen/bin/wasm-opt", [module, "-o", optimised, ...passes]);
  const { zlibAsync } = await import("@gfx/zopfli");
  return zlibAsync(readFileSync(optimised), { numiterations: 15, blocksplittingmax: 0 });
}
