// Panning, zooming and orbiting, none of which may trap the page's scrolling.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, attribute, numbers, openFigure, pixels, stage, svg } from "./figure.mjs";
import { centre, dragByMouse, handle, nextFrame, openHost, PHONE } from "./support.mjs";

const TALL = '<cg-viz view="0 0 16 16"></cg-viz><div style="height:300vh"></div>';

/** A point of the main picture that no handle covers. */
async function corner(page) {
  const { x, y } = await stage(page).boundingBox();
  return { x: x + 50, y: y + 50 };
}

async function pull(page, from, dx, dy) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 4 });
  await page.mouse.up();
  await nextFrame(page);
}

/** Puts fingers down, and moves them along `way`, a function of the share that is done. */
async function touch(page, way) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", way(0));
  for (let step = 1; step <= 6; step++) await send("touchMove", way(step / 6));
  await send("touchEnd", []);
  await nextFrame(page);
}

test("dragging the background pans, and Fit goes back", async () => {
  const page = await openFigure();
  const [picture, { x, y }] = [await svg(page), await centre(handle(page, "x0"))];
  await pull(page, await corner(page), 60, -30);
  assertNear(await centre(handle(page, "x0")), { x: x + 60, y: y - 30 }, 1);
  assert.equal(await attribute(page, "x0"), null);
  await page.getByRole("button", { name: "Fit the view" }).click();
  assert.equal(await svg(page), picture);
});

test("the wheel zooms about the pointer with Ctrl, and scrolls the page without", async () => {
  const page = await openHost(TALL);
  const at = await centre(handle(page, "x0"));
  await page.mouse.move(at.x, at.y);
  await page.keyboard.down("Control");
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100);
  await page.waitForFunction(() => document.querySelector("cg-viz").getAttribute("view").split(" ")[2] < 8);
  await page.keyboard.up("Control");
  await nextFrame(page);
  assertNear(await centre(handle(page, "x0")), at, 2);
  assert.equal(await page.evaluate(() => scrollY), 0);

  const view = await attribute(page, "view");
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await attribute(page, "view"), view);
});

test("the keys and the buttons pan, zoom and fit", async () => {
  const page = await openFigure('view="0 0 14 14"');
  const canvas = stage(page).locator("canvas");
  await canvas.press("+");
  assertNear(await numbers(page, "view"), [0, 0, 10, 10], 0.02);
  await page.getByRole("button", { name: "Zoom out" }).click();
  assertNear(await numbers(page, "view"), [0, 0, 14, 14], 0.02);
  await canvas.press("ArrowRight");
  await canvas.press("ArrowUp");
  const [x, y] = await numbers(page, "view");
  assert.ok(x > 0 && y > 0, `the view is at ${x}, ${y}`);
  await canvas.press("0");
  assert.equal(await attribute(page, "view"), null);
});

test("two fingers pinch the picture and not the page", async () => {
  const page = await openHost(TALL, PHONE);
  const { x, y } = await corner(page);
  const finger = (way, t) => ({ x: x + 110 + way * 40 * (1 + t), y: y - 20 });
  await touch(page, (t) => [finger(-1, t), finger(1, t)]);
  assertNear((await numbers(page, "view")).slice(2), [8, 8], 0.5);
  assert.deepEqual(await page.evaluate(() => [visualViewport.scale, scrollY]), [1, 0]);
});

test("one finger on the background scrolls the page", async () => {
  const page = await openHost(TALL, PHONE);
  const box = await stage(page).boundingBox();
  await touch(page, (t) => [{ x: box.x + 20, y: box.y + box.height - 20 - 150 * t }]);
  await page.waitForFunction(() => scrollY > 50);
  assert.equal(await attribute(page, "view"), "0 0 16 16");
});

for (const [scene, preset] of [
  ["directions", "three-steps"],
  ["gram-schmidt", "three-vectors"],
]) {
  test(`${scene}: three dimensions orbit by the background, the handle and the keys`, async () => {
    const page = await openFigure(`scene="${scene}" preset="${preset}"`);
    const seen = [await pixels(page)];
    await pull(page, await corner(page), 80, 20);
    seen.push(await pixels(page));
    await dragByMouse(page, "orbit", { dx: 30 });
    seen.push(await pixels(page));
    await handle(page, "orbit").press("ArrowDown");
    await nextFrame(page);
    seen.push(await pixels(page));
    assert.equal(new Set(seen).size, 4);
    assert.equal((await numbers(page, "orbit")).length, 2);
  });
}

test("the canvas has the screen's own resolution, also after a resize", async () => {
  const page = await openFigure("", { deviceScaleFactor: 2 });
  for (const width of [1280, 700]) {
    await page.setViewportSize({ width, height: 900 });
    await page.waitForFunction(() => {
      const canvas = document.querySelector("cg-viz").shadowRoot.querySelector("canvas");
      const box = canvas.getBoundingClientRect();
      return Math.hypot(canvas.width - 2 * box.width, canvas.height - 2 * box.height) < 1.5;
    });
  }
});
