// What a step of CG costs through cgviz.solve in Chromium, and how time and memory grow.
//
// A step is timed as the difference between a short and a long run, which leaves out the reading
// of the matrix.

import { readFileSync } from "node:fs";
import { CGVIZ, medians, PEERS, python, withBrowser, withPage } from "./support.mjs";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./report.mjs").Row} Row */

/**
 * @typedef {object} Case
 * @property {"dense" | "poisson"} kind
 * @property {number} size the order of a dense matrix, or the side of Poisson's grid
 * @property {number} steps of the long run; CG must not converge in so few
 */

const ROUNDS = 7;
const SHORT_RUN = 10;

/** @type {Case} */
const DENSE = { kind: "dense", size: 600, steps: 2010 };
/** @type {Case} */
const POISSON = { kind: "poisson", size: 316, steps: 510 };

/**
 * Problems of a usual size, each with one that has ten times the entries.
 * @type {[string, Case, Case][]}
 */
const GROWTH = [
  ["dense n = 600 to 1897", DENSE, { kind: "dense", size: 1897, steps: 510 }],
  ["Poisson n = 19,881 to 198,916", { kind: "poisson", size: 141, steps: 410 }, { ...POISSON, size: 446 }],
];

/** @returns {Promise<Row[]>} */
export default function measure() {
  return withBrowser(async (browser) => {
    const dense = await withProblem(browser, DENSE, (page) =>
      medians(ROUNDS, { cgviz: () => stepTime(page, DENSE), fmin: () => page.evaluate(fminStepTime) }),
    );
    const peer = readFileSync(new URL("linear.py", import.meta.url), "utf8");
    const poisson = await withProblem(browser, POISSON, (page) =>
      medians(ROUNDS, {
        cgviz: () => stepTime(page, POISSON),
        scipy: () => python(peer, { side: POISSON.size, short: SHORT_RUN, long: POISSON.steps }),
      }),
    );
    /** @type {Row[]} */
    const rows = [
      {
        name: "CG step, dense n = 600",
        unit: "ms",
        cgviz: dense.cgviz,
        peer: { name: "fmin", value: dense.fmin },
        target: { atMost: 1 / 6 },
      },
      {
        name: "CG step, 2D Poisson n = 99,856",
        unit: "ms",
        cgviz: poisson.cgviz,
        peer: { name: "scipy.sparse.linalg.cg", value: poisson.scipy },
        target: { atMost: 1 },
      },
    ];
    for (const sizes of GROWTH) rows.push(...(await growth(browser, ...sizes)));
    return rows;
  });
}

/**
 * @param {Browser} browser
 * @param {string} name
 * @param {Case} usual
 * @param {Case} large
 * @returns {Promise<Row[]>}
 */
function growth(browser, name, usual, large) {
  return withProblem(browser, usual, (usualPage) =>
    withProblem(browser, large, async (largePage) => {
      const time = await medians(ROUNDS, {
        usual: () => stepTime(usualPage, usual),
        large: () => stepTime(largePage, large),
        pass: () => (large.kind === "dense" ? largePage.evaluate(passTime, large.size ** 2) : 0),
      });
      /** @param {Page} page */
      const memory = (page) => page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength / 1e6);
      /** @type {(what: string, unit: string, cgviz: number, value: number) => Row} */
      const row = (what, unit, cgviz, value) => ({
        name: `${what}, ${name}`,
        unit,
        cgviz,
        peer: { name: "a tenth of the entries", value },
        target: { atMost: 10 },
      });
      const step = row("CG step", "ms", time.large, time.usual);
      // The small dense matrix fits the processor's cache and the large one does not, so memory sets its pace.
      const plain = { name: "a plain pass over as much memory", value: time.pass };
      return [
        large.kind === "dense"
          ? { ...step, name: `CG step, dense n = ${large.size}`, peer: plain, target: { atMost: 1.5 } }
          : step,
        row("Memory", "MB", await memory(largePage), await memory(usualPage)),
      ];
    }),
  );
}

