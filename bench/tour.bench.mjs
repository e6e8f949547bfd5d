// The slowest beat of the lecture, presented at 1024×768.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../scripts/lib/paths.mjs";
import { withBrowser, withPage } from "./support.mjs";

/** The page's clock runs this many times too fast, so that a few frames sample the whole of a motion. */
const HASTE = 5;
/** The most frames of one beat, and the fewest that count as a motion. */
const [MOST_FRAMES, FEWEST_FRAMES] = [90, 8];

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function measure() {
  const beats = await withBrowser((browser) => withPage(browser, {}, playLecture));
  const dearest = beats.reduce((worst, beat) => (beat.cpu > worst.cpu ? beat : worst));
  const slowest = beats.reduce((worst, beat) => (beat.rate < worst.rate ? beat : worst), dearest);
  return [
    {
      name: `The page's thread a frame, dearest of ${beats.length} moving beats (${dearest.name})`,
      unit: "ms",
      cgviz: dearest.cpu,
      target: { atMost: 1000 / 60 },
    },
    { name: `Slowest beat (${slowest.name})`, unit: "fps", cgviz: slowest.rate, target: { atLeast: 60 } },
  ];
}

/**
 * Presses PageDown to the end, and returns the figures of each beat that moves.
 * @param {import("playwright-core").Page} page
 */
async function playLecture(page) {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(`${pathToFileURL(join(DIST, "index.html"))}#tour=lecture&present=true`);
  await page.locator("canvas").first().waitFor();
  const watch = await page.evaluateHandle(hasten, HASTE);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN);
  };
  const beats = [];
  while ((await page.locator(".tour .next").getAttribute("aria-disabled")) !== "true") {
    const before = await busy();
    const gaps = await watch.evaluate((watch, most) => watch(most), MOST_FRAMES);
    const cpu = ((await busy()) - before) / gaps.length;
    const place = await page.evaluate(() => {
      const stop = Number.parseInt(`${document.querySelector(".tour .count")?.textContent}`, 10);
      return `stop ${stop}, beat ${document.querySelectorAll(".tour .played").length}`;
    });
    // Rounded, since the screen's own clock is not exactly 60 Hz.
    const rate = Math.round(1000 / (gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? Number.NaN));
    if (gaps.length >= FEWEST_FRAMES) beats.push({ name: place, cpu, rate });
  }
  if (beats.length === 0) throw new Error("No beat moved.");
  return beats;
}

/**
 * Runs in the page. Speeds up its animations, and returns a function that plays the next beat until
 * the page stops asking for frames, and gives the times between them.
 * @param {number} haste
 */
function hasten(haste) {
  const request = requestAnimationFrame.bind(window);
  let asked = 0;
  window.requestAnimationFrame = (callback) => {
    asked++;
    return request((time) => callback(haste * time));
  };
  return async (/** @type {number} */ most) => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    const gaps = [];
    for (let last = await new Promise(request); asked > 0 && gaps.length < most; ) {
      asked = 0;
      const now = await new Promise(request);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  };
}
