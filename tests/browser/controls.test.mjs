// Fields, sliders, menus and folds, and what they do with bad input.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  alerts,
  assertNear,
  attribute,
  CLIPBOARD,
  control,
  field,
  listen,
  numbers,
  openFigure,
  paste,
  pixels,
  presets,
  reaches,
  runs,
  SCENES,
  set,
  settle,
  word,
} from "./figure.mjs";
import { dragByMouse, nextFrame } from "./support.mjs";

const PROBLEM = 'open="problem" a="1 0; 0 1" b="2 -8" x0="-2 -2"';

for (const scene of SCENES) {
  test(`${scene}: every preset draws something of its own, with no alert`, async () => {
    const page = await openFigure(`scene="${scene}"`);
    const seen = new Set();
    for (const preset of await presets(page)) {
      await control(page, "preset").locator("select").selectOption(preset);
      await settle(page);
      assert.deepEqual(await alerts(page), [], preset);
      const shown = await page.evaluate(() => {
        const figure = document.querySelector("cg-viz");
        return figure.toSVG() + figure.shadowRoot.textContent;
      });
      assert.doesNotMatch(shown, /NaN/, preset);
      assert.ok(!seen.has(shown), `${preset} repeats another preset`);
      seen.add(shown);
    }
  });
}

test("a changed problem is no longer the preset, and choosing that again restores it", async () => {
  const page = await openFigure();
  const [menu, picture] = [control(page, "preset").locator("select"), await pixels(page)];
  const first = await menu.inputValue();
  await dragByMouse(page, "x0", { dx: 40 });
  assert.equal(await menu.inputValue(), "");
  await menu.selectOption(first);
  await nextFrame(page);
  assert.equal(await pixels(page), picture);
});

test("a matrix can be typed key by key", async () => {
  const page = await openFigure(PROBLEM);
  await field(page, "a").clear();
  await field(page, "a").pressSequentially("[3, 2; 2, 6]");
  await nextFrame(page);
  assert.equal(await field(page, "a").inputValue(), "[3, 2; 2, 6]");
  assert.deepEqual(await alerts(page), []);
  assertNear((await runs(page)).cg.x, [2, -2], 1e-9);
});

test("a matrix can be pasted from other programs, and is shown as understood", async () => {
  const page = await openFigure(PROBLEM, CLIPBOARD);
  for (const text of [
    "3\t2\r\n2\t6\r\n",
    "np.array([[3., 2.],\n       [2., 6.]])",
    "\\begin{pmatrix} \\frac{6}{2} & 2 \\\\ 2 & 6 \\end{pmatrix}",
    "{{3,2},{2,6}}",
    "۳ ۲; ۲ ۶",
  ]) {
    await set(page, { a: "1 0; 0 1" });
    await paste(page, "a", text);
    await reaches(page, "a", text.replaceAll("\r", ""));
    await nextFrame(page);
    assertNear((await runs(page)).cg.x, [2, -2], 1e-9, text);
    assert.equal((await control(page, "a").locator(".understood").textContent()).trim(), "[3 2 2 6 ]");
  }
});

test("a mistake keeps the text and the picture, and is named beside its field until mended", async () => {
  const page = await openFigure(PROBLEM);
  const [picture, a] = [await pixels(page), field(page, "a")];
  for (const text of [
    "1 2; 3",
    "1 nan; 0 1",
    "1e999 0; 0 1",
    "1 2 3; 4 5 6",
    "<img src=x onerror=alert(1)>",
  ]) {
    await a.fill(text);
    await a.blur();
    await nextFrame(page);
    assert.equal(await a.inputValue(), text);
    assert.equal(await a.getAttribute("aria-invalid"), "true");
    assert.match(await control(page, "a").getByRole("alert").textContent(), /\w+ \w+/);
    assert.equal(await pixels(page), picture, text);
  }
  await a.fill("2 0; 0 1");
  await nextFrame(page);
  assert.deepEqual(await alerts(page), []);
  assert.notEqual(await pixels(page), picture);
});

test("a formula's mistake is pointed at, and a formula is never run as JavaScript", async () => {
  const page = await openFigure('scene="nonlinear" open="problem"');
  const picture = await pixels(page);
  for (const [text, blamed] of [
    ["x^2 + (y", "("],
    ["x^2 + y; window.ran = 1", ";"],
  ]) {
    await field(page, "f").fill(text);
    await nextFrame(page);
    assert.equal(await control(page, "f").locator("mark").textContent(), blamed);
    assert.equal(await pixels(page), picture);
  }
  assert.equal(await page.evaluate(() => "ran" in window), false);
  await field(page, "f").fill("(x-1)^2 + 2(y+3)^2");
  assertNear((await runs(page)).bfgs.x, [1, -3], 1e-6);
});

test("a long list of methods shows the chosen ones until more are asked for", async () => {
  const page = await openFigure('scene="nonlinear"');
  const shown = control(page, "methods").getByRole("checkbox");
  assert.equal(await shown.count(), 3);
  await control(page, "methods").getByRole("button").click();
  await control(page, "methods").locator("[value=cg-hz]").check();
  assert.ok((await shown.count()) > 12 && "cg-hz" in (await runs(page)));
});

test("a mistake in a folded field is named under the picture", async () => {
  const page = await openFigure('x0="1 2 3"');
  assert.match(await page.getByRole("alert").textContent(), /2 numbers/);
});