/**
 * Lends out a page with a fresh module and the problem's matrix, once the compilers are warm.
 * @template T
 * @param {Browser} browser
 * @param {Case} problem
 * @param {(page: Page) => Promise<T>} use
 */
function withProblem(browser, problem, use) {
  const html = `<script>(${exposeMemory})()</script>`;
  return withPage(browser, { html, scripts: [CGVIZ, ...PEERS.fmin] }, async (page) => {
    await page.evaluate(makeMatrix, problem);
    await stepTime(page, problem);
    return use(page);
  });
}

/** Runs in the page: puts the module's memory, which never shrinks, in the global `memory`. */
function exposeMemory() {
  const instantiate = WebAssembly.instantiate;
  Reflect.set(WebAssembly, "instantiate", async (/** @type {unknown[]} */ ...args) => {
    const instance = await Reflect.apply(instantiate, WebAssembly, args);
    Reflect.set(window, "memory", instance.exports.memory);
    return instance;
  });
}

/**
 * Runs in the page: sets the global `matrix`.
 * @param {Case} problem
 */
function makeMatrix({ kind, size }) {
  if (kind === "dense") {
    // Positive definite, and scaled so badly that CG needs many times n steps.
    const scales = Array.from({ length: size }, (_, i) => 1e4 ** (i / size));
    const rows = scales.map((row, i) => scales.map((column, j) => (row * column) / (1 + Math.abs(i - j))));
    Reflect.set(window, "matrix", rows);
    return;
  }
  const n = size * size;
  const lines = [];
  for (let i = 1; i <= n; i++) {
    if (i > size) lines.push(`${i} ${i - size} -1`);
    if ((i - 1) % size > 0) lines.push(`${i} ${i - 1} -1`);
    lines.push(`${i} ${i} 4`);
  }
  const head = `%%MatrixMarket matrix coordinate real symmetric\n${n} ${n} ${lines.length}\n`;
  Reflect.set(window, "matrix", head + lines.join("\n"));
}

/**
 * The time of one step in ms.
 * @param {Page} page
 * @param {Case} problem
 */
async function stepTime(page, { kind, size, steps }) {
  const n = kind === "dense" ? size : size * size;
  const short = await page.evaluate(solveTime, { n, maxiter: SHORT_RUN });
  const long = await page.evaluate(solveTime, { n, maxiter: steps });
  return (long - short) / (steps - SHORT_RUN);
}

/**
 * Runs in the page.
 * @param {{ n: number, maxiter: number }} options
 */
async function solveTime({ n, maxiter }) {
  const b = Array.from({ length: n }, (_, i) => Math.sin(i * i));
  const start = performance.now();
  const run = await Reflect.get(window, "cgviz").solve({
    a: Reflect.get(window, "matrix"),
    b,
    tol: 0,
    maxiter,
  });
  const time = performance.now() - start;
  if (run.steps !== maxiter) throw new Error(`CG was ${run.stop} after ${run.steps} of ${maxiter} steps.`);
  return time;
}

/**
 * Runs in the page: the time to copy one half of `count` doubles over the other. A loop in JavaScript
 * would time the loop, and not the memory.
 * @param {number} count
 */
function passTime(count) {
  const [entries, passes] = [new Float64Array(count).fill(1), 100];
  let start = 0;
  for (let pass = -10; pass < passes; pass++) {
    if (pass === 0) start = performance.now();
    entries.copyWithin(0, Math.ceil(count / 2));
  }
  return (performance.now() - start) / passes;
}

/** Runs in the page. fmin has no limit of steps: it takes n, after one product for the residual. */
function fminStepTime() {
  /** @type {number[][]} */
  const matrix = Reflect.get(window, "matrix");
  const b = matrix.map((_, i) => Math.sin(i * i));
  const x = b.map(() => 0);
  const start = performance.now();
  Reflect.get(window, "fmin").conjugateGradientSolve(matrix, b, x);
  return (performance.now() - start) / (b.length + 1);
}
