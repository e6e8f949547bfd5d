// A figure in prose: its height, its properties, links to it, figures in step, and paper.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  attribute,
  frames,
  listen,
  openFigure,
  reaches,
  runs,
  SCENES,
  set,
  settle,
  word,
} from "./figure.mjs";
import { dragByMouse, handle, openHost } from "./support.mjs";

const GAP = '<div style="height:300vh"></div>';
const heights = (page) =>
  page.locator("cg-viz").evaluateAll((all) => all.map((figure) => figure.offsetHeight));
const startAll = (page) =>
  page
    .locator("cg-viz")
    .evaluateAll((all) => Promise.all(all.map((figure) => figure.ready)))
    .then(() => settle(page));

test("controls=play is at most 560 px tall in a column of prose, from before the module has loaded", async () => {
  const figures = SCENES.map(
    (scene) => `<cg-viz scene="${scene}" controls="play" m="40" n="8" caption="A figure."></cg-viz>`,
  );
  const early =
    "<script>early = [...document.querySelectorAll('cg-viz')].map((one) => one.offsetHeight)</script>";
  const page = await openHost(`<main style="width:700px">${figures.join("")}</main>${early}`);
  await startAll(page);
  const final = await heights(page);
  assert.deepEqual(await page.evaluate(() => globalThis.early), final);
  assert.ok(
    final.every((height) => height > 400 && height <= 560),
    String(final),
  );
});

test("controls=play fits under the heading of a Slidev slide", async () => {
  const page = await openHost('<main style="width:868px"><cg-viz controls="play"></cg-viz></main>');
  await startAll(page);
  const [height] = await heights(page);
  assert.ok(96 + height <= 552, String(height));
});

test("any figure has its final height before it starts, so a link to a section below it lands there", async () => {
  const figures =
    '<cg-viz></cg-viz><cg-viz scene="directions" controls="minimal"></cg-viz><cg-viz scene="spectrum"></cg-viz>';
  const page = await openHost(
    `<main style="width:700px">${GAP}${figures}${GAP}<h2 id="end">End</h2>${GAP}</main>`,
  );
  await page.waitForFunction(() =>
    [...document.querySelectorAll("cg-viz")].every((one) => one.shadowRoot.querySelector(".measured")),
  );
  const reserved = await heights(page);
  assert.equal(await page.locator("canvas").count(), 0);
  await startAll(page);
  assert.deepEqual(await heights(page), reserved);

  const address = `${page.url()}#end`;
  await page.goto("about:blank");
  await page.addInitScript(() =>
    addEventListener("DOMContentLoaded", () => document.body.style.setProperty("overflow-anchor", "none")),
  );
  await page.goto(address);
  await page.waitForFunction(() => {
    const measured = [...document.querySelectorAll("cg-viz")].every((one) =>
      one.shadowRoot.querySelector(".measured, figure"),
    );
    return measured && Math.abs(document.querySelector("h2").getBoundingClientRect().top) < 2;
  });
});

test("every attribute is a property that takes text, arrays, numbers and booleans, also before the script", async () => {
  const page = await openHost(
    '<!doctype html><cg-viz></cg-viz><script>document.querySelector("cg-viz").a = [[3, 2], [2, 6]]</script><script src="cgviz.js"></script>',
  );
  const texts = await page.locator("cg-viz").evaluate((figure) => {
    Object.assign(figure, {
      b: new Float64Array([2, -8]),
      x0: "-2 -2",
      methods: ["cg"],
      details: false,
      step: 1.5,
      caption: null,
    });
    return ["a", "b", "x0", "methods", "details", "step", "caption"].map((name) => figure[name]);
  });
  assert.deepEqual(texts, ["3 2; 2 6", "2 -8", "-2 -2", "cg", "false", "1.5", null]);
  assert.deepEqual((await runs(page)).cg.x.map(Math.round), [2, -2]);
});

test("state holds the preset's values, and assigning it replaces them all", async () => {
  const page = await openFigure('preset="shewchuk" step="1"');
  const [state, copy, bare] = await page.locator("cg-viz").evaluate((figure) => {
    const { state } = figure;
    figure.state = { ...state, x0: [1, 1] };
    const copy = figure.state;
    figure.state = { scene: "whitening" };
    return [state, copy, figure.getAttributeNames().filter((name) => !name.startsWith("data-"))];
  });
  assert.deepEqual(
    [state.scene, state.a, state.x0, state.step, state.methods],
    ["descent", "3 2; 2 6", "-2 -2", "1", "sd cg"],
  );
  assert.deepEqual(copy, { ...state, x0: "1 1" });
  assert.deepEqual(bare, ["scene"]);
});