test("fields follow a drag", async () => {
  const page = await openFigure('open="problem"');
  await field(page, "x0").fill("-3 1");
  await nextFrame(page);
  await dragByMouse(page, "x0", { dx: 40 });
  assert.notEqual(await attribute(page, "x0"), "-3 1");
  assert.equal(await field(page, "x0").inputValue(), await attribute(page, "x0"));
});

test("a selected field is typed over, also if a frame has rewritten it in between", async () => {
  const page = await openFigure('scene="directions" open="problem"');
  await field(page, "b").press("ControlOrMeta+A");
  await set(page, { a: "4 1 0; 1 3 1; 0 1 2" });
  assert.equal(await field(page, "b").inputValue(), "1 1 1");
  await page.keyboard.type("1 2 3");
  await nextFrame(page);
  assert.equal(await attribute(page, "b"), "1 2 3");
  assert.deepEqual(await alerts(page), []);
});

test("a field with only a caret is not selected by being rewritten", async () => {
  const page = await openFigure(PROBLEM);
  await field(page, "b").press("End");
  await set(page, { b: "3 4" });
  await page.keyboard.type("5");
  assert.equal(await attribute(page, "b"), "3 45");
});

/** The condition number of the figure's 2×2 matrix. */
async function kappa(page) {
  const [a, b, , d] = await numbers(page, "a");
  const spread = Math.hypot(a - d, 2 * b);
  return (a + d + spread) / (a + d - spread);
}

test("κ can be slid, stepped by keys and typed, and refuses a value below 1", async () => {
  const page = await openFigure();
  const [slider, box] = [control(page, "kappa").getByRole("slider"), field(page, "kappa")];
  await dragByMouse(page, slider, { dx: 25 });
  let last = await kappa(page);
  assert.ok(last > 50);
  assertNear(Number(await box.inputValue()), last, last / 100);
  for (let press = 0; press < 3; press++) {
    await slider.press("ArrowLeft");
    await nextFrame(page);
    assert.ok((await kappa(page)) < last);
    last = await kappa(page);
  }
  await box.clear();
  await box.pressSequentially("25");
  assertNear(await kappa(page), 25, 0.1);
  await box.fill("0.5");
  await box.blur();
  await nextFrame(page);
  assert.equal(await box.inputValue(), "0.5");
  assert.match(await control(page, "kappa").getByRole("alert").textContent(), /from 1/);
  assertNear(await kappa(page), 25, 0.1);
});

test("a slider let go where it began ends its gesture, and goes on following the figure", async () => {
  const page = await openFigure();
  const slider = control(page, "kappa").getByRole("slider");
  await slider.click();
  const [events, box, share] = [await listen(page), await slider.boundingBox(), await slider.inputValue()];
  await page.mouse.down();
  for (const dx of [30, 0]) await page.mouse.move(box.x + box.width / 2 + dx, box.y + box.height / 2);
  await page.mouse.up();
  assert.equal(await slider.inputValue(), share);
  assert.equal((await events()).at(-1).type, "change");
  await set(page, { a: "1 0; 0 1" });
  assert.equal(await slider.inputValue(), "0");
});

test("the marks of the step's slider are 1/L, 2/(L+μ) and 2/L", async () => {
  const page = await openFigure('a="2 0; 0 8" methods="gd"');
  const marks = control(page, "stepsize").getByRole("button");
  for (const [i, value] of [1 / 8, 2 / 10, 2 / 8].entries()) {
    await marks.nth(i).click();
    assertNear(await numbers(page, "stepsize"), value, 1e-12);
  }
  assert.notEqual((await runs(page)).gd.stop, "converged");
});

test("methods and switches are toggled by mouse and by keyboard", async () => {
  const page = await openFigure('open="options"');
  await control(page, "methods")
    .getByRole("button", { name: word("set.more") })
    .click();
  await control(page, "methods").locator("label:has([value=nesterov])").click();
  await control(page, "methods").locator("[value=sd]").press("Space");
  assert.deepEqual(Object.keys(await runs(page)), ["cg", "nesterov"]);
  await control(page, "overlay").getByRole("checkbox").press("Space");
  assert.equal(await attribute(page, "overlay"), "true");
});

test("folds and the open attribute follow each other", async () => {
  const page = await openFigure();
  await page.locator("[data-fold=problem] summary").click();
  await reaches(page, "open", "problem");
  await set(page, { open: "numbers" });
  assert.deepEqual(
    await page.locator("details[open]").evaluateAll((all) => all.map((fold) => fold.dataset.fold)),
    ["numbers"],
  );
  await page.locator("[data-fold=numbers] summary").press("Enter");
  await reaches(page, "open", null);
});

test("minimal has no controls but the transport, and none has only the picture and its handles", async () => {
  const page = await openFigure('controls="minimal"');
  const count = (selector) => page.locator(`cg-viz ${selector}`).filter({ visible: true }).count();
  assert.deepEqual(
    [await count("[data-control]"), await count("summary"), await count("[part=transport]")],
    [0, 0, 1],
  );
  await set(page, { controls: "none" });
  assert.deepEqual(
    [await count("canvas"), await count("input"), await count("button:not([data-handle])")],
    [1, 0, 0],
  );
  assert.ok((await count("[data-handle]")) > 0);
});
