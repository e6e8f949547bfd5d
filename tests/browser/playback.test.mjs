// Play, pause, step and scrub.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  attribute,
  countFrames,
  frames,
  framesAsked,
  numbers,
  openFigure,
  pixels,
  reaches,
  SCENES,
  set,
  svg,
} from "./figure.mjs";
import { dragByMouse, nextFrame } from "./support.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const playhead = (page) => page.getByRole("slider", { name: "Playhead" });
const moving = (page) =>
  page.waitForFunction(() => document.querySelector("cg-viz").getAttribute("step") > 0);

for (const scene of SCENES) {
  test(`${scene}: steps, plays, pauses, and then asks for no frames`, async () => {
    const page = await openFigure(`scene="${scene}" step="0"`, { init: countFrames });
    const shown = async () => (await svg(page)) + (await page.locator("figure").textContent());
    const start = await shown();
    await press(page, "Step forward");
    await reaches(page, "step", "1");
    assert.notEqual(await shown(), start);
    await playhead(page).press("ArrowLeft");
    assert.equal(await attribute(page, "step"), "0");
    await press(page, "Play");
    await moving(page);
    // A short animation may be over before the button can be pressed.
    await page
      .locator("[part=transport]")
      .evaluate((bar) => bar.querySelector("[aria-label=Pause]")?.click());
    const paused = await attribute(page, "step");
    assert.equal(await framesAsked(page), 0);
    assert.equal(await attribute(page, "step"), paused);
  });
}

test("playing starts again from the end, and stops there", async () => {
  const page = await openFigure('methods="cg"');
  await press(page, "Play");
  await page.waitForFunction(() => Number(document.querySelector("cg-viz").getAttribute("step") ?? 2) < 2);
  await reaches(page, "step", "2");
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
});

test("quick presses of a step button add up", async () => {
  const page = await openFigure('step="5"');
  await page.getByRole("button", { name: "Step back" }).click({ clickCount: 3 });
  await reaches(page, "step", "2");
});

test("the playhead is scrubbed by its slider, by keys and on the chart", async () => {
  const page = await openFigure('step="0"');
  const [start, end] = [await pixels(page), Number(await playhead(page).getAttribute("max"))];
  await dragByMouse(page, playhead(page), { dx: 40 });
  const [slid] = await numbers(page, "step");
  assert.ok(slid > end / 2 && slid < end);
  assert.notEqual(await pixels(page), start);
  for (const key of ["End", "ArrowRight", "ArrowRight", "ArrowLeft"]) await playhead(page).press(key);
  assert.deepEqual(await numbers(page, "step"), [end - 1]);
  await dragByMouse(page, page.locator("[data-backdrop=scrub]").first(), { dx: -40 });
  const [scrubbed] = await numbers(page, "step");
  assert.ok(Number.isInteger(scrubbed) && scrubbed < end - 1);
});

test("a chart reads out the step under the pointer, until it leaves", async () => {
  const page = await openFigure('scene="spectrum"');
  const chart = page.locator("[data-backdrop=scrub] canvas").first();
  const shown = () => nextFrame(page).then(() => chart.evaluate((canvas) => canvas.toDataURL()));
  const plain = await shown();
  await chart.hover();
  assert.notEqual(await shown(), plain);
  await page.mouse.move(0, 0);
  assert.equal(await shown(), plain);
  assert.equal(await attribute(page, "step"), null);
});

test("autoplay plays, and gives way to a script that sets the step", async () => {
  const page = await openFigure("autoplay");
  await moving(page);
  await set(page, { step: "3" });
  await frames(page);
  assert.equal(await attribute(page, "step"), "3");
});

test("with reduced motion nothing plays by itself, and a step is a jump", async () => {
  const page = await openFigure('autoplay step="1"', { reducedMotion: "reduce" });
  await frames(page);
  assert.equal(await attribute(page, "step"), "1");
  await press(page, "Step forward");
  assert.equal(await attribute(page, "step"), "2");
  await nextFrame(page);
  assert.match(await playhead(page).getAttribute("aria-valuetext"), /^Step 2 of/);
});
