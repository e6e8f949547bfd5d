// Taking a figure away: each way restores what was on screen.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import {
  alerts,
  assertNear,
  attribute,
  CLIPBOARD,
  copied,
  openFigure,
  runs,
  SCENES,
  saved,
  set,
  settle,
  share,
  svg,
} from "./figure.mjs";
import { dragByMouse, openHost, openPage } from "./support.mjs";

/** Markup, quotes, the catalogue's own signs and a blank line. */
const HOSTILE = `</script></title><img src=x onerror="throw 1"> & 'q' $x_1$ %1 \\b{b} <!--\n\n]]> é`;

/** The picture at one size, whatever page it is in. */
function sized(frame) {
  return frame.evaluate(async () => {
    const figure = document.querySelector("cg-viz");
    figure.style.cssText = "width:1000px;max-width:none;--cg-font-size:15px;--cg-max-height:none";
    await figure.ready;
    while (figure.hasAttribute("aria-busy")) await new Promise(requestAnimationFrame);
    return figure.toSVG();
  });
}

/** A figure that the user has zoomed and stepped, with the share fold open. */
async function prepared(scene) {
  const page = await openPage(`scene=${scene}&step=1&open=share`, CLIPBOARD);
  await settle(page);
  const handles = page.locator("[data-handle]");
  if ((await handles.count()) > 0) await dragByMouse(page, handles.last(), { dx: 15, dy: -10, steps: 2 });
  const roaming = page.locator("canvas[tabindex]");
  if ((await roaming.count()) > 0) await roaming.first().press("-");
  await set(page, { caption: HOSTILE });
  return page;
}

for (const scene of SCENES) {
  test(`${scene}: the link and the element restore the same picture, and the SVG is that picture`, async () => {
    const page = await prepared(scene);
    const picture = await sized(page);
    const link = await copied(page, () => share(page, "link"));
    const element = await copied(page, () => share(page, "whole"));
    await page.locator("[data-share=size]").selectOption("screen");
    const file = await saved(page, "svg");
    assert.deepEqual([file.name, String(file.bytes)], [`cgviz-${scene}.svg`, picture]);
    assert.doesNotMatch(picture, /<(image|foreignObject|script|img)\b/);

    await page.goto("about:blank");
    await page.goto(link);
    assert.equal(await sized(page), picture);
    assert.equal(await attribute(page, "open"), null);
    assert.doesNotMatch(element, /\n\n/);
    assert.equal(await sized(await openHost(element)), picture);
  });
}

test("the iframe restores the same picture, without the page around it", async () => {
  const page = await prepared("descent");
  const picture = await sized(page);
  const host = await openHost(await copied(page, () => share(page, "iframe")));
  const frame = host.frames()[1];
  assert.equal(await host.locator("iframe").getAttribute("title"), HOSTILE);
  assert.equal(await sized(frame), picture);
  assert.equal(await frame.locator("nav").isVisible(), false);
});

test("an embedded figure's link leads to the page beside its script, or to its page attribute", async () => {
  const page = await openFigure('open="share" x0="1 2"', CLIPBOARD);
  const link = () => copied(page, () => share(page, "link"));
  assert.equal(await link(), new URL("index.html#scene=descent&x0=1+2&version=1", page.url()).href);
  await set(page, { page: "figures/cg.html#old" });
  assert.equal(await link(), new URL("figures/cg.html#scene=descent&x0=1+2&version=1", page.url()).href);
});

