// The wait for an embedded figure on a slow phone, beside the last release, and the weight of the script.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { BASELINE, baselineScript } from "./baseline.mjs";
import { firstPicture } from "./first-picture.mjs";
import { CGVIZ, medians, withBrowser } from "./support.mjs";

const ROUNDS = 9;

/** @type {import("./first-picture.mjs").Throttle} */
const PHONE = { bitsPerSecond: 9e6, latency: 40, slowdown: 4 };

const NOTES_PAGE = `<!doctype html>
<link rel="icon" href="data:,">
<script src="cgviz.js"></script>
<cg-viz style="width: 900px"></cg-viz>`;

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function () {
  const today = await serveNotes(CGVIZ);
  const released = await serveNotes(await baselineScript());
  const waits = await withBrowser((browser) =>
    medians(ROUNDS, {
      today: () => firstPicture(browser, today.url, "cg-viz", PHONE),
      released: () => firstPicture(browser, released.url, "cg-viz", PHONE),
    }),
  );
  return [
    {
      name: "a page with cgviz.js at 9 Mbit/s, 40 ms, CPU ÷ 4",
      unit: "ms",
      cgviz: waits.today,
      peer: { name: BASELINE, value: waits.released },
    },
    {
      name: "cgviz.js, gzipped",
      unit: "kB",
      cgviz: today.bytes / 1000,
      peer: { name: BASELINE, value: released.bytes / 1000 },
    },
  ];
}

/**
 * Serves a page of notes on loopback until the process ends, with its script gzipped as most servers do.
 * @param {string} script its path
 */
async function serveNotes(script) {
  const gzipped = gzipSync(readFileSync(script));
  const server = createServer(({ url }, response) => {
    if (url !== "/cgviz.js") response.writeHead(200, { "content-type": "text/html" }).end(NOTES_PAGE);
    else
      response.writeHead(200, { "content-type": "text/javascript", "content-encoding": "gzip" }).end(gzipped);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { url: `http://127.0.0.1:${Object(server.address()).port}/`, bytes: gzipped.length };
}
