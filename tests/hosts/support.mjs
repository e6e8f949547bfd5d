// Copies an example out of the checkout, opens what its tool built, and uses the figure in it.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LOOPBACK } from "../../scripts/hosts/service.mjs";
import { DIST, ROOT, SCREENSHOTS } from "../../scripts/lib/paths.mjs";
import { output, run } from "../../scripts/lib/process.mjs";
import { centre, dragByMouse, handle, nextFrame, openHost } from "../browser/support.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */

const TIMEOUT_MS = 60_000;
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "cgviz-examples-")));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/**
 * Copies an example to a new folder, and returns that.
 * @param {string} name a folder under examples/
 * @param {Record<string, string>} [files] for each file of dist/ that it needs, where that goes
 */
export function copyExample(name, files = { "cgviz.js": "cgviz.js" }) {
  const folder = mkdtempSync(join(scratch, `${name}-`));
  cpSync(join(ROOT, "examples", name), folder, { recursive: true });
  for (const [from, to] of Object.entries(files)) cpSync(join(DIST, from), join(folder, to));
  return folder;
}

/**
 * Opens a file or a local address. A request for anything else is refused, which fails the test.
 * @param {string} place
 * @param {import("../browser/support.mjs").Options} [options]
 */
export async function visit(place, options) {
  const page = await openHost("<!doctype html>", options);
  page.setDefaultTimeout(TIMEOUT_MS);
  const outside = (url) => url.protocol.startsWith("http") && url.hostname !== LOOPBACK;
  await page.context().route(outside, (route) => route.abort());
  await page.goto(place.startsWith("http:") ? place : pathToFileURL(place).href);
  return page;
}

/**
 * The figure, once it has started by itself: asking for `ready` any sooner would start it.
 * @param {Page | import("playwright-core").FrameLocator} scope
 */
export async function shownFigure(scope) {
  const figure = scope.locator("cg-viz");
  await handle(figure, "x0").waitFor();
  await figure.evaluate((element) => element.ready);
  return figure;
}

/** @param {Locator} figure */
const start = (figure) => figure.evaluate((element) => element.runs.cg.path[0]);

/**
 * Drags x₀ up and to the right. The handle must stay under the pointer, and CG must start from there.
 * @param {Locator} figure
 * @param {typeof dragByMouse} [drag]
 * @param {number} [dx]
 */
export async function assertDrags(figure, drag = dragByMouse, dx = 60) {
  const [x0, before] = [handle(figure, "x0"), await start(figure)];
  let held;
  const beforeRelease = async () => {
    // A frame from another origin draws in its own time.
    await nextFrame(figure);
    held = await centre(x0);
  };
  const { to } = await drag(figure.page(), x0, { dx, dy: -25, beforeRelease });
  const gap = Math.hypot(held.x - to.x, held.y - to.y);
  assert.ok(gap < 3, `the handle is ${gap} px from the pointer`);
  const after = await start(figure);
  assert.ok(after[0] > before[0] && after[1] > before[1], `x₀ went from ${before} to ${after}`);
}

/**
 * Presses → on x₀, which must move.
 * @param {Locator} figure
 */
export async function assertArrowMoves(figure) {
  const [before] = await start(figure);
  await handle(figure, "x0").press("ArrowRight");
  assert.ok((await start(figure))[0] > before, "the arrow key did not move x₀");
}

/**
 * Types the host's shortcuts into a field, which must get every one, and then puts its text back.
 * @param {Locator} figure
 * @param {string} keys
 */
export async function assertTypes(figure, keys) {
  const field = figure.locator("[data-control=b] textarea");
  if (!(await field.isVisible())) await figure.locator("details:has([data-control=b]) > summary").click();
  const before = await field.inputValue();
  await field.selectText();
  await figure.page().keyboard.type(keys);
  assert.equal(await field.inputValue(), keys);
  await field.fill(before);
}

/**
 * Waits until the picture itself is light or dark.
 * @param {Locator} figure
 * @param {"light" | "dark"} theme
 */
export async function awaitTheme(figure, theme) {
  const canvas = await figure.locator("canvas").first().elementHandle();
  const matches = ([canvas, dark]) => {
    const { data } = canvas.getContext("2d").getImageData(0, canvas.height >> 1, canvas.width, 1);
    const green = data.filter((_, index) => index % 4 === 1).sort();
    return green[green.length >> 1] < 128 === dark;
  };
  await figure.page().waitForFunction(matches, [canvas, theme === "dark"]);
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function screenshot(page, name) {
  return page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
}

/**
 * Turns to the second slide of a reveal.js deck, whose figure must drag and must end on the screen.
 * @param {string} deck
 * @param {string} name for its screenshot
 */
export async function assertSlideWorks(deck, name) {
  const page = await visit(deck);
  await page.keyboard.press("PageDown");
  const figure = await shownFigure(page.locator("section.present"));
  await assertDrags(figure);
  await screenshot(page, name);
  const { y, height } = await figure.boundingBox();
  assert.ok(y + height <= page.viewportSize().height, `it ends at ${y + height}`);
}

/**
 * Leaves a picture of each page of a PDF, which must hold no pixels.
 * @param {string} pdf
 * @param {string} name for the pictures
 */
export function assertVectors(pdf, name) {
  run("pdftoppm", ["-r", "110", "-png", pdf, join(SCREENSHOTS, name)]);
  assert.equal(output("pdfimages", ["-list", pdf]).split("\n").length, 2, "a picture became pixels");
}