test("saved HTML needs no other file, keeps the caption as text, and can be saved again", async () => {
  const page = await prepared("whitening");
  const [picture, file] = [await sized(page), await saved(page, "html")];
  assert.doesNotMatch(String(file.bytes), /<script src|page="/);
  const copy = await openHost(String(file.bytes));
  assert.equal(await sized(copy), picture);
  assert.equal(await copy.locator("figcaption").textContent(), HOSTILE);
  assert.equal(await copy.title(), HOSTILE.replace(/\s+/g, " "));
  assert.deepEqual([await copy.locator("img").count(), await alerts(copy)], [0, []]);
  await set(copy, { open: "share" });
  assert.equal(await copy.locator("[data-share=link]").isVisible(), false, "it knows no page to link to");
  assert.ok((await saved(copy, "html")).bytes.equals(file.bytes));
});

test("a caption is text in the SVG", async () => {
  const page = await openFigure();
  await set(page, { caption: `${HOSTILE}\u0002` });
  const { errors, text } = await page.evaluate(() => {
    const parsed = new DOMParser().parseFromString(document.querySelector("cg-viz").toSVG(), "image/svg+xml");
    const text = [...parsed.querySelectorAll("text")].map((line) => line.textContent).join(" ");
    return { errors: parsed.querySelectorAll("parsererror, img").length, text };
  });
  assert.equal(errors, 0);
  assert.ok(text.includes(HOSTILE.split("\n")[0]), text);
});

const converter = spawnSync("rsvg-convert", ["--version"]).status === 0;

test("every scene's SVG becomes a PDF of lines and type", {
  skip: !converter && "no rsvg-convert",
}, async () => {
  const page = await openFigure();
  for (const scene of SCENES) {
    await set(page, { scene });
    const input = await svg(page);
    const { status, stdout, stderr } = spawnSync("rsvg-convert", ["-f", "pdf"], {
      input,
      maxBuffer: 2 ** 26,
    });
    const pdf = stdout.toString("latin1");
    assert.deepEqual([status, String(stderr), pdf.slice(0, 4)], [0, "", "%PDF"], scene);
    assert.match(pdf, /\/Length1/, `${scene} has no font`);
    assert.doesNotMatch(pdf, /\/Subtype\s*\/Image/, `${scene} was turned into pixels`);
  }
});

test("the PNG is the SVG's picture at twice its size or more", async () => {
  const page = await openFigure('open="share"');
  const { name, bytes } = await saved(page, "png");
  const drawing = String((await saved(page, "svg")).bytes);
  const compare = async ([png, svg]) => {
    const read = async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(240, 120).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, 240, 120);
      return { width: image.width, data: context.getImageData(0, 0, 240, 120).data };
    };
    const a = await read(`data:image/png;base64,${png}`);
    const b = await read(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    return {
      scale: a.width / b.width,
      unlike: a.data.filter((value, i) => Math.abs(value - b.data[i]) > 90).length,
    };
  };
  const { scale, unlike } = await page.evaluate(compare, [bytes.toString("base64"), drawing]);
  assert.equal(name, "cgviz-descent.png");
  assert.ok(scale >= 2 && unlike < 50, `${scale}× the size, with ${unlike} values unlike`);
});

test("the CSV has a row for every step of every curve", async () => {
  const page = await openFigure('scene="spectrum" methods="sd cg" open="share"');
  const [head, ...rows] = String((await saved(page, "csv")).bytes)
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  for (const [method, { residual }] of Object.entries(await runs(page))) {
    const column = rows
      .filter(([name]) => name === method)
      .map((row) => Number(row[head.indexOf("residual")]));
    assertNear(column, residual, 1e-9 * residual[0], method);
  }
});

test("the video plays, and the playhead is put back", async () => {
  const page = await openFigure('open="share" methods="cg" step="1"', {
    viewport: { width: 420, height: 900 },
  });
  const { name, bytes } = await saved(page, "video");
  assert.match(name, /^cgviz-descent\.(webm|mp4)$/);
  assert.equal(await attribute(page, "step"), "1");
  const width = await page.evaluate(async (data) => {
    const video = Object.assign(document.createElement("video"), { muted: true });
    video.src = URL.createObjectURL(
      new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]),
    );
    await video.play();
    return video.videoWidth;
  }, bytes.toString("base64"));
  assert.ok(width > 400);
});

test("a browser that cannot record says so", async () => {
  const page = await openFigure('open="share"', { init: () => delete window.MediaRecorder });
  await share(page, "video");
  await page.getByRole("status").getByText("cannot record").waitFor();
});
