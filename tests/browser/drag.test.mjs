// Handles under the mouse, a finger and the keys.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  attribute,
  field,
  numbers,
  openFigure,
  pixels,
  presets,
  runs,
  SCENES,
  set,
  settle,
  stage,
} from "./figure.mjs";
import { centre, dragByMouse, dragByTouch, handle, nextFrame, openHost, PHONE } from "./support.mjs";

/** A handle's value is rounded to a pixel's worth, and then drawn again. */
const SLACK = 2.5;

/** The coordinates in which a scene's handles follow the pointer: some keep to a curve or a circle. */
const FOLLOWS = { spectrum: ["x"], newton: ["x"], logistic: [] };

/** Step by step snaps to round values. This is where the one nearest `to` is, or the one so many further right. */
async function snapped(page, to, further = 0) {
  const place = async (name) => {
    const values = (await handle(page, name).getAttribute("aria-label")).split(": ").at(-1).split(" ");
    return { ...(await centre(handle(page, name))), values: values.map(Number) };
  };
  const [start, end] = [await place("x0"), await place("xstar")];
  const scale = (end.x - start.x) / (end.values[0] - start.values[0]);
  const spacing = scale * [0.01, 0.02, 0.05, 0.1, 0.2, 0.5].find((step) => step * scale >= 12);
  const origin = { x: start.x - start.values[0] * scale, y: start.y + start.values[1] * scale };
  const nearest = (axis) => origin[axis] + spacing * Math.round((to[axis] - origin[axis]) / spacing);
  return { x: nearest("x") + further * spacing, y: nearest("y") };
}

async function assertFollows(page, scene, name, pointer, { slack = SLACK, keyed = 0 } = {}) {
  const at = await centre(handle(page, name));
  const to =
    scene === "directions" ? await snapped(page, pointer, keyed) : { ...pointer, x: pointer.x + 8 * keyed };
  for (const axis of FOLLOWS[scene] ?? ["x", "y"]) assertNear(at[axis], to[axis], slack, `${name}’s ${axis}`);
}

/** The names of the handles that can be pressed: inside their panels and clear of the others. */
function reachable(page) {
  return page.locator("[data-handle]").evaluateAll((all) => {
    const middle = (element) => {
      const box = element.getBoundingClientRect();
      return [box.x + box.width / 2, box.y + box.height / 2];
    };
    const clear = (element) => {
      const [[x, y], panel] = [middle(element), element.closest("[part=panel]").getBoundingClientRect()];
      const apart = (other) =>
        other === element || Math.hypot(middle(other)[0] - x, middle(other)[1] - y) > 4;
      const margin = Math.min(x - panel.left, panel.right - x, y - panel.top, panel.bottom - y);
      return margin > 14 && all.every(apart);
    };
    return [...new Set(all.map((element) => element.dataset.handle))].filter((name) =>
      clear(all.find((element) => element.dataset.handle === name)),
    );
  });
}

/** Opens a scene at its first preset that has handles. */
async function openWithHandles(scene, options) {
  const page = await openFigure(`scene="${scene}"`, options);
  for (const preset of await presets(page)) {
    await set(page, { preset });
    const names = await reachable(page);
    if (names.length > 0) return { page, names, preset };
  }
  assert.fail(`No preset of ${scene} has a handle.`);
}

const state = (page) => page.evaluate(() => document.querySelector("cg-viz").outerHTML);

/** Takes away all that a drag has set. */
async function restore(page) {
  const names = await page.evaluate(() => document.querySelector("cg-viz").getAttributeNames());
  const edited = names.filter((name) => !/^(scene|preset|data-.*)$/.test(name));
  await set(page, Object.fromEntries(edited.map((name) => [name, null])));
}

