// The element's public surface: attributes, properties and events.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, assertNear, field, listen, openFigure, pixels, runs, set, svg } from "./figure.mjs";
import { dragByMouse, handle, nextFrame, openHost } from "./support.mjs";

const README = 'scene="descent" a="3 2; 2 6" b="2 -8" x0="-2 -2" methods="sd cg"';

test("runs are those of cgviz.solve, and follow an attribute at once", async () => {
  const page = await openFigure(README);
  const { sd, cg } = await runs(page);
  assert.deepEqual([cg.steps, cg.stop, sd.stop], [2, "converged", "converged"]);
  const solved = await page.evaluate(() =>
    cgviz.solve({ a: "3 2; 2 6", b: "2 -8", x0: "-2 -2", method: "cg" }),
  );
  assert.deepEqual(cg.path, solved.path);
  const x = await page.evaluate(() => {
    const figure = document.querySelector("cg-viz");
    figure.setAttribute("b", "5 8");
    return figure.runs.cg.x;
  });
  assertNear(x, [1, 1], 1e-9);
});

test("attributes are live, and removing one brings back the default", async () => {
  const page = await openFigure();
  const first = await pixels(page);
  for (const change of [
    { x0: "1 4" },
    { step: "1" },
    { theme: "dark" },
    { preset: "round" },
    { scene: "whitening" },
  ]) {
    await set(page, change);
    assert.notEqual(await pixels(page), first);
    await set(page, { [Object.keys(change)[0]]: null });
    assert.equal(await pixels(page), first, JSON.stringify(change));
  }
});

test("ready starts a figure that is out of sight, even if it is asked before the figure is in the page", async () => {
  const page = await openHost('<div style="height:500vh"></div>');
  const steps = await page.evaluate(async () => {
    const figure = document.createElement("cg-viz");
    const { ready } = figure;
    document.body.append(figure);
    await ready;
    return figure.runs.cg.steps;
  });
  assert.equal(steps, 2);
});

test("a figure can be moved, and taken out and put back", async () => {
  const page = await openFigure('x0="1 4"');
  const picture = await svg(page);
  const pictures = await page.evaluate(async () => {
    const figure = document.querySelector("cg-viz");
    const parent = figure.parentElement;
    parent.prepend(figure);
    const moved = figure.toSVG();
    figure.remove();
    await new Promise(requestAnimationFrame);
    parent.append(figure);
    await figure.ready;
    return [moved, figure.toSVG()];
  });
  assert.deepEqual(pictures, [picture, picture]);
});

test("toSVG gives a whole document, also of a hidden figure, and says so if it is too early", async () => {
  const page = await openHost("<div hidden><cg-viz></cg-viz></div>");
  await assert.rejects(svg(page), /ready/);
  const shape = await page.evaluate(async () => {
    const figure = document.querySelector("cg-viz");
    await figure.ready;
    const root = new DOMParser().parseFromString(figure.toSVG(), "image/svg+xml").documentElement;
    return {
      name: root.nodeName,
      width: root.viewBox.baseVal.width,
      paths: root.querySelectorAll("path").length,
    };
  });
  assert.equal(shape.name, "svg");
  assert.ok(shape.width > 1000 && shape.paths > 10, JSON.stringify(shape));
});

test("the user's edits send input as they go and change at the end; a script's send neither", async () => {
  const page = await openFigure('open="problem"');
  const events = await listen(page);
  const types = async () => (await events()).map(({ type }) => type).join(" ");
  await dragByMouse(page, "x0", { dx: 40, steps: 4 });
  assert.match(await types(), /^(input )+change$/);
  await handle(page, "x0").press("ArrowUp");
  assert.equal(await types(), "input change");
  await field(page, "b").fill("3 4");
  assert.equal(await types(), "input");
  await field(page, "b").blur();
  assert.equal(await types(), "change");
  await set(page, { b: "1 1" });
  assert.equal(await types(), "");
});

test("a bad attribute sends one error event, which names it", async () => {
  const page = await openFigure();
  const events = await listen(page);
  await set(page, { methods: "cg magic" });
  await set(page, { step: "1" });
  const [error, ...others] = await events();
  assert.deepEqual([error.type, error.attribute, others], ["error", "methods", []]);
  assert.match(error.message, /magic/);
});

test("a caption that looks like the start of a file is only a caption", async () => {
  const page = await openFigure('caption="data: from the third lecture"');
  assert.deepEqual(await alerts(page), []);
  assert.equal(await page.locator("figcaption").textContent(), "data: from the third lecture");
});

test("loading the script again changes nothing", async () => {
  const page = await openHost(
    '<script>first = cgviz</script><cg-viz></cg-viz><script src="cgviz.js"></script><cg-viz controls="none"></cg-viz>',
  );
  assert.ok(await page.evaluate(() => cgviz === globalThis.first));
  await dragByMouse(page, "x0", { dx: 30 });
  await nextFrame(page);
  assert.notDeepEqual((await runs(page)).cg.path[0], [-4, -0.5]);
});
