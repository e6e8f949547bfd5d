// Timing a page from the start of its navigation until the frame that shows its picture has been drawn.

import { withPage } from "./support.mjs";

/**
 * @typedef {object} Throttle
 * @property {number} bitsPerSecond
 * @property {number} latency in ms, for each request
 * @property {number} slowdown of the page's own thread
 */

/**
 * Each visit has a browser context of its own, so nothing is cached.
 * @param {import("./support.mjs").Browser} browser
 * @param {string} url
 * @param {string} selector of an element whose `ready` promise resolves once it has its picture
 * @param {Throttle} [throttle]
 * @returns {Promise<number>} in ms
 */
export function firstPicture(browser, url, selector, throttle) {
  return withPage(browser, {}, async (page) => {
    await page.addInitScript(watch, selector);
    if (throttle) await slowDown(page, throttle);
    await page.goto(url);
    return page.evaluate(() => Object(globalThis).firstPicture);
  });
}

/**
 * @param {import("./support.mjs").Page} page
 * @param {Throttle} throttle
 */
async function slowDown(page, { bitsPerSecond, latency, slowdown }) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency,
    downloadThroughput: bitsPerSecond / 8,
    uploadThroughput: bitsPerSecond / 8,
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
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
