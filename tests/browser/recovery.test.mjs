// What a figure does when the module panics or traps. No input is known to do that, so the tests make it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, attribute, frames, listen, openFigure, runs, set, settle, svg, word } from "./figure.mjs";
import { dragByMouse, openHost, openPage } from "./support.mjs";

/** As `init`: an export panics whenever the global `traps` says so of its name. Counts instances too. */
function sabotage() {
  const { instantiate } = WebAssembly;
  globalThis.instances = 0;
  WebAssembly.instantiate = async (module, imports) => {
    globalThis.instances++;
    const exports = { ...(await instantiate(module, imports)).exports };
    for (const [name, real] of Object.entries(exports).filter(([name]) => /^(engine|job)_/.test(name))) {
      exports[name] = (...values) => {
        if (globalThis.traps?.(name)) exports.panic_on_purpose();
        return real(...values);
      };
    }
    return { exports };
  };
}

const instances = (page) => page.evaluate(() => globalThis.instances);
const goBack = (page) => page.getByRole("button", { name: word("figure.reset") });
const link = (page) => page.getByRole("link", { name: word("figure.reproduce") });

/** Checks that the panic's place and message are on show, as text, and returns the keys of its link. */
async function reported(page) {
  const message = await page.locator(".crash code").textContent();
  assert.match(message, /panicked at src.bindings.panic\.rs:\d+:\d+:\na <deliberate> panic$/);
  const { pathname, hash } = new URL(await link(page).getAttribute("href"));
  assert.match(pathname, /index\.html$/);
  return Object.fromEntries(new URLSearchParams(hash.slice(1)));
}

/** Runs in the page: the next frame panics, and only that one. */
function panicOnce() {
  globalThis.traps = (name) => name === "engine_render" && delete globalThis.traps;
}

test("a panic's message is shown and sent, with a link that opens the same settings", async () => {
  const page = await openFigure('id="mine" scene="whitening" x0="1 4"', { init: sabotage });
  const events = await listen(page);
  await page.evaluate(panicOnce);
  await set(page, { a: "3 2; 2 6" });
  assert.deepEqual(await reported(page), { scene: "whitening", x0: "1 4", a: "3 2; 2 6", version: "1" });
  assert.match((await events())[0].message, /a <deliberate> panic/);
  const opened = await openPage(new URL(await link(page).getAttribute("href")).hash);
  assert.deepEqual(await runs(opened), await runs(page));
});

test("with no page to link to, a panic is shown with the figure's HTML", async () => {
  const page = await openFigure('page="about:blank" x0="1 4"', { init: sabotage });
  await page.evaluate(panicOnce);
  await set(page, { step: "1" });
  assert.match(await page.locator(".crash code").last().textContent(), /<cg-viz x0="1 4" step="1">/);
  assert.equal(await link(page).count(), 0);
});

test("a panic in the worker is shown with its link, and the work can be run again", async () => {
  // The worker is made from a blob, so the first one's source can be given the same sabotage.
  const init = `const RealBlob = Blob;
    globalThis.Blob = class extends RealBlob {
      constructor(parts, options) {
        const traps = ';traps = (name) => name === "job_advance" && self.name;';
        super([${JSON.stringify(`(${sabotage})()`)}, traps, ...parts], options);
      }
    };
    const RealWorker = Worker;
    let made = 0;
    globalThis.Worker = class extends RealWorker {
      constructor(url) {
        super(url, { name: made++ ? "" : "first" });
      }
    };`;
  const page = await openFigure('scene="logistic" methods="cg-pr"', { init });
  await page.getByText(word("work.crashed")).waitFor();
  assert.deepEqual(await reported(page), {
    scene: "logistic",
    methods: "cg-pr",
    version: "1",
  });
  await page.getByRole("button", { name: word("work.again") }).click();
  await settle(page);
  assert.equal((await runs(page))["cg-pr"].stop, "converged");
  assert.equal(await link(page).count(), 0);
});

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
  assert.deepEqual(await alerts(page), [
    `${word("figure.recovered")}RuntimeError: unreachable${word("figure.reproduce")}`,
  ]);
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
  assert.deepEqual(await reported(page), { x0: "1 4", c: "13", version: "1" });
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
