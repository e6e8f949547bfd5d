// Opens the built product from file:// in Chromium, and drags it with real input.
//
// Importing this file adds hooks: after each test, its pages are closed, and any uncaught exception
// or console error in them fails it.

import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/lib/paths.mjs";
import { launchChromium } from "../../scripts/setup/chromium.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */
/** @typedef {{ x: number, y: number }} Point in CSS pixels of the viewport */

/**
 * Playwright's context options (`viewport`, `hasTouch`, `colorScheme`, ...), and two more:
 * `ready: false` does not wait for the figures' first pictures; `init` runs before the page's scripts.
 * @typedef {import("playwright-core").BrowserContextOptions & { ready?: boolean, init?: () => void }} Options
 */

/** Options for a small phone. */
export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

/** How long to wait for anything, in ms. A machine that is busy with other work gets longer. */
export function patience() {
  return 30_000 * Math.max(1, loadavg()[0] / availableParallelism());
}

/** @type {Promise<import("playwright-core").Browser> | undefined} */
let browser;
/** @type {string | undefined} */
let hostFolder;
let hostCount = 0;
/** The open pages, with the errors that no test has claimed. @type {Map<Page, string[]>} */
const pages = new Map();

afterEach(async () => {
  const opened = [...pages];
  pages.clear();
  for (const [page] of opened) {
    // Lets an error from the test's last action surface. A page that the test closed has none.
    await page.waitForFunction(() => true).catch(() => {});
    await page.context().close();
  }
  const errors = opened.flatMap(([, errors]) => errors);
  assert.ok(errors.length === 0, `The page reported errors:\n${errors.join("\n")}`);
});

after(async () => {
  if (hostFolder) rmSync(hostFolder, { recursive: true });
  await (await browser)?.close();
});

/**
 * Opens dist/index.html.
 * @param {string} [hash] such as "scene=descent&x0=-2+-2", with or without the "#"
 * @param {Options} [options]
 */
export function openPage(hash = "", options = {}) {
  const url = pathToFileURL(join(DIST, "index.html"));
  url.hash = hash;
  return open(url.href, options);
}

/**
 * Opens an author's page, which has cgviz.js and index.html beside it.
 * @param {string} html a body, before which the script is loaded; or, if it starts with a doctype,
 *   a whole document, which is left as it is
 * @param {Options} [options]
 */
export function openHost(html, options = {}) {
  const whole = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course notes</title>
<meta name="viewport" content="width=device-width"><script src="cgviz.js"></script><body>${html}`;
  const file = hostFile(`host-${++hostCount}.html`, /^\s*<!doctype/i.test(html) ? html : whole);
  return open(pathToFileURL(file).href, options);
}

/**
 * Writes a file beside the author's pages, and returns its path.
 * @param {string} name
 * @param {string | Uint8Array} content
 */
export function hostFile(name, content) {
  if (!hostFolder) {
    hostFolder = mkdtempSync(join(tmpdir(), "cgviz-"));
    for (const built of ["cgviz.js", "index.html"]) copyFileSync(join(DIST, built), join(hostFolder, built));
  }
  const path = join(hostFolder, name);
  writeFileSync(path, content);
  return path;
}

/**
 * @param {string} url
 * @param {Options} options
 */
async function open(url, { ready = true, init, ...options }) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 900 }, ...options });
  context.setDefaultTimeout(patience());
  if (init) await context.addInitScript(init);
  const page = await context.newPage();
  /** @type {string[]} */
  const errors = [];
  pages.set(page, errors);
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("crash", () => errors.push("The page crashed."));
  await page.goto(url);
  if (ready) await page.waitForFunction(figuresInViewAreReady);
  return page;
}

/** Runs in the page. A figure out of view need not have started. */
function figuresInViewAreReady() {
  const inView = [...document.querySelectorAll("cg-viz")].filter((figure) => {
    const { top, width } = figure.getBoundingClientRect();
    return width > 0 && top < innerHeight;
  });
  return Promise.all(inView.map((figure) => figure.ready));
}

/**
 * Hands over the page's errors so far, which then no longer fail the test.
 * @param {Page} page
 */
export function takeErrors(page) {
  return pages.get(page)?.splice(0) ?? [];
}

/**
 * Waits until a redraw that has been asked for is done.
 * @param {Page} page
 */
export function nextFrame(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/**
 * The first handle of that name.
 * @param {Page | Locator | import("playwright-core").FrameLocator} scope
 * @param {string} name
 */
export function handle(scope, name) {
  return scope.locator(`[data-handle="${name}"]`).first();
}

/**
 * @param {Locator} locator
 * @returns {Promise<Point>}
 */
export async function centre(locator) {
  const box = await locator.boundingBox();
  assert.ok(box, `${locator} is not visible`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * @typedef {object} Drag
 * @property {number} [dx] CSS pixels to the right
 * @property {number} [dy] CSS pixels down
 * @property {number} [steps] how many moves to make
 * @property {() => unknown} [beforeRelease] runs at the end of the way, with the handle still held
 */

/**
 * Drags from the centre of a handle with the mouse, and returns where the pointer began and ended.
 * @param {Page} page
 * @param {string | Locator} target a handle's name, or any element
 * @param {Drag} drag
 */
export function dragByMouse(page, target, drag) {
  return perform(page, target, drag, {
    press: ({ x, y }) => page.mouse.move(x, y).then(() => page.mouse.down()),
    move: ({ x, y }) => page.mouse.move(x, y),
    release: () => page.mouse.up(),
  });
}

/**
 * The same with a finger, on a page opened with `hasTouch`. The browser treats it as real touch, so
 * it scrolls the page unless the target captures it.
 * @param {Page} page
 * @param {string | Locator} target
 * @param {Drag} drag
 */
export async function dragByTouch(page, target, drag) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const way = await perform(page, target, drag, {
    press: (point) => touch("touchStart", point),
    move: (point) => touch("touchMove", point),
    release: () => touch("touchEnd"),
  });
  await session.detach();
  return way;
}

/**
 * @param {Page} page
 * @param {string | Locator} target
 * @param {Drag} drag
 * @param {Record<"press" | "move" | "release", (point: Point) => Promise<unknown>>} pointer
 */
async function perform(page, target, { dx = 0, dy = 0, steps = 8, beforeRelease }, pointer) {
  const locator = typeof target === "string" ? handle(page, target) : target;
  await locator.scrollIntoViewIfNeeded();
  const from = await centre(locator);
  const along = (t) => ({ x: from.x + t * dx, y: from.y + t * dy });
  await pointer.press(from);
  for (let step = 1; step <= steps; step++) await pointer.move(along(step / steps));
  await nextFrame(page);
  await beforeRelease?.();
  await pointer.release(along(1));
  await nextFrame(page);
  return { from, to: along(1) };
}
