// The built lesson: what it says of its figures, and how it reads with scripts and without.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { LANGUAGES, sourceOf } from "../../scripts/build/lesson/languages.mjs";
import { DIST } from "../../scripts/lib/paths.mjs";
import { violations } from "./axe.mjs";
import { alerts, SCENES } from "./figure.mjs";
import { dragByMouse, handle, nextFrame, openHost, openPage, PHONE } from "./support.mjs";

const STILL = { reducedMotion: "reduce" };

const built = (lang) => readFileSync(join(DIST, LANGUAGES[lang].file), "utf8");
/** A copy in another folder, as a reader would have saved it. */
const openLesson = (lang = "en", options = {}) => openHost(built(lang), { ...STILL, ...options });
const says = (words) => assert.ok(sourceOf("en").includes(words), `The lesson does not say: ${words}`);

/** The figure's runs, after a click on the phrase with these attributes if there are any. */
async function runsOf(page, id, phrase) {
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  await figure.evaluate((figure) => figure.ready);
  if (phrase) await page.locator(`cg-link[for="${id}"]${phrase}`).click();
  await nextFrame(page);
  await page.locator(`#${id}:not([aria-busy="true"])`).waitFor();
  return figure.evaluate((figure) => figure.runs);
}

/** Runs in the page. */
function places() {
  const blocks = [...document.querySelectorAll("main > :not(nav)")];
  return blocks.map((block) => Math.round(block.getBoundingClientRect().top + scrollY));
}

test("the step counts in the prose are those of its figures", async () => {
  const page = await openLesson();
  const race = await runsOf(page, "fig-race");
  says(`needs ${race.sd.steps} steps. The other, *conjugate gradients*, needs two`);
  says(`it takes ${race.sd.steps} steps`);
  assert.equal(race.cg.steps, 2);
  const height = async (h) => (await runsOf(page, "fig-fixed", `[stepsize="${h}"]`)).gd.f;
  const [slow, best, wild] = [await height(0.05), await height(0.2), await height(0.225)];
  assert.ok(best.at(-1) < slow.at(-1) && wild.at(-1) > wild.at(-2) && wild.at(-1) > wild[0]);
  assert.equal((await runsOf(page, "fig-space")).cg.steps, 3);
  assert.equal((await runsOf(page, "fig-roots")).cg.steps, 4);
  assert.ok((await runsOf(page, "fig-rounding")).cg.steps > 60);
  assert.ok((await runsOf(page, "fig-rounding", "[reorthogonalise]")).cg.steps <= 60);
  const bend = await runsOf(page, "fig-bend");
  says(`in ${bend["cg-pr-plus"].steps} steps. Steepest descent is still on its way after ${bend.sd.steps}.`);
  assert.equal(bend.sd.stop, "iteration-limit");
  const flat = (await runsOf(page, "fig-newton", '[preset="flat"]')).newton.path;
  assert.ok(Math.abs(flat[1][0] / flat[0][0] - 2 / 3) < 1e-12);
  const far = (await runsOf(page, "fig-newton", '[preset="overshoot"]')).newton.path;
  assert.ok(far[0][0] > 1 && Math.abs(far[1][0] + far[0][0] ** 3) < 1e-12);
  const fit = await runsOf(page, "fig-fit");
  assert.deepEqual([fit.gd.stop, fit.sd.stop], ["iteration-limit", "iteration-limit"]);
  says(`done after ${fit.sd.steps} steps. Polak–Ribière needs ${fit["cg-pr"].steps} and`);
  says(`Fletcher–Reeves ${fit["cg-fr"].steps},`);
  says(`down to ${(await runsOf(page, "fig-fit", '[preset="mu-1-restart-20"]'))["cg-fr"].steps}.`);
});

test("a start dragged in one figure is the start in the next, and in its full scene", async () => {
  const page = await openLesson();
  await dragByMouse(page, handle(page.locator("#fig-race"), "x0"), { dx: 40, dy: -90 });
  const start = await page.locator("#fig-race").getAttribute("x0");
  const starts = await page.locator("[sync]").evaluateAll((all) => all.map((figure) => figure.x0));
  assert.deepEqual(new Set(starts), new Set([start]));
  await page.locator("#fig-beta + figcaption .scene").click();
  await page.locator('nav [data-scene="directions"][aria-current]').waitFor();
  const opened = await page.locator("cg-viz").evaluate(({ x0, controls }) => ({ x0, controls }));
  assert.deepEqual(opened, { x0: start, controls: null });
});

