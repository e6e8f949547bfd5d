// The longest time that long work keeps the page from answering.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { CGVIZ, medians, withBrowser, withPage } from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

/**
 * @typedef {object} Case
 * @property {Record<string, string>} attributes
 * @property {() => string | Uint8Array} [file] the content of a file to choose
 * @property {boolean} [noWorker]
 * @property {boolean} [atOnce] whether the scene works within its frame, and so is never `aria-busy`
 */

const ROUNDS = 3;

/**
 * The five-point Laplacian of a square grid, in Matrix Market.
 * @param {number} side
 */
function poisson(side) {
  const lines = [];
  for (let i = 1; i <= side * side; i++) {
    lines.push(`${i} ${i} 4`);
    if ((i - 1) % side > 0) lines.push(`${i} ${i - 1} -1`);
    if (i > side) lines.push(`${i} ${i - side} -1`);
  }
  const size = `${side * side} ${side * side} ${lines.length}`;
  return `%%MatrixMarket matrix coordinate real symmetric\n${size}\n${lines.join("\n")}\n`;
}

/** 50,000 samples of 20 features, in LIBSVM. */
function samples() {
  const line = (/** @type {number} */ i) => {
    const features = Array.from({ length: 20 }, (_, j) => `${j + 1}:${Math.sin(i * (j + 1)).toFixed(4)}`);
    return `${Math.sin(i) + Math.cos(7.3 * i) > 0 ? 1 : -1} ${features.join(" ")}`;
  };
  return Array.from({ length: 50_000 }, (_, i) => line(i)).join("\n");
}

const POISSON = { scene: "spectrum", family: "poisson-2d", n: "100000", methods: "cg" };

/** Rosenbrock's function with ripples, in about 1,000 characters. */
const RIPPLES = Array.from({ length: 54 }, (_, i) => `+sin(${i + 1}x+y)^2/${1000 + i}`);
const LONG_FORMULA = `(1-x)^2+100(y-x^2)^2${RIPPLES.join("")}`;

/** @type {Record<string, Case>} */
const CASES = {
  "dense n = 600": { attributes: { scene: "spectrum", preset: "clustered-600" } },
  "2D Poisson, n = 100,000": { attributes: POISSON },
  "20,000 steps of four methods": {
    attributes: {
      scene: "spectrum",
      family: "poisson-1d",
      n: "2000",
      methods: "gd sd nesterov cg",
      maxiter: "20000",
    },
  },
  "a .mtx.gz file, n = 199,809": { attributes: { scene: "spectrum" }, file: () => gzipSync(poisson(447)) },
  "logistic, 1000 × 300": { attributes: { scene: "logistic", preset: "mu-0" } },
  "a 10 MB LIBSVM file": { attributes: { scene: "logistic", m: "20", n: "2" }, file: samples },
  "2D Poisson with no worker": { attributes: POISSON, noWorker: true },
  "dense n = 600 with no worker": {
    attributes: { scene: "spectrum", preset: "clustered-600" },
    noWorker: true,
  },
  "logistic, 5000 × 1000 with no worker": {
    attributes: { scene: "logistic", m: "5000", n: "1000", maxiter: "30" },
    noWorker: true,
  },
  "a formula of 1,000 characters, 12 methods": {
    attributes: {
      scene: "nonlinear",
      f: LONG_FORMULA,
      methods: "gd sd cg-fr cg-pr cg-pr-plus cg-hs cg-dy cg-hz newton bfgs dfp sr1",
      maxiter: "2000",
      tol: "0",
    },
    atOnce: true,
  },
};

/**
 * Runs in the page. Starts a timer that is always due; the result gives its longest wait, in ms.
 * That counts painting and every task, however short, that stood in its way.
 */
function watch() {
  let [last, longest] = [performance.now(), 0];
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  return () => longest;
}

/**
 * Waits until the figure has taken up its attributes and finished their work.
 * @param {Page} page
 */
async function finish(page) {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    do for (let i = 0; i < 3; i++) await frame();
    while (document.querySelector("cg-viz[aria-busy]"));
  });
  const alerts = await page.getByRole("alert").allTextContents();
  if (alerts.length > 0) throw new Error(alerts.join("\n"));
}

/**
 * @param {Page} page with a figure of the first scene
 * @param {Case} which
 * @param {string | undefined} path of its file
 */
async function longestFreeze(page, { attributes, noWorker, atOnce }, path) {
  const figure = page.locator("cg-viz");
  const configure = () =>
    figure.evaluate((figure, attributes) => {
      for (const [name, value] of Object.entries(attributes)) figure.setAttribute(name, value);
    }, attributes);
  await figure.locator("canvas").first().waitFor();
  if (noWorker) await page.evaluate(() => Reflect.deleteProperty(window, "Worker"));
  if (path) await configure();
  await finish(page);
  const input = path ? await page.locator("[type=file]").first().elementHandle() : undefined;
  const longest = await page.evaluateHandle(watch);
  await (path ? input?.setInputFiles(path) : configure());
  if (atOnce) await page.waitForTimeout(1000);
  else await page.waitForFunction(() => document.querySelector("cg-viz[aria-busy]"));
  await page.waitForFunction(() => !document.querySelector("cg-viz[aria-busy]"), null, { timeout: 0 });
  const result = await longest.evaluate((longest) => longest());
  await finish(page);
  return result;
}

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function freeze() {
  const folder = mkdtempSync(join(tmpdir(), "cgviz-"));
  const content = { html: "<cg-viz></cg-viz>", scripts: [CGVIZ] };
  try {
    return await withBrowser(async (browser) => {
      const rows = [];
      for (const [name, which] of Object.entries(CASES)) {
        const path = which.file && join(folder, "data");
        if (path && which.file) writeFileSync(path, which.file());
        const { cgviz } = await medians(ROUNDS, {
          cgviz: () => withPage(browser, content, (page) => longestFreeze(page, which, path)),
        });
        rows.push({ name: `longest freeze: ${name}`, unit: "ms", cgviz, target: { atMost: 100 } });
      }
      return rows;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
