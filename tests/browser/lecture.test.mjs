// The tour, a lecturer's own tour, and the presentation mode.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  alerts,
  attribute,
  CLIPBOARD,
  copied,
  frames,
  reaches,
  SCENES,
  set,
  settle,
  word,
} from "./figure.mjs";
import { dragByMouse, openPage, PHONE } from "./support.mjs";

const count = (page) => page.locator(".tour .count").textContent();
const action = (page, key) => page.locator(`[data-action="${key}"]`).click();

/** The stop and the beat, as the screen shows them. */
const place = async (page) =>
  `${Number.parseInt(await count(page), 10)}.${await page.locator(".beats .played").count()}`;

/** The scene of each stop of the first release. A stop keeps its number and its subject. */
const STOPS = Object.entries({
  descent: 4,
  whitening: 2,
  "gram-schmidt": 2,
  directions: 4,
  preconditioning: 1,
  spectrum: 3,
  nonlinear: 1,
  newton: 3,
  logistic: 1,
}).flatMap(([scene, stops]) => Array(stops).fill(scene));

/** Runs in the page: what a class would find wrong with the slide. */
function faultsOfSlide() {
  const root = document.querySelector("cg-viz").shadowRoot;
  const size = (element) => Number.parseFloat(getComputedStyle(element).fontSize);
  const sentence = document.querySelector(".sentence");
  const blocks = [...root.querySelectorAll(".block")];
  const wanted = document.querySelector("cg-viz").getAttribute("panels");
  return [
    size(sentence) < innerHeight / 30 && "the sentence is small",
    [document.querySelector("h1"), ...blocks].some((other) => size(other) >= size(sentence)) &&
      "other text is larger",
    sentence.textContent.includes("lecture.") && "the sentence is missing",
    document.documentElement.scrollHeight > innerHeight && "something is below the screen",
    blocks.some((block) => block.scrollHeight > block.clientHeight + 2) && "a read-out is cut off",
    blocks.map((block) => block.dataset.block).join(" ") !== wanted && `the panels are not ${wanted}`,
  ].filter(Boolean);
}

test("a clicker walks every beat of the 21 stops, and each fits a small projector with no mistake", async () => {
  const page = await openPage("present=true", {
    viewport: { width: 1024, height: 768 },
    reducedMotion: "reduce",
  });
  await page.keyboard.press("t");
  const [scenes, beats] = [[], []];
  while ((await place(page)) !== beats.at(-1)) {
    await settle(page);
    beats.push(await place(page));
    assert.deepEqual(
      [...(await alerts(page)), ...(await page.evaluate(faultsOfSlide))],
      [],
      await place(page),
    );
    scenes[Number.parseInt(await place(page), 10) - 1] = await page
      .locator("figure")
      .getAttribute("data-scene");
    await page.keyboard.press("PageDown");
  }
  assert.deepEqual(scenes, STOPS);
  assert.deepEqual([...new Set(scenes)], SCENES);
  assert.ok(
    STOPS.every((_, stop) => beats.includes(`${stop + 1}.2`)),
    "every stop has several beats",
  );
  await page.keyboard.press("PageUp");
  assert.equal(await place(page), beats.at(-2));
  await page.keyboard.press("[");
  assert.equal(await count(page), "20 / 21");
});

/** Records each value that an attribute takes from now on. */
function watch(page, name) {
  return page.evaluateHandle((name) => {
    const [figure, seen] = [document.querySelector("cg-viz"), []];
    new MutationObserver(() => seen.push(Number(figure.getAttribute(name)))).observe(figure, {
      attributeFilter: [name],
    });
    return seen;
  }, name);
}

test("a press plays one beat and waits, and numbers glide from one beat to the next", async () => {
  const page = await openPage("tour=lecture&stop=4");
  const steps = await watch(page, "step");
  await page.keyboard.press("PageDown");
  await reaches(page, "step", "2");
  assert.ok((await steps.jsonValue()).filter((step) => step > 1 && step < 2).length > 3);
  await frames(page);
  assert.deepEqual([await place(page), await attribute(page, "step")], ["4.2", "2"]);

  const fixed = await openPage("tour=lecture&stop=3");
  const sizes = await watch(fixed, "stepsize");
  await fixed.keyboard.press("PageDown");
  await reaches(fixed, "stepsize", "0.2");
  const seen = await sizes.jsonValue();
  assert.ok(seen.length > 5 && seen.every((size, i) => size >= (seen[i - 1] ?? 0)), String(seen));
});

test("a beat plays none of the steps before the one that it begins from", async () => {
  const page = await openPage("tour=lecture&stop=10");
  const steps = await watch(page, "step");
  await page.keyboard.press("PageDown");
  await reaches(page, "step", "4");
  const seen = await steps.jsonValue();
  assert.ok(seen.length > 3 && seen.every((step) => step >= 3), String(seen));
});

