import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { dragByTouch, nextFrame } from "../browser/support.mjs";
import { assertArrowMoves, assertDrags, copyExample, screenshot, shownFigure, visit } from "./support.mjs";

const REVEAL = "node_modules/reveal.js/dist";
const folder = copyExample("reveal");
cpSync(join(ROOT, REVEAL), join(folder, REVEAL), { recursive: true });

const slide = (page) => page.evaluate(() => Reveal.getIndices().h);

/** Opens the deck on its title, and turns to the figure. */
async function openDeck(options) {
  const page = await visit(join(folder, "index.html"), options);
  await page.waitForFunction(() => Reveal.isReady());
  assert.equal(
    await page.locator("cg-viz").evaluate((figure) => figure.checkVisibility({ opacityProperty: true })),
    false,
  );
  await page.keyboard.press("PageDown");
  const figure = await shownFigure(page);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  await nextFrame(page);
  return { page, figure };
}

for (const [width, height] of [
  [1920, 1080],
  [800, 500],
]) {
  test(`reveal.js: a slide that was hidden fits, is sharp and drags, scaled to ${width}×${height}`, async () => {
    const { page, figure } = await openDeck({ viewport: { width, height } });
    const scale = await page.evaluate(() => Reveal.getScale());
    assert.ok(Math.abs(scale - 1) > 0.2, `the scale is ${scale}`);
    await assertDrags(figure);
    await screenshot(page, `reveal-${width}`);
    const box = await figure.locator("figure").boundingBox();
    assert.ok(box.y + box.height <= height, "the figure runs off the slide");
    const canvas = figure.locator("canvas").first();
    const density = await canvas.evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
    assert.ok(density > 0.97, `the canvas has ${density} pixels for each of the screen's`);
  });
}

test("reveal.js: arrows move a handle, and a clicker still turns the slide", async () => {
  const { page, figure } = await openDeck();
  await assertArrowMoves(figure);
  assert.equal(await slide(page), 1);
  await page.keyboard.press("PageDown");
  assert.equal(await slide(page), 2);
  // The browser takes the focus from a hidden element only when it next draws.
  await nextFrame(page);
  await page.keyboard.press("ArrowLeft");
  assert.equal(await slide(page), 1, "a figure on a past slide kept the key");
});

test("reveal.js: a finger drags a handle, and swipes outside the figure", async () => {
  const { page, figure } = await openDeck({ hasTouch: true });
  await assertDrags(figure, dragByTouch, 150);
  assert.equal(await slide(page), 1);
  await dragByTouch(page, page.locator("h3"), { dx: -150 });
  assert.equal(await slide(page), 2);
});
