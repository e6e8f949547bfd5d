// What turning the lifted picture costs, beside a Plotly surface whose camera makes the same turn.

import { cycling, mustRedraw, pictureSize, withFigure } from "./figure.mjs";
import { cpuPerFrame, medians, PEERS, withBrowser, withPage } from "./support.mjs";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").JSHandle<(frame: number) => void>} Turn */

const ROUNDS = 3;
const FRAMES = 60;
/** Without a GPU, each of these takes tenths of a second. */
const PLOTLY_FRAMES = 12;

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default function measure() {
  return withBrowser(async (browser) => {
    const size = await withSurface(browser, "descent", pictureSize);
    const cpu = await medians(ROUNDS, {
      cgviz: () => withSurface(browser, "descent", cost),
      plotly: () =>
        withPage(browser, { scripts: PEERS.plotly }, async (page) =>
          cost(page, await page.evaluateHandle(plotlyBowl, size), PLOTLY_FRAMES),
        ),
    });
    /** @type {import("./report.mjs").Row[]} */
    const rows = [
      {
        name: `CPU a frame, turning the bowl, ${size.width}×${size.height}`,
        unit: "ms",
        cgviz: cpu.cgviz,
        peer: { name: "Plotly surface", value: cpu.plotly },
        target: { atMost: 1 / 3 },
      },
    ];
    for (const scene of ["descent", "nonlinear"]) {
      const rate = await withSurface(browser, scene, (_, turn) => turn.evaluate(framesASecond, 2 * FRAMES));
      // Rounded, since the screen's own clock is not exactly 60 Hz.
      rows.push({
        name: `Turning the surface of ${scene}`,
        unit: "fps",
        cgviz: Math.round(rate),
        target: { atLeast: 60 },
      });
    }
    return rows;
  });
}

/**
 * @template T
 * @param {Browser} browser
 * @param {string} scene
 * @param {(page: Page, turn: Turn) => Promise<T>} use
 */
function withSurface(browser, scene, use) {
  const orbits = Array.from({ length: 360 }, (_, degrees) => `${degrees} 26`);
  return withFigure(browser, `scene="${scene}" lift="1" controls="none"`, async (page) =>
    use(page, await cycling(page, "orbit", orbits)),
  );
}

/**
 * @param {Page} page
 * @param {Turn} turn
 * @param {number} [frames] measured, after as many for warming up
 */
async function cost(page, turn, frames = FRAMES) {
  const cpu = await cpuPerFrame(page, turn, frames, frames);
  await mustRedraw(page, "the turn", () => turn.evaluate((turn, degrees) => turn(degrees), FRAMES + 45));
  return cpu;
}

/**
 * Runs in the page. The first half of the frames is for warming up.
 * @param {(degrees: number) => void} turn
 * @param {number} frames
 */
async function framesASecond(turn, frames) {
  let [start, now] = [0, 0];
  for (let frame = 0; frame <= 2 * frames; frame++) {
    turn(frame);
    now = await new Promise(requestAnimationFrame);
    if (frame === frames) start = now;
  }
  return (1000 * frames) / (now - start);
}

/**
 * Runs in the page. Draws the default bowl with as many faces as cgviz does, its level sets on it and
 * on the floor, and the path of steepest descent. Returns the function that turns it.
 * @param {{ width: number, height: number }} size
 */
async function plotlyBowl({ width, height }) {
  const Plotly = Reflect.get(globalThis, "Plotly");
  const plot = document.body.appendChild(document.createElement("div"));
  /** @type {(x: number, y: number) => number} */
  const f = (x, y) => x * x - 3 * x * y + 4 * y * y - x - 2 * y;
  const xs = Array.from({ length: 25 }, (_, i) => -6 + (16 * i) / 24);
  const ys = Array.from({ length: 25 }, (_, i) => -3 + (8 * i) / 24);
  /** @type {[number, number][]} */
  const path = [];
  for (let [x, y] = [-4, -0.5]; path.length < 84; ) {
    path.push([x, y]);
    const [r, s] = [1 - 2 * x + 3 * y, 2 + 3 * x - 8 * y];
    const alpha = (r * r + s * s) / (2 * r * r - 6 * r * s + 8 * s * s);
    [x, y] = [x + alpha * r, y + alpha * s];
  }
  const surface = {
    type: "surface",
    x: xs,
    y: ys,
    z: ys.map((y) => xs.map((x) => f(x, y))),
    contours: { z: { show: true, project: { z: true } } },
    showscale: false,
  };
  const descent = {
    type: "scatter3d",
    x: path.map(([x]) => x),
    y: path.map(([, y]) => y),
    z: path.map(([x, y]) => f(x, y)),
    marker: { size: 3 },
  };
  const layout = { width, height, margin: { l: 0, r: 0, t: 0, b: 0 } };
  // One device pixel for each of the page's, as on cgviz's canvas. Plotly's default is two.
  await Plotly.newPlot(plot, [surface, descent], layout, { displayModeBar: false, plotGlPixelRatio: 1 });
  return (/** @type {number} */ degrees) => {
    const angle = (degrees * Math.PI) / 180;
    Plotly.relayout(plot, { "scene.camera.eye": { x: 2 * Math.cos(angle), y: 2 * Math.sin(angle), z: 1 } });
  };
}
