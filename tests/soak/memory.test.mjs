// Nothing grows with the number of frames drawn or of figures that have come and gone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openHost } from "../browser/support.mjs";

/** What is held after garbage collection: the module's memory and the script's heap in bytes, nodes and listeners. */
async function held(page) {
  const session = await page.context().newCDPSession(page);
  for (let round = 0; round < 2; round++) await session.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
  const module = await page.evaluate(async () => cgviz.internals.memoryBytes(await cgviz.internals.load()));
  return { module, heap, nodes, listeners };
}

/** The heap's allowance is for compiled code; a leak of one figure in ten would pass the others. */
function assertSteady(before, after) {
  for (const [name, most] of Object.entries({ module: 2 ** 17, heap: 2 ** 20, nodes: 400, listeners: 100 })) {
    assert.ok(after[name] - before[name] <= most, `${name} grew from ${before[name]} to ${after[name]}`);
  }
}

test("500 figures added and removed leave nothing behind", async () => {
  const page = await openHost('<div style="width:200px"></div>');
  const cycle = (count) =>
    page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) {
        const figure = document.createElement("cg-viz");
        figure.setAttribute("scene", ["descent", "whitening", "gram-schmidt"][i % 3]);
        figure.setAttribute("controls", i % 10 ? "none" : "full");
        document.querySelector("div").append(figure);
        await figure.ready;
        figure.remove();
      }
      await new Promise(requestAnimationFrame);
    }, count);
  await cycle(30);
  const before = await held(page);
  await cycle(500);
  assertSteady(before, await held(page));
});

test("10,000 frames leave nothing behind", async () => {
  // The test is the screen's clock, so that the frames do not take three minutes.
  const init = () => {
    const waiting = [];
    globalThis.nextFrame = () => waiting.splice(0).forEach((callback) => void callback(performance.now()));
    globalThis.takeClock = () => {
      window.requestAnimationFrame = (callback) => waiting.push(callback);
    };
  };
  const page = await openHost('<cg-viz controls="none" maxiter="8" style="width:120px"></cg-viz>', { init });
  await page.evaluate(() => globalThis.takeClock());
  const draw = (count) =>
    page.evaluate(async (count) => {
      const figure = document.querySelector("cg-viz");
      const x0 = figure.shadowRoot.querySelector("[data-handle=x0]");
      let changes = 0;
      for (let frame = 0; frame < count; frame++) {
        const before = x0.ariaLabel;
        figure.setAttribute("x0", `${-4 + ((frame / 1000) % 1)} 0`);
        figure.setAttribute("a", `2 -3; -3 ${8 + Math.sin(frame)}`);
        await (frame % 500 ? 0 : new Promise((resume) => setTimeout(resume, 20)));
        globalThis.nextFrame();
        if (x0.ariaLabel !== before) changes++;
      }
      return changes;
    }, count);
  await draw(500);
  const before = await held(page);
  assert.ok((await draw(10_000)) > 9900, "the frames were not drawn");
  assertSteady(before, await held(page));
});
