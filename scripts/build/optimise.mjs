// Running wasm-opt.

import { run, say } from "../lib/process.mjs";

/** These shorten the module, but leave it less regular, so that it deflates to some 5 kB more. */
const SKIPPED = [
  "inlining-optimizing",
  "local-cse",
  "memory-packing",
  "merge-similar-functions",
  "reorder-functions",
  "simplify-locals",
  "simplify-locals-nostructure",
];

/**
 * Never --fast-math: the solvers rely on IEEE arithmetic, NaN and infinities included. Never
 * --traps-never-happen: a failed check must trap.
 */
const PASSES = [
  // Functions of one Rust module resemble each other.
  "--reorder-functions-by-name",
  "-Oz",
  // The lowest kilobyte is the far end of the stack.
  "--low-memory-unused",
  ...SKIPPED.map((pass) => `--skip-pass=${pass}`),
];

/**
 * Writes an optimised copy of a module, and returns its path. The original keeps its names, for twiggy.
 * @param {string} from
 * @param {string} to
 */
export function optimise(from, to) {
  say("optimising the module");
  const strip = ["--strip-debug", "--strip-producers", "--strip-target-features"];
  // Under Node its threads mostly wait for each other, and take ten times as long as one.
  const env = { ...process.env, BINARYEN_CORES: "1" };
  run(process.execPath, ["node_modules/binaryen/bin/wasm-opt", from, "-o", to, ...PASSES, ...strip], { env });
  return to;
}
