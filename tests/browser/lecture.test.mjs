// The tour, a lecturer's own tour, and the presentation mode.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { alerts, attribute, CLIPBOARD, copied, reaches, SCENES, settle, word } from "./figure.mjs";
import { dragByMouse, openPage } from "./support.mjs";

const count = (page) => page.locator(".tour .count").textContent();
const action = (page, key) => page.locator(`[data-action="${key}"]`).click();

test("a clicker walks the tour through every scene in order, and no stop has a mistake", async () => {
  const page = await openPage("", { reducedMotion: "reduce" });
  await page.getByRole("button", { name: word("page.tour"), exact: true }).click();
  const [stops, scenes] = [Number((await count(page)).split("/")[1]), []];
  for (let stop = 1; stop <= stops; stop++) {
    await settle(page);
    assert.deepEqual([await count(page), await alerts(page)], [`${stop} / ${stops}`, []]);
    scenes.push(await page.locator("figure").getAttribute("data-scene"));
    await page.keyboard.press("PageDown");
  }
  assert.deepEqual([...new Set(scenes)], SCENES);
  await page.keyboard.press("PageUp");
  assert.equal(await count(page), `${stops - 1} / ${stops}`);
});

test("a stop is live, survives a reload as it was left, and the clicker works after a drag", async () => {
  const page = await openPage("tour=lecture&stop=2", { reducedMotion: "reduce" });
  await dragByMouse(page, "x0", { dx: 30 });
  const x0 = await attribute(page, "x0");
  await page.reload();
  await reaches(page, "x0", x0);
  await dragByMouse(page, "x0", { dx: 30 });
  await page.keyboard.press("PageDown");
  assert.match(await count(page), /^3 /);
});

test("a lecturer's own tour is kept as a link and as a file, with its words as text", async () => {
  const words = '<img src=x onerror="throw 1"> & $x$';
  const page = await openPage("x0=1+4", CLIPBOARD);
  await page.getByText(word("tour.build")).click();
  await action(page, "tour.add");
  await page.keyboard.insertText(words);
  await page.locator("nav [data-scene=whitening]").click();
  await action(page, "tour.add");
  const link = await copied(page, () => action(page, "share.link"));
  const [download] = await Promise.all([page.waitForEvent("download"), action(page, "tour.save")]);

  const [linked, filed] = [await openPage(new URL(link).hash), await openPage()];
  const file = {
    name: "tour.json",
    mimeType: "application/json",
    buffer: readFileSync(await download.path()),
  };
  await filed.locator(".builder [type=file]").setInputFiles(file);
  for (const opened of [linked, filed]) {
    await reaches(opened, "x0", "1 4");
    assert.equal(await opened.locator(".tour p").textContent(), words);
    await opened.keyboard.press("PageDown");
    await reaches(opened, "scene", "whitening");
  }
});

test("presenting fits the screen without the controls, and has keys for stepping, help and leaving", async () => {
  const page = await openPage("step=1", { viewport: { width: 1920, height: 1080 }, reducedMotion: "reduce" });
  const menu = page.locator("[data-control=preset]");
  await page.getByRole("button", { name: word("page.present") }).click();
  await settle(page);
  assert.equal(await menu.isVisible(), false);
  const { y, height } = await page.locator("[part=transport]").boundingBox();
  assert.ok(y + height <= 1080, "the transport is below the screen");
  await page.keyboard.press("ArrowRight");
  await reaches(page, "step", "2");
  await page.keyboard.press("?");
  await page.getByRole("dialog").getByRole("button").click();
  await page.keyboard.press("Escape");
  await menu.waitFor();
});

test("on a projector the last line of words is on the screen, however many lines there are", async () => {
  const screen = { viewport: { width: 1920, height: 1080 }, reducedMotion: "reduce" };
  for (const link of ["preset=saddle", "tour=lecture&stop=16", "tour=lecture&stop=17&lang=ru"]) {
    const page = await openPage(`${link}&present=true`, screen);
    await settle(page);
    await page.waitForFunction(() => {
      const box = (selector) =>
        document.querySelector("cg-viz").shadowRoot.querySelector(selector).getBoundingClientRect();
      return box(".messages").bottom <= innerHeight && box(".stages .panel").height > innerHeight / 2;
    });
  }
});

test("a long table follows its lit row", async () => {
  const page = await openPage("scene=directions&preset=five-unknowns", { reducedMotion: "reduce" });
  await page.locator("cg-viz").evaluate((figure) => figure.setAttribute("step", "25"));
  await settle(page);
  const [row, box] = await Promise.all(
    ["tr[aria-current]", ".table"].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(row.y >= box.y && row.y + row.height <= box.y + box.height + 1);
});
