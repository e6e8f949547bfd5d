// What a frame costs when only x0 moves, with full controls, beside the last release.

import { BASELINE, baselineScript } from "./baseline.mjs";
import { cycling, mustRedraw, withFigure } from "./figure.mjs";
import { CGVIZ, cpuPerFrame, medians, withBrowser } from "./support.mjs";

/** @typedef {import("playwright-core").Browser} Browser */

const ROUNDS = 5;
const FRAMES = 120;
/** The pages last through all rounds, and the median leaves out the cold one. */
const WARM_UP_FRAMES = 10;

/** Both sides get the same problem, whatever their presets are. */
const PROBLEM = `a="2 -3; -3 8" b="1 2" x0="-4 -0.5"`;
/** The start goes round a small ellipse once a second. */
const STARTS = Array.from({ length: 60 }, (_, frame) => {
  const angle = (2 * Math.PI * frame) / 60;
  return `${(0.5 * Math.sin(angle) - 3.4).toFixed(3)} ${(0.4 * Math.cos(angle) - 0.5).toFixed(3)}`;
});

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function measure() {
  const baseline = await baselineScript();
  return withBrowser(async (browser) => {
    const rows = [];
    for (const scene of ["descent", "whitening"]) {
      const { cgviz, peer } = await withDrag(browser, CGVIZ, scene, (cgviz) =>
        withDrag(browser, baseline, scene, (peer) => medians(ROUNDS, { cgviz, peer })),
      );
      rows.push({
        name: `CPU a frame, x0 moving, ${scene} at 1180 px`,
        unit: "ms",
        cgviz,
        peer: { name: BASELINE, value: peer },
        target: { atMost: 2 / 3 },
      });
    }
    return rows;
  });
}

/**
 * Lends out the measurement of one figure.
 * @template T
 * @param {Browser} browser
 * @param {string} script
 * @param {string} scene
 * @param {(cost: () => Promise<number>) => Promise<T>} use
 */
function withDrag(browser, script, scene, use) {
  /** @param {import("playwright-core").Page} page */
  const drag = async (page) => {
    // The first move of a handle pins the view, as in any drag.
    await page.locator("[data-handle=x0]").first().press("ArrowRight");
    // A script's new x0 would undo the reader's pins, so the script makes them its own.
    await page.locator("cg-viz").evaluate((figure) => {
      for (const { name, value } of [...figure.attributes]) figure.setAttribute(name, value);
    });
    const draw = await cycling(page, "x0", STARTS);
    return mustRedraw(page, "x0", () => use(() => cpuPerFrame(page, draw, FRAMES, WARM_UP_FRAMES)));
  };
  return withFigure(browser, `scene="${scene}" ${PROBLEM}`, drag, { width: 1180, script });
}
