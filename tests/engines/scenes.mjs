// The test of every scene, for any browser that can open a page, run a script and drag.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { BUILD, DIST, SCREENSHOTS } from "../../scripts/lib/paths.mjs";

/**
 * @typedef {object} Browser
 * @property {(url: string) => Promise<unknown>} open
 * @property {(script: () => unknown) => Promise<any>} evaluate
 * @property {(way: { x: number, y: number }[]) => Promise<unknown>} drag presses at the first point, and lets go at the last
 * @property {() => Promise<Uint8Array>} screenshot a PNG
 */

export const WINDOW = { width: 1280, height: 1000 };
const WORK_MS = 120_000;

/**
 * @param {import("node:test").TestContext} t
 * @param {string} name
 * @param {Browser} browser
 */
export async function testScenes(t, name, browser) {
  // WebKit's driver can neither run a script before the page's own nor report an exception.
  const file = join(BUILD, "watched.html");
  const page = readFileSync(join(DIST, "index.html"), "utf8");
  writeFileSync(file, page.replace("</title>", `</title><script>(${watch})()</script>`));
  await browser.open(pathToFileURL(file).href);
  const scenes = await browser.evaluate(async () => {
    const core = await cgviz.internals.load();
    return core.scenes().map((scene) => ({ scene, sized: core.attributes(scene).includes("n") }));
  });
  const large = scenes.filter(({ sized }) => sized);
  assert.ok(large.length > 0, "no scene has long work");
  const cases = [
    ...scenes.map(({ scene }) => ({ title: scene, scene, link: "" })),
    ...large.map(({ scene }) => ({ title: `${scene}-large`, scene, link: "&n=600", long: true })),
    { title: "lifted", scene: "descent", link: "&lift=1&step=1" },
    { title: "in-prose", scene: "whitening", link: "&controls=play&panels=real+round+pair" },
    { title: "homework", scene: "directions", link: "&preset=bfgs-by-hand" },
    { title: "dark-persian", scene: "directions", link: "&lang=fa&theme=dark" },
  ];

  for (const { title, scene, link, long } of cases) {
    await t.test(title, async () => {
      // The query makes each a new document.
      await browser.open(`${pathToFileURL(file)}?${title}#scene=${scene}${link}`);
      const before = await settled(browser);
      writeFileSync(join(SCREENSHOTS, `${name}-${title}.png`), await browser.screenshot());
      if (long) assert.ok(before.replies > 0, "no worker did the work");
      assert.equal(before.scene, scene);
      assert.ok(before.colours > 20, "the picture is blank");
      assert.equal(before.overflow, 0, "the page is wider than the window");

      const { x, y } = await browser.evaluate(grip);
      await browser.drag([0, 1, 2, 3, 4].map((step) => ({ x: x - 12 * step, y: y - 6 * step })));
      const after = await settled(browser);
      assert.ok(after.changes > before.changes, "the drag sent no change event");
      assert.notDeepEqual(after.attributes, before.attributes);
      assert.notEqual(after.pixels, before.pixels, "the picture did not follow the drag");
    });
  }
}

/**
 * Waits until no work is left, checks that nothing went wrong, and describes the figure.
 * @param {Browser} browser
 */
async function settled(browser) {
  const deadline = Date.now() + WORK_MS;
  let state = await browser.evaluate(inspect);
  while (state.busy && Date.now() < deadline) {
    await sleep(200);
    state = await browser.evaluate(inspect);
  }
  assert.deepEqual(state.errors, []);
  assert.equal(state.unfinished, false, "the work did not finish");
  return state;
}

/** Runs in the page, before its scripts. */
function watch() {
  const seen = { errors: [], changes: 0, replies: 0 };
  globalThis.seen = seen;
  addEventListener("error", (event) => seen.errors.push(event.message ?? event.detail?.message), true);
  addEventListener("unhandledrejection", (event) => seen.errors.push(String(event.reason)));
  addEventListener("change", () => seen.changes++);
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => data.reply && seen.replies++);
    }
  };
}

/** Runs in the page. */
async function inspect() {
  const figure = document.querySelector("cg-viz");
  await figure.ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const root = figure.shadowRoot;
  const pixels = [...root.querySelectorAll(".stages canvas")].map(
    (canvas) =>
      new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer),
  );
  return {
    ...seen,
    scene: root.querySelector("figure").dataset.scene,
    busy: figure.hasAttribute("aria-busy"),
    unfinished: !root.querySelector(".work").hidden,
    attributes: [...figure.attributes].map(({ name, value }) => `${name}=${value}`),
    colours: Math.min(...pixels.map((values) => new Set(values).size)),
    pixels: pixels.map((values) => values.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0)).join(),
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  };
}

/** Runs in the page. Where to press: on a handle, or in a scene without one on the chart, which scrubs. */
function grip() {
  const root = document.querySelector("cg-viz").shadowRoot;
  const target = ["[data-handle=x0]", "[data-handle]", "[data-backdrop=scrub]"]
    .map((selector) => root.querySelector(selector))
    .find(Boolean);
  target.closest(".panel").scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}
