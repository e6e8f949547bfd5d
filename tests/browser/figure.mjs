// What the tests ask of a figure. Unless told otherwise, each function means the page's first one.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { DIST } from "../../scripts/lib/paths.mjs";
import { nextFrame, openHost, patience } from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

runInThisContext(readFileSync(join(DIST, "cgviz.js"), "utf8"));

/** The module's exports, so that the tests follow the product's own lists. */
export const core = await globalThis.cgviz.internals.load();

/** @type {string[]} */
export const SCENES = core.scenes();

/** The English sentence for a key of the catalogue. */
export function word(key, ...values) {
  const [family, name] = key.split(".");
  const sentence = core.word("en", family, name, values, false);
  assert.ok(sentence && sentence !== key, `The catalogue has no ${key}`);
  return sentence;
}

/**
 * Opens an author's page with one figure.
 * @param {string} [attributes] as HTML
 * @param {import("./support.mjs").Options} [options]
 */
export async function openFigure(attributes = "", options = {}) {
  const page = await openHost(`<main><h1>Notes</h1><cg-viz ${attributes}></cg-viz></main>`, options);
  await settle(page);
  return page;
}

/** Waits until the figure has drawn its attributes and finished any long work. */
export async function settle(page) {
  await nextFrame(page);
  if (await page.evaluate(() => !document.querySelector("cg-viz[aria-busy]"))) return;
  await page.waitForFunction(() => !document.querySelector("cg-viz[aria-busy]"), null, {
    timeout: 4 * patience(),
  });
  await nextFrame(page);
}

/** Sets attributes, or with null removes them, and waits for the picture. */
export async function set(page, values) {
  await page.evaluate((values) => {
    const figure = document.querySelector("cg-viz");
    for (const [name, value] of Object.entries(values)) {
      if (value === null) figure.removeAttribute(name);
      else figure.setAttribute(name, value);
    }
  }, values);
  await settle(page);
}

/** @returns {Promise<string | null>} */
export function attribute(page, name) {
  return page.evaluate((name) => document.querySelector("cg-viz").getAttribute(name), name);
}

/** The numbers in an attribute. */
export async function numbers(page, name) {
  const text = await attribute(page, name);
  assert.ok(text, `${name} is not set`);
  return text.split(/[ ;]+/).map(Number);
}

/** Waits until an attribute has this text. */
export function reaches(page, name, text) {
  const has = ([name, text]) => document.querySelector("cg-viz").getAttribute(name) === text;
  return page.waitForFunction(has, [name, text]);
}

/** @returns {Promise<string>} */
export function svg(page) {
  return page.evaluate(() => document.querySelector("cg-viz").toSVG());
}

export function runs(page) {
  return page.evaluate(() => document.querySelector("cg-viz").runs);
}

/** The pixels of the main picture. */
export function pixels(page) {
  return stage(page)
    .locator("canvas")
    .evaluate((canvas) => canvas.toDataURL());
}

/** The first panel of the main picture. */
export function stage(page) {
  return page.locator("[part=stage] [part=panel]").first();
}

/** The control of a parameter. */
export function control(page, name) {
  return page.locator(`[data-control="${name}"]`).first();
}

/** The field in which a parameter is typed. */
export function field(page, name) {
  return control(page, name).locator("textarea, [type=text]");
}

/** The text of every alert. */
export function alerts(page) {
  return page.locator("[role=alert]").allTextContents();
}

/** The presets of the scene on show. */
export function presets(page) {
  return control(page, "preset")
    .locator("option:enabled")
    .evaluateAll((options) => options.map((option) => option.value));
}

/** Opens every fold. */
export async function unfold(page) {
  const names = await page.locator("[data-fold]").evaluateAll((all) => all.map((fold) => fold.dataset.fold));
  await set(page, { open: names.join(" ") });
}

/** Starts to record the figure's events. The result hands over those since it was last called. */
export async function listen(page) {
  const log = await page.evaluateHandle(() => {
    const [figure, log] = [document.querySelector("cg-viz"), []];
    for (const type of ["input", "change", "error"]) {
      figure.addEventListener(type, ({ detail }) => log.push({ type, ...detail }));
    }
    return log;
  });
  return () => log.evaluate((log) => log.splice(0));
}

/** Lets some frames pass, to show that something does not happen. */
export function frames(page, count = 10) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++)
      await new Promise(globalThis.ownFrame ?? requestAnimationFrame);
  }, count);
}

/** As `init`: counts the frames that the page asks for, apart from those of `frames`. */
export function countFrames() {
  const request = requestAnimationFrame.bind(window);
  Object.assign(globalThis, { ownFrame: request, framesAsked: 0 });
  window.requestAnimationFrame = (callback) => {
    globalThis.framesAsked++;
    return request(callback);
  };
}

/** How many frames a page that counts them asks for, once what was under way has had time to end. */
export async function framesAsked(page) {
  await frames(page);
  const before = await page.evaluate(() => globalThis.framesAsked);
  await frames(page);
  return (await page.evaluate(() => globalThis.framesAsked)) - before;
}

/** Asserts that two numbers, lists or points are within `tolerance` in every part. */
export function assertNear(actual, expected, tolerance, what = "") {
  const parts = (value) => (typeof value === "number" ? [value] : Object.values(value));
  const [got, wanted] = [parts(actual), parts(expected)];
  const near =
    got.length === wanted.length && got.every((part, i) => Math.abs(part - wanted[i]) <= tolerance);
  assert.ok(near, `${what} ${got} is not within ${tolerance} of ${wanted}`.trim());
}

/** Presses a button of the share fold, which must be open. */
export function share(page, name) {
  return page.locator(`[data-share="${name}"]`).click();
}

/** Options for a page whose clipboard can be read. */
export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

/** What `press` copies. */
export async function copied(page, press) {
  await page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
  await press();
  for (let tries = 0; tries < 600; tries++) {
    const text = await page.evaluate(() => navigator.clipboard.readText());
    if (text !== "nothing yet") return text;
    await nextFrame(page);
  }
  assert.fail("Nothing was copied.");
}

/** The file that a button of the share fold saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 4 * patience() }),
    share(page, name),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Pastes text into a field, over what it holds, through the real clipboard. */
export async function paste(page, name, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field(page, name).press("ControlOrMeta+A");
  await field(page, name).press("ControlOrMeta+V");
}
