// The wait for the first picture from file://, beside a Plotly contour page, and the weight of the script.
//
// Each visit has a browser context of its own, so nothing is cached. The clock runs from the start of
// the navigation until the frame that shows the picture has been drawn.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { DIST } from "../scripts/lib/paths.mjs";
import { CGVIZ, medians, PEERS, withBrowser, withPage } from "./support.mjs";

const ROUNDS = 9;

/** The level sets of the default problem, on a modest grid. */
const PLOTLY_PAGE = `<!doctype html>
<div id="plot" style="width: 900px; height: 600px"></div>
<script src="${pathToFileURL(PEERS.plotly[0] ?? "")}"></script>
<script>
  const axis = Array.from({ length: 100 }, (_, i) => i / 8 - 6);
  const z = axis.map((y) => axis.map((x) => 1.5 * x * x + 2 * x * y + 3 * y * y - 2 * x + 8 * y));
  plot.ready = Plotly.newPlot(plot, [{ type: "contour", x: axis, y: axis, z }]);
</script>`;

const NOTES_PAGE = `<!doctype html>
<script src="${pathToFileURL(CGVIZ)}"></script>
<cg-viz style="width: 900px"></cg-viz>`;

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "cgviz-"));
  try {
    writeFileSync(join(folder, "plotly.html"), PLOTLY_PAGE);
    writeFileSync(join(folder, "notes.html"), NOTES_PAGE);
    const { cgviz, embedded, plotly } = await withBrowser((browser) =>
      medians(ROUNDS, {
        cgviz: () => firstPicture(browser, join(DIST, "index.html"), "cg-viz"),
        embedded: () => firstPicture(browser, join(folder, "notes.html"), "cg-viz"),
        plotly: () => firstPicture(browser, join(folder, "plotly.html"), "#plot"),
      }),
    );
    const peer = { name: "Plotly", value: plotly };
    const waits = Object.entries({ "index.html": cgviz, "a page with cgviz.js": embedded });
    const size = gzipSync(readFileSync(CGVIZ)).length / 1000;
    return [
      ...waits.flatMap(([page, wait]) => {
        const row = { name: `first picture from file://, ${page}`, unit: "ms", cgviz: wait };
        return [
          { ...row, target: { atMost: 300 } },
          { ...row, peer, target: { atMost: 1 / 3 } },
        ];
      }),
      { name: "cgviz.js, gzipped", unit: "kB", cgviz: size, target: { atMost: 250 } },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * @param {import("./support.mjs").Browser} browser
 * @param {string} path
 * @param {string} selector of an element whose `ready` promise resolves once it has its picture
 * @returns {Promise<number>} in ms
 */
function firstPicture(browser, path, selector) {
  return withPage(browser, {}, async (page) => {
    await page.addInitScript(watch, selector);
    await page.goto(pathToFileURL(path).href);
    return page.evaluate(() => Object(globalThis).firstPicture);
  });
}

/**
 * Runs in the page, before its own scripts.
 * @param {string} selector
 */
function watch(selector) {
  Object(globalThis).firstPicture = (async () => {
    await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
    const { ready } = Object(document.querySelector(selector));
    if (!ready) throw new Error(`${selector} has not started.`);
    await ready;
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  })();
}
