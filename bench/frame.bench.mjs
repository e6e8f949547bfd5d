// What a frame of the descent scene costs: while A changes, during a drag, and at rest.

import { cycling, mustRedraw, pictureSize, withFigure } from "./figure.mjs";
import { peerPainter } from "./frame-peers.mjs";
import {
  cpuPerFrame,
  cpuTime,
  framesWhileDragging,
  medians,
  PEERS,
  withBrowser,
  withPage,
} from "./support.mjs";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */

const ROUNDS = 3;
const FRAMES = 120;
const SECONDS = 5;
const BARE = `scene="descent" controls="none"`;
const FULL = `scene="descent" controls="full"`;

/** "No CPU", as near as clocks that tick every 10 ms in several processes can show it. */
const IDLE_MS_A_SECOND = 5;

/**
 * A loop of positive definite matrices around [3 2; 2 6], as a₁₁, a₁₂ and a₂₂.
 * @type {[number, number, number][]}
 */
const MATRICES = Array.from({ length: 120 }, (_, frame) => {
  const angle = (2 * Math.PI * frame) / 120;
  return [3 + Math.sin(angle), 1.5 + 0.5 * Math.cos(angle), 6];
});

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default function measure() {
  return withBrowser(async (browser) => {
    const size = await withFigure(browser, BARE, pictureSize);
    const cpu = await medians(ROUNDS, {
      cgviz: () => withFigure(browser, BARE, changingFigure),
      d3: () => changingPeer(browser, "d3-contour", size),
      ellipse: () => changingPeer(browser, "ellipse", size),
    });
    const rate = await withFigure(browser, FULL, draggedFigure);
    const idle = await medians(ROUNDS, {
      cgviz: () => withFigure(browser, FULL, atRest),
      blank: () => withPage(browser, {}, atRest),
    });
    const frame = {
      name: `CPU a frame, A changing, ${size.width}×${size.height}`,
      unit: "ms",
      cgviz: cpu.cgviz,
    };
    return [
      { ...frame, peer: { name: "d3-contour", value: cpu.d3 } },
      { ...frame, peer: { name: "ctx.ellipse", value: cpu.ellipse }, target: { atMost: 1.5 } },
      // Rounded, since the screen's own clock is not exactly 60 Hz.
      {
        name: "Dragging x0, every panel open",
        unit: "fps",
        cgviz: Math.round(rate),
        target: { atLeast: 60 },
      },
      {
        name: "CPU at rest, beyond a blank page",
        unit: "ms/s",
        cgviz: Math.max(0, idle.cgviz - idle.blank),
        target: { atMost: IDLE_MS_A_SECOND },
      },
    ];
  });
}

/** @param {Page} page */
async function changingFigure(page) {
  const texts = MATRICES.map((matrix) => matrix.map((entry) => entry.toFixed(4))).map(
    ([a, b, c]) => `${a} ${b}; ${b} ${c}`,
  );
  const draw = await cycling(page, "a", texts);
  const cost = await cpuPerFrame(page, draw, FRAMES);
  await mustRedraw(page, "A", () =>
    draw.evaluate((draw, frame) => draw(frame), FRAMES + MATRICES.length / 4),
  );
  return cost;
}

/**
 * @param {Browser} browser
 * @param {import("./frame-peers.mjs").Setting["kind"]} kind
 * @param {{ width: number, height: number }} size
 */
function changingPeer(browser, kind, size) {
  return withPage(browser, { scripts: PEERS.d3 }, async (page) => {
    const draw = await page.evaluateHandle(peerPainter, { kind, ...size, matrices: MATRICES });
    return cpuPerFrame(page, draw, FRAMES);
  });
}

/** @param {Page} page */
async function draggedFigure(page) {
  await page.locator("cg-viz details").evaluateAll((panels) => {
    for (const panel of panels) panel.setAttribute("open", "");
  });
  // A panel below the fold would not be painted, so the window grows to hold them all.
  await page.waitForTimeout(500);
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  await page.setViewportSize({ width: 1280, height });
  return framesWhileDragging(page, "[data-handle=x0]", SECONDS);
}

/**
 * CPU in ms a second, once the work of loading has died down.
 * @param {Page} page
 */
async function atRest(page) {
  await page.waitForTimeout(2000);
  return (await cpuTime(page, () => page.waitForTimeout(1000 * SECONDS))) / SECONDS;
}
