// Exports that are fit for a slide or for prose, and what Save says in a frame.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CLIPBOARD, copied, openFigure, saved, settle, share } from "./figure.mjs";
import { openHost } from "./support.mjs";

const savedSvg = async (page) => String((await saved(page, "svg")).bytes);
const tick = (page, panel) => page.locator(`.share .chip:has([value=${panel}])`).click();
const rendered = (page, ...call) => page.evaluate((call) => cgviz.render(...call), call);

test("the saved picture has the chosen panels and size, and is the one that render draws", async () => {
  const page = await openFigure('open="share" x0="1 2" caption="Two steps"');
  const figure = { x0: "1 2", caption: "Two steps" };
  assert.equal(await savedSvg(page), await rendered(page, figure, { width: 640, height: 340 }));
  await tick(page, "convergence");
  await page.locator("[data-share=size]").selectOption("page");
  const both = await rendered(page, { ...figure, panels: "main convergence" }, { width: 720 });
  assert.equal(await savedSvg(page), both);
  assert.equal(await page.locator("cg-viz").getAttribute("panels"), null, "the figure is as it was");
});

test("Copy element gives a calm figure, with its picture where scripts do not run", async () => {
  const page = await openFigure(`open="share" x0="1 2" caption='A "zigzag" <b>'`, CLIPBOARD);
  const snippet = await copied(page, () => share(page, "element"));
  assert.doesNotMatch(snippet, /\n\n| open=/);

  const still = await openHost(snippet.replace(/<script.*/, "<!doctype html>"));
  const picture = still.getByRole("img", { name: 'A "zigzag" <b>' });
  assert.equal(await picture.evaluate((image) => image.decode().then(() => image.naturalWidth)), 680);

  const live = await openHost(`<div style="width:700px">${snippet}</div>`);
  await settle(live);
  assert.equal(await live.locator("figure").getAttribute("data-mode"), "play");
  assert.equal(await live.locator("img").isVisible(), false);
  assert.ok((await live.locator("cg-viz").boundingBox()).height <= 560);
});

test("render gives controls=play the height that its pictures have on screen", async () => {
  const page = await openFigure('controls="play"');
  for (const width of [340, 500, 700, 1000]) {
    await page.locator("cg-viz").evaluate((figure, width) => (figure.style.width = `${width}px`), width);
    await settle(page);
    const room = await page.locator(".stages").boundingBox();
    const svg = await rendered(page, { controls: "play" }, { width: room.width });
    const height = Number(/height="([\d.]+)"/.exec(svg)[1]);
    assert.ok(Math.abs(height - room.height) < 6, `${height} and ${room.height} at ${width}`);
  }
});

test("a chosen read-out is copied as LaTeX, and is no picture", async () => {
  const page = await openFigure('scene="directions" open="share"', CLIPBOARD);
  await tick(page, "table");
  await tick(page, "main");
  assert.match(await copied(page, () => share(page, "latex")), /\\begin\{tabular\}\{c+\}.*\\frac/s);
  await share(page, "svg");
  await page.getByRole("status").getByText("no picture").waitFor();
});

test("Save says that it has saved only where downloads cannot be forbidden", async () => {
  const page = await openFigure('open="share"');
  await saved(page, "svg");
  await page.getByRole("status").getByText("Saved.").waitFor();

  const source = new URL("index.html#embed=true&open=share", page.url());
  const host = await openHost(`<iframe sandbox="allow-scripts" src="${source}" width="900" height="900">
    </iframe>`);
  const frame = host.frameLocator("iframe");
  await frame.locator("[data-share=svg]").click();
  await frame.getByRole("status").getByText("forbids downloads").waitFor();
});
