// For everyone: axe-core, the keyboard alone, a screen reader's summary, and a small phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { field, openFigure, presets, SCENES, set, settle, unfold } from "./figure.mjs";
import { dragByMouse, openPage, PHONE } from "./support.mjs";

/** Runs in the page: whatever sticks out of the screen, unless it is inside something that scrolls or clips. */
function overflowing() {
  const width = document.documentElement.clientWidth;
  const contained = ({ parentElement: parent }) =>
    parent && (getComputedStyle(parent).overflowX !== "visible" || contained(parent));
  const wide = [...document.querySelector("cg-viz").shadowRoot.querySelectorAll("*")].filter((element) => {
    const box = element.getBoundingClientRect();
    return box.width > 1 && (box.right > width + 0.5 || box.left < -0.5) && !contained(element);
  });
  const page = document.documentElement.scrollWidth > width || innerWidth > 360 ? ["the page"] : [];
  return [...page, ...wide.slice(0, 3).map((element) => element.outerHTML.slice(0, 100))];
}

for (const scene of SCENES) {
  test(`${scene}: axe-core finds nothing in either theme, with every fold open`, async () => {
    const page = await openPage(`scene=${scene}`);
    await settle(page);
    await unfold(page);
    assert.deepEqual(await violations(page), []);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.waitForFunction(
      () => document.querySelector("cg-viz").shadowRoot.querySelector("figure").style.colorScheme === "dark",
    );
    assert.deepEqual(
      await violations(page, {
        runOnly: ["cat.color"],
        rules: { "color-contrast-enhanced": { enabled: false } },
      }),
      [],
    );
  });

  test(`${scene}: nothing overflows a 360 px phone in any language, and handles suit a thumb`, async () => {
    const page = await openPage(`scene=${scene}`, PHONE);
    await settle(page);
    const all = await presets(page);
    for (const [lang, preset] of [
      ["en", all[0]],
      ["ru", all.at(-1)],
      ["fa", all.at(-2)],
    ]) {
      await set(page, { lang, preset });
      await unfold(page);
      assert.deepEqual(await page.evaluate(overflowing), [], `${preset} in ${lang}`);
      const sizes = await page
        .locator("[data-handle]")
        .evaluateAll((all) => all.map((one) => one.offsetWidth));
      assert.ok(Math.min(...sizes) >= 44);
    }
  });
}

test("axe-core finds nothing with a mistake on show, or with fewer controls", async () => {
  const page = await openFigure('open="problem" methods="magic" caption="A valley"');
  await field(page, "a").fill("1 2; 3");
  await settle(page);
  for (const controls of ["full", "minimal", "play", "none"]) {
    await set(page, { controls });
    assert.deepEqual(await violations(page), [], controls);
  }
});

test("axe-core finds nothing in the tour, in a lifted bowl, or in Step by step on a phone", async () => {
  const cases = {
    "tour=lecture": {},
    "tour=lecture&stop=11&present=true": {},
    "lift=1": {},
    "scene=directions": PHONE,
    "scene=directions&practice=true": PHONE,
  };
  for (const [link, options] of Object.entries(cases)) {
    const page = await openPage(link, options);
    await settle(page);
    assert.deepEqual(await violations(page), [], link);
  }
});

test("Tab reaches every handle and control, and then leaves the figure", async () => {
  const page = await openFigure('open="problem options share"');
  const usable = page.locator("cg-viz :is(button, input, select, textarea, summary, [tabindex])");
  const missed = await usable.filter({ visible: true }).evaluateAll((all) => {
    globalThis.missed = new Set(all);
    for (const one of all) one.addEventListener("focus", () => globalThis.missed.delete(one));
    document.body.append(Object.assign(document.createElement("button"), { id: "after" }));
    return all.length;
  });
  for (let press = 0; press <= missed; press++) await page.keyboard.press("Tab");
  assert.deepEqual(await page.evaluate(() => [...globalThis.missed].map((one) => one.outerHTML)), []);
  assert.equal(await page.evaluate(() => document.activeElement.id), "after");
});

test("a live summary and a handle's name tell a screen reader what a drag did", async () => {
  const page = await openFigure('controls="none"');
  const spoken = page.locator("[aria-live=polite]");
  const before = await spoken.textContent();
  assert.match(before, /Conjugate gradients: 2 steps/);
  await dragByMouse(page, "axis0", { dx: -60, dy: 30 });
  await spoken.filter({ hasNotText: before }).waitFor({ state: "attached" });
  await set(page, { x0: "1.5 2" });
  assert.match(await page.locator("[data-handle=x0]").getAttribute("aria-label"), /\w.*: 1\.5 2$/);
});