test("each exercise opens in Practice", async () => {
  const links = [...sourceOf("en").matchAll(/\]\(index\.html#([^)]*)\)/g)];
  assert.ok(links.length >= 4);
  for (const [, link] of links) {
    const page = await openPage(link);
    await page.locator('[data-control="guess"]').waitFor();
    assert.deepEqual((await alerts(page)).filter(Boolean), [], link);
    await page.close();
  }
});

test("the page links to the lesson in its language, and each scene to a section", async () => {
  const page = await openPage("lang=ru");
  for (const scene of SCENES) {
    await page.locator(`nav [data-scene="${scene}"]`).click();
    assert.equal(await page.locator(".section-link").getAttribute("href"), `lesson.ru.html#${scene}`);
    says(`{#${scene}}`);
  }
  for (const [lang, { file }] of Object.entries(LANGUAGES)) {
    await page.locator(".settings select").selectOption(lang);
    assert.equal(await page.locator(".lesson-link").getAttribute("href"), file);
  }
});

for (const [lang, screen] of [
  ["en", {}],
  ["en", PHONE],
  ["ru", PHONE],
  ["fa", PHONE],
]) {
  const where = screen === PHONE ? "on a phone" : "on a desk";
  test(`${lang}, ${where}: nothing moves or sticks out, and every figure starts and has its handles`, async () => {
    const scriptless = built(lang).replace(/<script>.*<\/script>/s, "");
    const before = await openHost(scriptless, { ...screen, ready: false });
    await before.evaluate(() => document.fonts.ready);
    const page = await openLesson(lang, screen);
    for (const figure of await page.locator("cg-viz").all()) {
      await figure.scrollIntoViewIfNeeded();
      const [id, handles, spill] = await figure.evaluate(async (figure) => {
        await figure.ready;
        const inner = figure.shadowRoot.querySelector("figure").getBoundingClientRect();
        return [figure.id, figure.handles, inner.bottom - figure.getBoundingClientRect().bottom];
      });
      assert.ok(spill < 1, `${id} runs ${spill} px into its caption`);
      for (const name of handles?.split(" ") ?? []) await handle(figure, name).waitFor();
    }
    assert.deepEqual((await alerts(page)).filter(Boolean), []);
    assert.deepEqual(await page.evaluate(places), await before.evaluate(places));
    const wide = await page.evaluate(() => {
      for (const proof of document.querySelectorAll("details")) proof.open = true;
      const boxes = [...document.querySelectorAll("html, main p, .display")];
      return boxes
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.textContent.slice(0, 60));
    });
    assert.deepEqual(wide, []);
  });
}

test("without scripts every figure has a picture in the reader's theme, and nothing is fetched", async () => {
  const page = await openLesson("en", { javaScriptEnabled: false, ready: false, colorScheme: "dark" });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.reload();
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("data:")),
    [page.url()],
  );
  const stills = await page
    .locator("cg-viz img")
    .evaluateAll((all) => all.map((img) => [img.naturalWidth, img.currentSrc.includes("%2314181f")]));
  assert.deepEqual(stills, Array(sourceOf("en").split("<cg-viz").length - 1).fill([679, true]));
  await page.close();
});

test("symbols have the inks of the figures, and axe-core finds nothing, in both themes", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await openLesson("en", { colorScheme });
    const inks = await page.evaluate(() => {
      const drawn = document.querySelector("cg-viz").shadowRoot.querySelector("figure");
      const probe = drawn.appendChild(document.createElement("span"));
      return ["sd", "cg", "cd", "first", "second", "third"].map((ink) => {
        probe.style.color = `var(--${ink})`;
        return [probe, document.querySelector(`.ink-${ink}`)].map((one) => getComputedStyle(one).color);
      });
    });
    for (const [drawn, written] of inks) assert.equal(written, drawn);
    assert.deepEqual(await violations(page), []);
  }
});

test("printing covers no caption, unfolds the proofs, and folds them again", async () => {
  const page = await openLesson();
  await page.emulateMedia({ media: "print" });
  const [picture, caption] = await Promise.all(
    ["#fig-race figure", "#fig-race + figcaption"].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(picture.y + picture.height <= caption.y + 1);
  const folded = () => page.locator("main > details:not([open])").count();
  const all = await folded();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await folded(), 0);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.ok(all > 5 && (await folded()) === all);
});