for (const scene of SCENES) {
  test(`${scene}: each handle follows the mouse`, async () => {
    const { page, names } = await openWithHandles(scene);
    for (const name of names.filter((name) => !/\d\d|[3-9]/.test(name))) {
      const before = await state(page);
      const { to } = await dragByMouse(page, name, { dx: 12, dy: -10, steps: 3 });
      await settle(page);
      assert.notEqual(await state(page), before, `${name} changed nothing`);
      await assertFollows(page, scene, name, to);
      await restore(page);
    }
  });

  test(`${scene}: a finger drags a handle and not the page, and so do the keys`, async () => {
    const { page, names } = await openWithHandles(scene, PHONE);
    const name = names.includes("x0") ? "x0" : names[0];
    await handle(page, name).scrollIntoViewIfNeeded();
    const [before, scrolled] = [await state(page), await page.evaluate(() => scrollY)];
    const { to } = await dragByTouch(page, name, { dx: 22, dy: -22, steps: 4 });
    await settle(page);
    const dragged = await state(page);
    assert.notEqual(dragged, before);
    assert.equal(await page.evaluate(() => scrollY), scrolled);
    await assertFollows(page, scene, name, to);

    await handle(page, name).press("ArrowRight");
    await settle(page);
    assert.notEqual(await state(page), dragged);
    await assertFollows(page, scene, name, to, { slack: 2 * SLACK, keyed: 1 });
  });
}

test("Shift makes a key's step coarse and Alt makes it fine", async () => {
  const page = await openFigure();
  for (const [key, dx, dy] of [
    ["ArrowRight", 8, 0],
    ["Shift+ArrowUp", 0, -40],
    ["Alt+ArrowLeft", -1, 0],
    ["ArrowDown", 0, 8],
  ]) {
    const { x, y } = await centre(handle(page, "x0"));
    await handle(page, "x0").press(key);
    await nextFrame(page);
    assertNear(await centre(handle(page, "x0")), { x: x + dx, y: y + dy }, 0.7, key);
  }
});

test("the picture follows before the release, while the view and the other handles hold still", async () => {
  const page = await openFigure();
  const others = (await reachable(page)).filter((name) => name !== "x0");
  const places = () => Promise.all(others.map((name) => centre(handle(page, name))));
  const [picture, before, box] = [await pixels(page), await places(), await stage(page).boundingBox()];
  const beforeRelease = async () => {
    assert.notEqual(await pixels(page), picture);
    assert.deepEqual(await stage(page).boundingBox(), box);
    for (const [i, place] of (await places()).entries()) assertNear(place, before[i], 1, others[i]);
  };
  await dragByMouse(page, "x0", { dx: 150, dy: -220, beforeRelease });
  await beforeRelease();
});

test("an axis taken right round, and through the circle, stays under the pointer", async () => {
  const page = await openFigure('a="2 0; 0 8" b="0 0" x0="-4 1" view="0 0 12 12"');
  const box = await stage(page).boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const start = await centre(handle(page, "axis1"));
  const radius = Math.hypot(start.x - middle.x, start.y - middle.y);
  const side = async () => {
    const [a, b] = [await centre(handle(page, "axis0")), await centre(handle(page, "axis1"))];
    return Math.sign((a.x - middle.x) * (b.y - middle.y) - (a.y - middle.y) * (b.x - middle.x));
  };
  const first = await side();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (let k = 1; k <= 16; k++) {
    const [angle, length] = [(k * Math.PI) / 8 - Math.PI / 2, radius * (1 + k / 8)];
    const to = { x: middle.x + length * Math.cos(angle), y: middle.y + length * Math.sin(angle) };
    await page.mouse.move(to.x, to.y);
    await nextFrame(page);
    assertNear(await centre(handle(page, "axis1")), to, SLACK, `at ${k}/16 of a turn`);
    assert.equal(await side(), first, "the other axis flipped");
  }
});

test("a handle dragged past the edge stays where it can be picked up", async () => {
  const page = await openFigure();
  const box = await stage(page).boundingBox();
  await dragByMouse(page, "x0", { dx: 1100 - (await centre(handle(page, "x0"))).x });
  assertNear((await centre(handle(page, "x0"))).x, box.x + box.width, 3);
});

