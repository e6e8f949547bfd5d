// The wait for the first picture from file://, beside a Plotly contour page.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../scripts/lib/paths.mjs";
import { firstPicture } from "./first-picture.mjs";
import { CGVIZ, medians, PEERS, withBrowser } from "./support.mjs";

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

/** @param {string[]} path */
const url = (...path) => pathToFileURL(join(...path)).href;

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "cgviz-"));
  try {
    writeFileSync(join(folder, "plotly.html"), PLOTLY_PAGE);
    writeFileSync(join(folder, "notes.html"), NOTES_PAGE);
    const { cgviz, embedded, plotly } = await withBrowser((browser) =>
      medians(ROUNDS, {
        cgviz: () => firstPicture(browser, url(DIST, "index.html"), "cg-viz"),
        embedded: () => firstPicture(browser, url(folder, "notes.html"), "cg-viz"),
        plotly: () => firstPicture(browser, url(folder, "plotly.html"), "#plot"),
      }),
    );
    const peer = { name: "Plotly", value: plotly };
    const waits = Object.entries({ "index.html": cgviz, "a page with cgviz.js": embedded });
    return waits.flatMap(([page, wait]) => {
      const row = { name: `first picture from file://, ${page}`, unit: "ms", cgviz: wait };
      return [
        { ...row, target: { atMost: 300 } },
        { ...row, peer, target: { atMost: 1 / 3 } },
      ];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
