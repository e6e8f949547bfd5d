// The page's address holds its figure.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, attribute, reaches, runs, SCENES, set, settle, svg, word } from "./figure.mjs";
import { dragByMouse, handle, nextFrame, openPage } from "./support.mjs";

const keys = (page) => page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
const visit = (page, scene) => page.locator("nav a").nth(SCENES.indexOf(scene)).click();

async function reload(page) {
  await page.reload();
  await page.evaluate(() => document.querySelector("cg-viz").ready);
  await settle(page);
}

test("a reload straight after a drag loses nothing", async () => {
  const page = await openPage("step=3&overlay=true&open=options");
  await dragByMouse(page, "axis0", { dx: -30, dy: 20 });
  await handle(page, "x0").press("ArrowUp");
  const picture = await svg(page);
  await reload(page);
  assert.equal(await svg(page), picture);
  assert.equal(await attribute(page, "open"), "options");
});

test("the address follows a script's changes too, and carries the version", async () => {
  const page = await openPage();
  await set(page, { x0: "1 2" });
  await page.waitForURL(/x0=1\+2/);
  assert.deepEqual(await keys(page), { x0: "1 2", version: "1" });
});

test("back and forward go between scenes, each as it was left; a drag adds no entry", async () => {
  const page = await openPage();
  await dragByMouse(page, "x0", { dx: 40 });
  const first = await svg(page);
  await visit(page, "whitening");
  await nextFrame(page);
  assert.equal(await attribute(page, "x0"), null);
  await dragByMouse(page, "x0", { dx: 20 });
  const second = await svg(page);
  await page.goBack();
  await reaches(page, "scene", null);
  await nextFrame(page);
  assert.equal(await svg(page), first);
  await page.goForward();
  await reaches(page, "scene", "whitening");
  await nextFrame(page);
  assert.equal(await svg(page), second);
});

test("editing the address changes the figure, and what it leaves out goes back to the default", async () => {
  const page = await openPage("methods=gd");
  await page.evaluate(() => location.assign("#x0=1+2"));
  await reaches(page, "x0", "1 2");
  assert.deepEqual(Object.keys(await runs(page)), ["sd", "cg"]);
});

test("unknown keys are ignored, and none becomes an attribute", async () => {
  const page = await openPage(
    "x0=1+2&colour=red&onclick=alert(1)&style=display:none&page=elsewhere&%&=&a%20b=1",
  );
  assert.deepEqual(await alerts(page), []);
  assert.deepEqual((await runs(page)).cg.path[0], [1, 2]);
  for (const name of ["colour", "onclick", "style"]) assert.equal(await attribute(page, name), null);
  assert.match(await attribute(page, "page"), /index\.html$/);
});

test("a bad value gives a message and the default, and the good ones still count", async () => {
  const usual = await runs(await openPage("x0=1+2"));
  for (const bad of [
    "scene=nowhere",
    "preset=none",
    "a=1+2%3B3",
    "methods=magic",
    "step=-1",
    "view=0+0+0+0",
  ]) {
    const page = await openPage(`x0=1+2&${bad}`);
    assert.equal((await alerts(page)).length, 1, bad);
    assert.deepEqual(await runs(page), usual, bad);
    await page.close();
  }
});

test("a link of a newer version is shown as far as it can be, with a message", async () => {
  const page = await openPage("x0=1+2&version=2");
  assert.equal(await page.getByRole("alert").textContent(), word("share.newer", "2"));
  assert.deepEqual((await runs(page)).cg.path[0], [1, 2]);
  assert.equal((await keys(page)).version, "2");
  await dragByMouse(page, "x0", { dx: 20 });
  assert.deepEqual(await alerts(page), []);
});

test("however fast the edits come, the address is written less often than Safari allows", async () => {
  const page = await openPage();
  const [writes, seconds] = await page.evaluate(() => {
    const [figure, start, { replaceState }] = [document.querySelector("cg-viz"), performance.now(), history];
    let writes = 0;
    history.replaceState = (...values) => {
      writes++;
      replaceState.apply(history, values);
    };
    for (let step = 0; step < 300; step++) {
      figure.setAttribute("step", `${step}`);
      figure.dispatchEvent(new Event("change"));
    }
    return [writes, (performance.now() - start) / 1000];
  });
  assert.ok(writes <= 40 + 2 * seconds, `${writes} writes`);
  await page.waitForURL(/step=299/);
});