test("a handle left over the zoom buttons can still be picked up", async () => {
  const page = await openFigure();
  const [from, to] = [
    await centre(handle(page, "x0")),
    await centre(page.getByRole("button", { name: "Zoom out" })),
  ];
  await dragByMouse(page, "x0", { dx: to.x - from.x, dy: to.y - from.y, steps: 2 });
  await dragByMouse(page, "x0", { dx: -100, steps: 2 });
  assertNear(await centre(handle(page, "x0")), { x: to.x - 100, y: to.y }, SLACK);
});

test("a press without movement leaves a typed value alone", async () => {
  const page = await openFigure('x0="-10/3 1/7"');
  await dragByMouse(page, "x0", { dx: 0.2 });
  assert.equal(await attribute(page, "x0"), "-10/3 1/7");
});

test("dragging in either world moves both", async () => {
  const page = await openFigure('scene="whitening"');
  for (const [pulled, linked] of [
    ["u", "zu"],
    ["zu", "u"],
  ]) {
    const before = await centre(handle(page, linked));
    await dragByMouse(page, pulled, { dx: -30, dy: -25 });
    const after = await centre(handle(page, linked));
    assert.ok(Math.hypot(after.x - before.x, after.y - before.y) > 10, `${linked} did not move`);
  }
});

test("an eigenvalue dropped on another merges with it, and CG saves a step", async () => {
  const page = await openFigure('scene="spectrum" eigenvalues="1 4 7 10" n="4" methods="cg"');
  assert.equal((await runs(page)).cg.steps, 4);
  const [from, to] = [await centre(handle(page, "lambda1")), await centre(handle(page, "lambda2"))];
  await dragByMouse(page, "lambda1", { dx: to.x - from.x - 2 });
  assert.equal((await runs(page)).cg.steps, 3);
});

test("a drag outlasts the end of playing", async () => {
  const page = await openFigure('methods="cg" step="0"');
  await page.getByRole("button", { name: "Play", exact: true }).click();
  const from = await centre(handle(page, "x0"));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await page.mouse.move(from.x + 40, from.y - 40);
  await nextFrame(page);
  assertNear(await centre(handle(page, "x0")), { x: from.x + 40, y: from.y - 40 }, SLACK);
});

test("the background can be dragged straight after typing", async () => {
  const page = await openFigure('open="problem"', { viewport: { width: 1280, height: 1200 } });
  await field(page, "b").press("End");
  await page.keyboard.type("0");
  await nextFrame(page);
  const box = await stage(page).boundingBox();
  await page.mouse.move(box.x + 30, box.y + 30);
  await page.mouse.down();
  await page.mouse.move(box.x + 90, box.y + 60, { steps: 3 });
  await page.mouse.up();
  assert.equal((await numbers(page, "view")).length, 4);
});

for (const style of [
  "transform:scale(0.6)",
  "transform:scale(1.6)",
  "transform:scale(1.3,0.8)",
  "zoom:1.4",
]) {
  test(`a handle stays under the pointer in a host with ${style}`, async () => {
    const host = `<div style="width:700px;transform-origin:0 0;${style}"><cg-viz controls="none"></cg-viz></div>`;
    const page = await openHost(host);
    const { to } = await dragByMouse(page, "x0", { dx: 70, dy: -50 });
    assertNear(await centre(handle(page, "x0")), to, SLACK);
    const canvas = stage(page).locator("canvas");
    const [shown, drawn] = [(await canvas.boundingBox()).width, await canvas.evaluate(({ width }) => width)];
    assert.ok(drawn > 0.97 * shown, `${drawn} pixels are stretched over ${shown}`);
  });
}

test("a figure that was hidden at load can be dragged once it is shown", async () => {
  const page = await openHost("<section hidden><cg-viz></cg-viz></section>");
  await page.evaluate(() => document.querySelector("cg-viz").ready);
  await page.evaluate(() => document.querySelector("section").removeAttribute("hidden"));
  await page.waitForFunction(
    () => document.querySelector("cg-viz").shadowRoot.querySelector("canvas").width > 600,
  );
  const { to } = await dragByMouse(page, "x0", { dx: 40, dy: -40 });
  assertNear(await centre(handle(page, "x0")), to, SLACK);
});
