import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { serve } from "../../scripts/lib/server.mjs";
import { assertDrags, copyExample, screenshot, shownFigure, visit } from "./support.mjs";

const { server, address } = await serve(copyExample("iframe", { "index.html": "index.html" }), 0);
after(() => server.close());

async function openCourse() {
  const page = await visit(`${address}course.html`);
  const frame = page.frameLocator("iframe");
  return { page, frame, figure: await shownFigure(frame) };
}

test("sandboxed iframe: shows the figure alone, drags, and leaves the host's history alone", async () => {
  const { page, frame, figure } = await openCourse();
  assert.equal(await figure.evaluate(() => origin), "null");
  assert.equal(await figure.getAttribute("x0"), "-2 -2");
  assert.equal(await frame.locator("nav").isVisible(), false);
  const place = () => page.evaluate(() => [location.href, history.length]);
  const before = await place();
  await assertDrags(figure);
  assert.deepEqual(await place(), before);
  await screenshot(page, "iframe");
  const spill = await figure.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  assert.equal(spill, 0, "the frame has a scroll bar");
});

test("sandboxed iframe: every scene finishes its work", async () => {
  const { frame, figure } = await openCourse();
  for (const scene of await figure.evaluate(async () => (await cgviz.internals.load()).scenes())) {
    await figure.evaluate((_, scene) => location.replace(`#scene=${scene}&embed=true`), scene);
    await frame.locator(`cg-viz:not([aria-busy]) figure[data-scene="${scene}"]`).waitFor();
    assert.deepEqual(await figure.locator("[role=alert]:visible").allInnerTexts(), [], scene);
    assert.equal(await figure.locator(".work").isVisible(), false, scene);
  }
});

test("sandboxed iframe: a figure can be exported", async () => {
  const { page, figure } = await openCourse();
  await figure.evaluate(() => location.replace("#scene=descent&open=share&embed=true"));
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    figure.locator("[data-share=svg]").click(),
  ]);
  assert.match(readFileSync(await download.path(), "utf8"), /<svg /);
});