test("a reader who has changed a figure gets a button that brings back the author's, as reset() does", async () => {
  const page = await openFigure('x0="1 4" controls="play"');
  const button = page.getByRole("button", { name: word("play.reset") });
  for (const reset of [
    () => button.click(),
    () => page.locator("cg-viz").evaluate((figure) => figure.reset()),
  ]) {
    assert.equal(await button.isVisible(), false);
    await dragByMouse(page, "x0", { dx: 40 });
    assert.equal(await button.isVisible(), true);
    await reset();
    await settle(page);
    assert.deepEqual([await attribute(page, "x0"), await attribute(page, "view")], ["1 4", null]);
  }
});

test("a script's preset or start is neither overruled nor hidden by an earlier drag", async () => {
  const page = await openFigure();
  await dragByMouse(page, "x0", { dx: 40 });
  await set(page, { x0: "300 -200" });
  assert.equal(await handle(page, "x0").isVisible(), true);
  await set(page, { x0: null });
  await dragByMouse(page, "x0", { dx: 40 });
  await set(page, { preset: "round" });
  assert.deepEqual((await runs(page)).sd.path[0], [-3, -1]);
});

test("cg-link takes the figure to the author's state with its own attributes on top", async () => {
  const page = await openHost(
    '<cg-link for="f" preset="round" step="1">round</cg-link><cg-viz id="f" controls="play" methods="sd"></cg-viz>',
  );
  await dragByMouse(page, "x0", { dx: 40 });
  const events = await listen(page);
  await page.getByRole("button", { name: "round" }).press("Enter");
  await reaches(page, "step", "1");
  await frames(page);
  const names = ["preset", "methods", "x0", "view"];
  assert.deepEqual(await Promise.all(names.map((name) => attribute(page, name))), [
    "round",
    "sd",
    null,
    null,
  ]);
  assert.equal((await events()).at(-1).type, "change");
});

test("figures with the same sync share their problem from the start, in sight or not", async () => {
  const page = await openHost(
    `<cg-viz sync="s" preset="shewchuk"></cg-viz>${GAP}<cg-viz sync="s" scene="whitening"></cg-viz><cg-viz sync="t"></cg-viz>`,
  );
  const problems = () =>
    page.locator("cg-viz").evaluateAll((all) => all.map(({ state }) => [state.a, state.b, state.x0]));
  const before = await problems();
  assert.deepEqual(before[1], ["3 2; 2 6", "2 -8", "-2 -2"]);
  await dragByMouse(page, "x0", { dx: 40 });
  const [dragged, follower, other] = await problems();
  assert.notDeepEqual(dragged, before[0]);
  assert.deepEqual([follower, other], [dragged, before[2]]);
  await page
    .locator("cg-viz")
    .first()
    .evaluate((figure) => figure.reset());
  assert.deepEqual(await problems(), before);
});

test("loop starts again at the end, and the first Play starts at the beginning", async () => {
  const page = await openFigure('scene="directions" speed="20" loop');
  await page.evaluate(() => {
    const figure = document.querySelector("cg-viz");
    globalThis.steps = [];
    figure.addEventListener("input", () => globalThis.steps.push(Number(figure.step)));
  });
  await page.locator(".play").click();
  await page.waitForFunction(() => globalThis.steps.some((step, i) => step < globalThis.steps[i - 1]));
  assert.equal(await page.evaluate(() => globalThis.steps[0]), 0);
});

test("paper gets every figure at once, light, long work included", async () => {
  const page = await openHost(
    `<cg-viz theme="dark"></cg-viz>${GAP}<cg-viz scene="logistic" theme="dark" controls="play" maxiter="20"></cg-viz>`,
  );
  const corners = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return [...document.querySelectorAll("cg-viz")].map(
      (figure) => figure.shadowRoot.querySelector("canvas").getContext("2d").getImageData(3, 3, 1, 1).data[1],
    );
  });
  assert.ok(
    corners.every((green) => green > 200),
    String(corners),
  );
});

test("figures that have gone out of sight give up their pixels, and get them back", async () => {
  const page = await openHost(`<cg-viz></cg-viz>${GAP}`, { deviceScaleFactor: 3 });
  const holds = (some) =>
    page.waitForFunction((some) => {
      const canvases = [...document.querySelector("cg-viz").shadowRoot.querySelectorAll("canvas")];
      return canvases.every((canvas) =>
        some ? canvas.width >= 2.9 * canvas.offsetWidth : canvas.width === 0,
      );
    }, some);
  await holds(true);
  await page.evaluate(() => scrollTo(0, 1e5));
  await holds(false);
  await page.evaluate(() => scrollTo(0, 0));
  await holds(true);
});
