// Running wasm-opt.

import { run } from "../lib/process.mjs";

/** These shorten the module, but leave it less regular, so that it packs worse. */
const HARMFUL = [
  "inlining-optimizing",
  "local-cse",
  "memory-packing",
  "merge-similar-functions",
  "reorder-functions",
  "simplify-locals",
  "simplify-locals-nostructure",
];

/**
 * The passes for the main module, chosen by its size once packed. Never --fast-math: the solvers rely on
 * IEEE arithmetic, NaN and infinities included. Never --traps-never-happen: a failed check must trap.
 */
export const FOR_SIZE = [
  // Functions of one Rust module resemble each other.
  "--reorder-functions-by-name",
  "-Oz",
  // The lowest kilobyte is the far end of the stack.
  "--low-memory-unused",
  ...HARMFUL.map((pass) => `--skip-pass=${pass}`),
];

/**
 * Writes an optimised copy of a module, and returns its path. The original keeps its names, for twiggy.
 * @param {string} from
 * @param {string} to
 * @param {string[]} passes
 */
export function optimise(from, to, passes) {
  const strip = ["--strip-debug", "--strip-producers", "--strip-target-features"];
  // Under Node its threads mostly wait for each other, and take ten times as long as one.
  const env = { ...process.env, BINARYEN_CORES: "1" };
  run(process.execPath, ["node_modules/binaryen/bin/wasm-opt", from, "-o", to, ...passes, ...strip], { env });
  return to;
}
