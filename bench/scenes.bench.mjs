// The later scenes under the hand: sliders in `spectrum`, and drags and new formulas in `nonlinear`.

import { cycling, withFigure } from "./figure.mjs";
import { cpuPerFrame, framesWhileDragging, medians, PEERS, withBrowser, withPage } from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

const FRAMES = 120;
const FRAME_MS = 1000 / 60;
const SMALL = [
  "clustered",
  "convex",
  "singular",
  "strongly-convex",
  "ill-conditioned",
  "uniform",
  "hilbert",
  "poisson-1d",
  "rounding",
];
/** The contour grid of a 900 × 600 picture, and its number of levels. */
const GRID = { columns: 180, rows: 120, levels: 14 };

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default function measure() {
  return withBrowser(async (browser) => {
    const small = [];
    for (const preset of SMALL) {
      const cost = await withFigure(browser, `scene="spectrum" preset="${preset}"`, (page) =>
        changing(page, "seed", (i) => `${i}`),
      );
      small.push({ preset, cost });
    }
    const slowest = small.reduce((worst, one) => (one.cost > worst.cost ? one : worst));
    const large = await withFigure(browser, `scene="spectrum" preset="clustered-600"`, (page) =>
      medians(9, { wait: () => untilRedrawn(page) }),
    );
    const rate = await withFigure(browser, `scene="nonlinear" methods="sd cg-fr cg-pr-plus bfgs"`, (page) =>
      framesWhileDragging(page, "[data-handle=x0]", 5),
    );
    const bare = `scene="nonlinear" controls="none" methods="" view="0 0.6 3.6 2.4"`;
    const contours = await medians(3, {
      traced: () =>
        withFigure(browser, bare, (page) =>
          changing(page, "f", (i) => `(1-x)^2 + ${100 + i / 100}(y-x^2)^2`),
        ),
      kept: () => withFigure(browser, bare, (page) => changing(page, "x0", (i) => `${i / FRAMES - 1} 1`)),
      d3: () =>
        withPage(browser, { scripts: PEERS.d3 }, (page) =>
          page.evaluate(d3Contours, { ...GRID, count: FRAMES }),
        ),
    });
    return [
      {
        name: `CPU a frame, n = 60, slowest preset (${slowest.preset})`,
        unit: "ms",
        cgviz: slowest.cost,
        target: { atMost: FRAME_MS },
      },
      { name: "Recompute and redraw, n = 600", unit: "ms", cgviz: large.wait, target: { atMost: 250 } },
      {
        name: "Dragging x0, four methods on Rosenbrock",
        unit: "fps",
        cgviz: Math.round(rate),
        target: { atLeast: 60 },
      },
      {
        name: `New contours, ${GRID.columns}×${GRID.rows}`,
        unit: "ms",
        cgviz: contours.traced - contours.kept,
        peer: { name: "d3-contour", value: contours.d3 },
        target: { atMost: 0.5 },
      },
    ];
  });
}

/**
 * CPU a frame of all processes while an attribute takes a new value in every frame.
 * @param {Page} page
 * @param {string} name
 * @param {(frame: number) => string} value
 */
async function changing(page, name, value) {
  const values = Array.from({ length: FRAMES }, (_, frame) => value(frame));
  return cpuPerFrame(page, await cycling(page, name, values), FRAMES);
}

/**
 * The time from a new seed to the frame that shows its finished curves.
 * @param {Page} page
 */
function untilRedrawn(page) {
  return page.locator("cg-viz").evaluate(async (figure) => {
    const start = performance.now();
    // The mark goes when the finished curves are painted, and the next frame shows them.
    const finished = new Promise((resolve) => {
      const watcher = new MutationObserver(
        () => figure.hasAttribute("aria-busy") || resolve(watcher.disconnect()),
      );
      watcher.observe(figure, { attributeFilter: ["aria-busy"] });
    });
    figure.setAttribute("seed", String(Number(figure.getAttribute("seed") ?? 1) + 1));
    await finished;
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}

/**
 * Runs in the page: the time to sample Rosenbrock's function, compiled, and trace its levels.
 * @param {{ columns: number, rows: number, levels: number, count: number }} grid
 */
function d3Contours({ columns, rows, levels, count }) {
  const thresholds = Array.from({ length: levels }, (_, level) => 0.1 * 1.95 ** level);
  const trace = Reflect.get(globalThis, "d3").contours().size([columns, rows]).thresholds(thresholds);
  const values = new Array(columns * rows).fill(0);
  let start = 0;
  for (let round = -count; round < count; round++) {
    if (round === 0) start = performance.now();
    for (let i = 0; i < values.length; i++) {
      const [x, y] = [(3.6 * (i % columns)) / columns - 1.8, (2.4 * Math.floor(i / columns)) / rows - 0.6];
      values[i] = (1 - x) ** 2 + (100 + round / 100) * (y - x * x) ** 2;
    }
    trace(values);
  }
  return (performance.now() - start) / count;
}
