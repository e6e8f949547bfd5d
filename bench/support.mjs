// What the benchmarks share: a browser whose CPU time can be read, and Python with SciPy.

import { join } from "node:path";
import { DIST, ROOT } from "../scripts/lib/paths.mjs";
import { launchChromium } from "../scripts/setup/chromium.mjs";

export { python } from "./python.mjs";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */

export const CGVIZ = join(DIST, "cgviz.js");

/** The peers as classic scripts, for `withPage`. They define the globals d3, fmin and Plotly. */
export const PEERS = {
  d3: ["d3-array/dist/d3-array.js", "d3-contour/dist/d3-contour.js", "d3-geo/dist/d3-geo.js"].map(installed),
  fmin: [installed("fmin/build/fmin.js")],
  plotly: [installed("plotly.js-dist-min/plotly.min.js")],
};

/** Frames that run before a measurement, while the compilers warm up. */
const WARM_UP_FRAMES = 60;

/** @param {string} path */
function installed(path) {
  return join(ROOT, "node_modules", path);
}

/**
 * @template T
 * @param {(browser: Browser) => Promise<T>} use
 */
export async function withBrowser(use) {
  const browser = await launchChromium();
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/**
 * Lends out a page. An error in it fails the benchmark, since a broken figure would be a fast one.
 * @template T
 * @param {Browser} browser
 * @param {{ html?: string, scripts?: string[] }} content the body, and the paths of classic scripts
 * @param {(page: Page) => Promise<T>} use
 */
export async function withPage(browser, { html = "", scripts = [] }, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  /** @type {string[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  try {
    await page.setContent(`<!doctype html><html lang="en"><body>${html}`);
    for (const path of scripts) await page.addScriptTag({ path });
    const result = await use(page);
    if (errors.length > 0) throw new Error(`The page reported errors:\n${errors.join("\n")}`);
    return result;
  } finally {
    await page.close();
  }
}

/**
 * The CPU time, in ms, that all of the browser's processes use during `work`. A canvas is painted
 * outside the page's own thread, so timing the script alone would miss most of the cost. The
 * system counts in ticks of about 10 ms.
 * @param {Page} page any page of the browser
 * @param {() => Promise<unknown>} work
 */
export async function cpuTime(page, work) {
  const session = await /** @type {Browser} */ (page.context().browser()).newBrowserCDPSession();
  const processes = async () => (await session.send("SystemInfo.getProcessInfo")).processInfo;
  const before = new Map((await processes()).map(({ id, cpuTime }) => [id, cpuTime]));
  await work();
  const after = await processes();
  await session.detach();
  return 1000 * after.reduce((sum, { id, cpuTime }) => sum + cpuTime - (before.get(id) ?? 0), 0);
}

/**
 * The CPU time a frame, in ms, of all the browser's processes.
 * @param {Page} page
 * @param {import("playwright-core").JSHandle<(frame: number) => void>} draw called once an animation frame
 * @param {number} frames
 * @param {number} [warmUp] the frames that run first, unmeasured
 */
export async function cpuPerFrame(page, draw, frames, warmUp = WARM_UP_FRAMES) {
  /** @param {number} count */
  const animate = (count) =>
    draw.evaluate(async (draw, count) => {
      for (let frame = 0; frame < count; frame++) {
        draw(frame);
        await new Promise(requestAnimationFrame);
      }
      await new Promise(requestAnimationFrame);
    }, count);
  await animate(warmUp);
  return (await cpuTime(page, () => animate(frames))) / frames;
}

/**
 * Frames a second while the mouse drags an element round a small circle. Like a real mouse, it
 * does not wait for the page, and reports more often than the screen refreshes.
 * @param {Page} page
 * @param {string} selector
 * @param {number} seconds measured, after one more for warming up
 */
export async function framesWhileDragging(page, selector, seconds) {
  const target = page.locator(selector).first();
  await target.hover();
  const box = await target.boundingBox();
  if (!box) throw new Error(`${selector} is not visible.`);
  await page.mouse.down();
  const session = await page.context().newCDPSession(page);
  /** @type {Promise<unknown>[]} */
  const moves = [];
  const mouse = setInterval(() => {
    const angle = moves.length / 30;
    const x = box.x + box.width / 2 + 40 * Math.sin(angle);
    const y = box.y + box.height / 2 + 40 * (Math.cos(angle) - 1);
    moves.push(session.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, button: "left" }));
  }, 8);
  try {
    await page.waitForTimeout(1000);
    const { rate, places } = await target.evaluate(countFrames, seconds);
    if (places < 2) throw new Error(`${selector} did not follow the mouse.`);
    return rate;
  } finally {
    clearInterval(mouse);
    await Promise.all(moves);
    await page.mouse.up();
  }
}

/**
 * Runs in the page. Looks at the element only now and then, since that forces a layout.
 * @param {Element} element
 * @param {number} seconds
 */
async function countFrames(element, seconds) {
  const places = new Set();
  const start = await new Promise(requestAnimationFrame);
  let [now, frames] = [start, 0];
  while (now - start < 1000 * seconds) {
    if (frames++ % 30 === 0) places.add(JSON.stringify(element.getBoundingClientRect()));
    now = await new Promise(requestAnimationFrame);
  }
  return { rate: (1000 * frames) / (now - start), places: places.size };
}

/**
 * The median of each measurement. They take turns, so that a busy spell hurts all alike.
 * @template {string} Name
 * @param {number} rounds best odd
 * @param {Record<Name, () => Promise<number> | number>} measurements
 * @returns {Promise<Record<Name, number>>}
 */
export async function medians(rounds, measurements) {
  const series = Object.entries(measurements).map(([name, measure]) => ({
    name,
    measure,
    values: /** @type {number[]} */ ([]),
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { measure, values } of series) values.push(await measure());
  }
  const entries = series.map(({ name, values }) => [name, values.sort((a, b) => a - b)[rounds >> 1]]);
  return Object.fromEntries(entries);
}
