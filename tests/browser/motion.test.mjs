// A frame in motion repaints only what has changed, and leaves closed folds for later.

import assert from "node:assert/strict";
import { test } from "node:test";
import { field, frames, openFigure, pixels, SCENES } from "./figure.mjs";

/** A clip changes the antialiasing of an edge by some shades of 255. A mark left behind changes far more. */
const SHADES = 72;

/** Gives an attribute a value a frame, and returns how far the last frame in motion was from the one at rest. */
function move(page, name, values) {
  return page.locator("cg-viz").evaluate(
    async (figure, [name, values]) => {
      const frame = () => new Promise(requestAnimationFrame);
      const read = () =>
        [...figure.shadowRoot.querySelectorAll("canvas")].map(
          (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data,
        );
      for (const value of values) {
        figure.setAttribute(name, value);
        await frame();
      }
      const moving = read();
      for (let i = 0; i < 3; i++) await frame();
      const worst = (data, i) =>
        data.reduce((most, shade, k) => Math.max(most, Math.abs(shade - moving[i][k])), 0);
      return Math.max(...read().map(worst));
    },
    [name, values],
  );
}

const sweep = (value) => Array.from({ length: 12 }, (_, i) => value(i));

test("playing leaves no mark behind, in any scene", async () => {
  for (const scene of SCENES) {
    const page = await openFigure(`scene="${scene}"`);
    const off = await move(
      page,
      "step",
      sweep((i) => `${0.17 * i}`),
    );
    assert.ok(off < SHADES, `${scene} is ${off} shades off`);
    await page.close();
  }
});

test("a moving start leaves no mark behind, and ends in the very picture of its attributes", async () => {
  for (const [scene, lang] of [
    ["descent", "en"],
    ["whitening", "fa"],
    ["nonlinear", "ru"],
  ]) {
    const attributes = `scene="${scene}" lang="${lang}" view="0 0 10 7"`;
    const page = await openFigure(attributes, { deviceScaleFactor: 1.5 });
    const off = await move(
      page,
      "x0",
      sweep((i) => `${i / 4 - 4} 1`),
    );
    assert.ok(off < SHADES, `${scene} is ${off} shades off`);
    const still = await openFigure(`${attributes} x0="-1.25 1"`, { deviceScaleFactor: 1.5 });
    assert.ok((await pixels(page)) === (await pixels(still)), `${scene} is not as if it had never moved`);
  }
});

test("a closed fold catches up when the motion ends", async () => {
  const page = await openFigure();
  await move(
    page,
    "x0",
    sweep((i) => `${i} 1`),
  );
  await frames(page);
  assert.equal(await field(page, "x0").inputValue(), "11 1");
});

test("read-outs that stand still in motion follow a new language, and a new scene", async () => {
  const page = await openFigure('scene="whitening"');
  const [english, russian, other] = await page.locator("cg-viz").evaluate(async (figure) => {
    const texts = [];
    for (const change of [{}, { lang: "ru" }, { scene: "gram-schmidt" }]) {
      for (const [name, value] of Object.entries(change)) figure.setAttribute(name, value);
      for (let i = 0; i < 4; i++) {
        figure.setAttribute("x0", `${i + texts.length * 4} 1`);
        await new Promise(requestAnimationFrame);
      }
      texts.push(figure.shadowRoot.querySelector(".sides").textContent);
    }
    return texts;
  });
  assert.match(english, /Gradients go there/);
  assert.doesNotMatch(russian, /Gradients/);
  assert.match(russian, /[а-я]{5}/);
  assert.notEqual(other, russian);
});
