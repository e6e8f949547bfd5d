// The m = 1000, n = 300 logistic fit by PR+, beside SciPy's, to the same gradient norm.
//
// Both sides start from arrays of doubles, so neither reads text. cgviz's time includes copying
// the rows into the module and the run out of it; SciPy's is the call to minimize alone.

import { readFileSync } from "node:fs";
import { medians, python } from "./support.mjs";

const [ROWS, FEATURES, INFORMATIVE] = [1000, 300, 100];
/** Much below this, SciPy's line search gives up on rounding. */
const TOL = 1e-6;
const ROUNDS = 5;
const REPEATS = 9;
const PEER = readFileSync(new URL("logistic.py", import.meta.url), "utf8");

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function () {
  const { minimize } = await import(new URL("../dist/cgviz.mjs", import.meta.url).href);
  const { x, y, x0 } = problem();
  const data = { x: x.map((row) => Float64Array.from(row)), y };
  const rows = [];
  for (const mu of [0, 1]) {
    const fit = () => minimize({ data, x0, mu, method: "cg-pr-plus", tol: TOL });
    const run = await fit();
    if (run.stop !== "converged") throw new Error(`cgviz stopped: ${run.stop}.`);
    const time = async () => {
      const start = performance.now();
      await fit();
      return performance.now() - start;
    };
    const { cgviz, scipy } = await medians(ROUNDS, {
      cgviz: async () => (await medians(REPEATS, { time })).time,
      scipy: async () => {
        const peer = await python(PEER, { x, y, x0, mu, tol: TOL, repeats: REPEATS });
        if (!peer.reached || Math.abs(peer.f - run.f.at(-1)) > 1e-6) throw new Error("The fits differ.");
        return peer.ms;
      },
    });
    const peer = { name: "scipy.optimize CG", value: scipy };
    rows.push({
      name: `logistic fit, 1000 × 300, μ = ${mu}`,
      unit: "ms",
      cgviz,
      peer,
      target: { atMost: 1 },
    });
  }
  return rows;
}

/** Two overlapping clouds like the logistic scene's, and a random start. */
function problem() {
  let state = 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const centre = Array.from({ length: INFORMATIVE }, () => 0.06 * normal());
  const y = Array.from({ length: ROWS }, (_, i) => (i % 2 ? -1 : 1));
  const x = y.map((label) => {
    let mixed = 0;
    const informative = centre.map((offset) => {
      mixed = 0.6 * mixed + 0.8 * (normal() + label * offset);
      return 5.8 * mixed;
    });
    return informative.concat(Array.from({ length: FEATURES - INFORMATIVE }, normal));
  });
  return { x, y, x0: Array.from({ length: FEATURES }, normal) };
}
