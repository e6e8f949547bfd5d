// What a figure does when the module traps. No input is known to trap it, so the tests make it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, attribute, frames, listen, openFigure, runs, set, svg, word } from "./figure.mjs";
import { dragByMouse, openHost } from "./support.mjs";

/** As `init`: an export traps whenever the global `traps` says so of its name. Counts instances too. */
function sabotage() {
  const { instantiate } = WebAssembly;
  globalThis.instances = 0;
  WebAssembly.instantiate = async (module, imports) => {
    // The unpacker has no imports.
    if (imports) globalThis.instances++;
    const exports = { ...(await instantiate(module, imports)).exports };
    for (const [name, real] of Object.entries(exports).filter(([name]) => name.startsWith("engine_"))) {
      exports[name] = (...values) => {
        if (globalThis.traps?.(name)) throw new WebAssembly.RuntimeError("unreachable");
        return real(...values);
      };
    }
    return { exports };
  };
}

const instances = (page) => page.evaluate(() => globalThis.instances);
const goBack = (page) => page.getByRole("button", { name: word("figure.reset") });

test("after a trap in the middle of painting, every figure goes on with its settings", async () => {
  const page = await openHost(
    '<cg-viz controls="none" x0="1 4"></cg-viz><cg-viz scene="whitening"></cg-viz>',
  );
  await page.evaluate(() => Promise.all([...document.querySelectorAll("cg-viz")].map(({ ready }) => ready)));
  const [picture, events] = [await svg(page), await listen(page)];
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { stroke } = prototype;
    prototype.stroke = () => {
      prototype.stroke = stroke;
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await set(page, { step: "1" });
  await page.getByRole("alert").waitFor();
  assert.deepEqual(await alerts(page), [word("figure.recovered")]);
  assert.deepEqual(
    (await events()).map(({ type }) => type),
    ["error"],
  );
  await set(page, { step: null });
  assert.equal(await svg(page), picture);
  assert.equal(
    await page
      .locator("cg-viz")
      .last()
      .evaluate((figure) => figure.runs.cg.steps),
    2,
  );
  await dragByMouse(page, "x0", { dx: 30 });
  assert.notEqual(await attribute(page, "x0"), "1 4");
  assert.deepEqual(await alerts(page), []);
});

test("settings that always trap are given up on; the last picture or new attributes bring the figure back", async () => {
  const page = await openFigure('x0="1 4"', { init: sabotage });
  const picture = await svg(page);
  await page.evaluate(() => {
    globalThis.traps = (name) => name === "engine_render" && document.querySelector("[c='13']");
  });
  await set(page, { c: "13" });
  await goBack(page).waitFor();
  assert.match((await alerts(page)).join(), /cannot draw/);
  await frames(page);
  assert.equal(await instances(page), 3);
  await goBack(page).click();
  await page.locator("canvas").first().waitFor();
  assert.equal(await svg(page), picture);

  await set(page, { c: "13" });
  await goBack(page).waitFor();
  await set(page, { c: "14" });
  await page.locator("canvas").first().waitFor();
  assert.equal((await runs(page)).cg.steps, 2);
});

test("a trap that follows every good picture cannot restart the figure for ever", async () => {
  const page = await openFigure("", { init: sabotage });
  await page.evaluate(() => {
    globalThis.traps = (name) => name === "engine_played";
  });
  await set(page, { autoplay: "" });
  await goBack(page).waitFor();
  const count = await instances(page);
  await frames(page, 20);
  assert.equal(await instances(page), count);
});

test("two figures that trap from the start both give up, and leave a third working", async () => {
  const page = await openHost("", { init: sabotage });
  const outcomes = await page.evaluate(() => {
    // The figure that is being drawn is the one whose attributes were last read.
    let drawing;
    globalThis.traps = (name) => name === "engine_render" && drawing.id === "bad";
    document.body.innerHTML = '<cg-viz id="bad"></cg-viz><cg-viz id="bad"></cg-viz><cg-viz></cg-viz>';
    const figures = [...document.querySelectorAll("cg-viz")];
    for (const figure of figures) {
      const { attributes } = figure;
      const get = () => {
        drawing = figure;
        return attributes;
      };
      Object.defineProperty(figure, "attributes", { get });
    }
    return Promise.allSettled(figures.map(({ ready }) => ready)).then((all) =>
      all.map(({ status }) => status),
    );
  });
  assert.deepEqual(outcomes, ["rejected", "rejected", "fulfilled"]);
  await page.locator("cg-viz").last().locator("canvas").first().waitFor();
  assert.ok((await instances(page)) <= 5);
});
