// A page with one figure, and what the benchmarks do to it.

import { CGVIZ, withPage } from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Lends out a page whose figure has its picture, and has finished any long work.
 * @template T
 * @param {import("playwright-core").Browser} browser
 * @param {string} attributes as HTML
 * @param {(page: Page) => Promise<T>} use
 * @param {{ width?: number, script?: string }} [options]
 */
export function withFigure(browser, attributes, use, { width = 900, script = CGVIZ } = {}) {
  const html = `<cg-viz ${attributes} style="width:${width}px"></cg-viz>`;
  return withPage(browser, { html, scripts: [script] }, async (page) => {
    await page.locator("cg-viz").evaluate((figure) => Reflect.get(figure, "ready"));
    await page.locator("cg-viz:not([aria-busy])").waitFor();
    return use(page);
  });
}

/**
 * A function in the page that gives an attribute the value for a frame. The values repeat.
 * @param {Page} page
 * @param {string} name
 * @param {string[]} values
 */
export function cycling(page, name, values) {
  return page.locator("cg-viz").evaluateHandle(
    (figure, { name, values }) =>
      (/** @type {number} */ frame) => {
        if (figure.hasAttribute("aria-busy")) throw new Error("This work was meant to fit within a frame.");
        figure.setAttribute(name, values[frame % values.length] ?? "");
      },
    { name, values },
  );
}

/** @param {Page} page */
function picture(page) {
  return page.locator("canvas:visible").first();
}

/**
 * The main picture's size in device pixels.
 * @param {Page} page
 */
export function pictureSize(page) {
  return picture(page).evaluate((/** @type {HTMLCanvasElement} */ { width, height }) => ({ width, height }));
}

/**
 * Does something that must change the picture, since a figure that ignored it would be a fast one.
 * @template T
 * @param {Page} page
 * @param {string} cause
 * @param {() => Promise<T>} act
 */
export async function mustRedraw(page, cause, act) {
  const before = await picture(page).screenshot();
  const result = await act();
  if (before.equals(await picture(page).screenshot()))
    throw new Error(`The picture did not follow ${cause}.`);
  return result;
}