test("a beat can be grabbed in mid-motion, and under reduced motion it cuts", async () => {
  const page = await openPage("tour=lecture&stop=3");
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => document.querySelector("cg-viz").getAttribute("stepsize") > 0.031);
  await page.locator(".stages canvas").dispatchEvent("pointerdown", { button: 2 });
  const held = await attribute(page, "stepsize");
  await frames(page);
  assert.ok(held < 0.2 && held === (await attribute(page, "stepsize")), held);

  const still = await openPage("tour=lecture&stop=4", { reducedMotion: "reduce" });
  const steps = await watch(still, "step");
  await still.keyboard.press("PageDown");
  await frames(still);
  assert.deepEqual(await steps.jsonValue(), [2]);
});

test("a beat is live, survives a reload as it was left, and the clicker works after a drag", async () => {
  const page = await openPage("tour=lecture&stop=2&beat=3", { reducedMotion: "reduce" });
  await dragByMouse(page, "x0", { dx: 30 });
  const x0 = await attribute(page, "x0");
  await page.reload();
  await reaches(page, "x0", x0);
  assert.equal(await place(page), "2.3");
  await dragByMouse(page, "x0", { dx: 30 });
  await page.keyboard.press("PageDown");
  assert.equal(await place(page), "2.4");
  await page.getByRole("button", { name: word("tour.leave") }).click();
  await page.locator("[data-control=preset]").waitFor();
});

test("a lecturer's own tour has beats, headlines and mathematics", async () => {
  const page = await openPage("tour=lecture", { ...CLIPBOARD, reducedMotion: "reduce" });
  await page.getByText(word("tour.build")).click();
  await action(page, "tour.add");
  await page.locator(".builder .headline").fill("Why \\(\\kappa\\)?");
  await set(page, { x0: "1 4" });
  await action(page, "tour.add-beat");
  await page.keyboard.insertText("Now \\(x_0^2\\) costs $5.");
  const link = await copied(page, () => action(page, "share.link"));
  const opened = await openPage(new URL(link).hash);
  assert.equal(await opened.locator("h1 math").count(), 1);
  await opened.keyboard.press("PageDown");
  await reaches(opened, "x0", "1 4");
  assert.deepEqual([await count(opened), await opened.locator(".sentence msubsup").count()], ["1 / 1", 1]);
  assert.match(await opened.locator(".sentence").textContent(), /costs \$5\.$/);
});

test("on a phone the picture and Play are on the first screen, and both worlds with them", async () => {
  const page = await openPage("", { ...PHONE, viewport: { width: 375, height: 667 } });
  for (const scene of SCENES) {
    await page.evaluate((scene) => location.assign(`#scene=${scene}`), scene);
    await settle(page);
    const { y, height } = await page.locator("cg-viz .play").boundingBox();
    assert.ok(y + height <= 667, `${scene}: Play ends at ${y + height}`);
  }
});

test("a lecturer's own tour is kept as a link and as a file, with its words as text", async () => {
  const words = '<img src=x onerror="throw 1"> & $x$';
  const page = await openPage("tour=lecture", CLIPBOARD);
  await page.getByText(word("tour.build")).click();
  await page.locator("[data-control=preset]").waitFor();
  await set(page, { x0: "1 4" });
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
  for (const link of ["preset=saddle", "scene=spectrum&preset=rounding", "scene=nonlinear&lang=ru"]) {
    const page = await openPage(`${link}&present=true`, screen);
    await settle(page);
    await page.waitForFunction(() => {
      const box = (selector) =>
        document.querySelector("cg-viz").shadowRoot.querySelector(selector).getBoundingClientRect();
      return box(".messages").bottom <= innerHeight && box(".stages .panel").height > innerHeight / 2;
    });
  }
});

test("on a small projector the bar with Lift keeps to one row", async () => {
  for (const link of ["lang=en", "lang=ru", "scene=nonlinear"]) {
    const page = await openPage(link, { viewport: { width: 1024, height: 768 } });
    const [first, last] = await Promise.all(
      ["preset", "lift"].map((name) => page.locator(`[data-control=${name}]`).boundingBox()),
    );
    assert.ok(last.y < first.y + first.height, link);
  }
});

test("Play closes in after a drag, but not on a view that a script has set since", async () => {
  const page = await openPage();
  await dragByMouse(page, "x0", { dx: 30 });
  assert.equal(await attribute(page, "inward"), "later");
  await page.locator("cg-viz .play").click();
  await page.locator("[data-handle=x0]").waitFor({ state: "hidden" });
  await set(page, { view: "0 0.5 14 8" });
  await page.locator("[data-handle=x0]").waitFor();
  assert.equal(await attribute(page, "inward"), null);
});

test("on a phone the listing follows its lit line", async () => {
  const page = await openPage("tour=lecture&stop=11&beat=3", {
    viewport: { width: 375, height: 667 },
    reducedMotion: "reduce",
  });
  await page.keyboard.press("PageDown");
  await settle(page);
  const listing = page.locator("[data-block=listing]");
  const [line, box] = [await listing.locator("[aria-current]").boundingBox(), await listing.boundingBox()];
  assert.ok(line.y >= box.y && line.y + line.height <= box.y + box.height + 1);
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
