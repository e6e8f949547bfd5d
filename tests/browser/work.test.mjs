// Long work: in a worker from file://, or in slices where workers are forbidden.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  alerts,
  assertNear,
  attribute,
  field,
  frames,
  openFigure,
  runs,
  set,
  settle,
  word,
} from "./figure.mjs";
import { openHost, takeErrors } from "./support.mjs";

/** Work that lasts far longer than any test, the method to watch, and a change that makes it short. */
const ENDLESS = {
  spectrum: {
    attributes: 'scene="spectrum" family="poisson-2d" n="90000" methods="sd" tol="0" maxiter="100000"',
    method: "sd",
    shorter: { n: "400", maxiter: "30" },
  },
  logistic: {
    attributes: 'scene="logistic" m="4000" n="1000" mu="0" methods="gd" tol="0" maxiter="10000"',
    method: "gd",
    shorter: { m: "500", n: "40", maxiter: "30" },
  },
};

async function openBusy(attributes, policy) {
  const meta = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : "";
  const head = `<!doctype html><html lang="en"><meta charset="utf-8">${meta}<script src="cgviz.js"></script>`;
  return openHost(`${head}<cg-viz ${attributes}></cg-viz>`);
}

const steps = (page, method) =>
  page.evaluate((method) => document.querySelector("cg-viz").runs[method]?.steps ?? 0, method);

/** Waits until the method has taken more steps than it has now. */
async function grows(page, method) {
  const more = ([method, now]) => document.querySelector("cg-viz").runs[method]?.steps > now;
  await page.waitForFunction(more, [method, await steps(page, method)], { polling: 50 });
}

async function workersEnd(page) {
  await Promise.all(page.workers().map((worker) => new Promise((ended) => worker.on("close", ended))));
}

const press = (page, key) => page.getByRole("button", { name: word(key) }).click();

for (const [scene, { attributes, method, shorter }] of Object.entries(ENDLESS)) {
  test(`${scene}: curves grow in a worker, which can be cancelled, run again and replaced`, async () => {
    const page = await openBusy(attributes);
    await grows(page, method);
    await grows(page, method);
    assert.equal(page.workers().length, 1);
    assert.equal(await attribute(page, "aria-busy"), "true");
    const progress = await page.getByRole("progressbar").evaluate((bar) => bar.value);
    assert.ok(progress > 0 && progress < 1, `progress is ${progress}`);

    await press(page, "work.cancel");
    await workersEnd(page);
    const reached = await steps(page, method);
    await frames(page);
    assert.ok(reached > 0 && (await steps(page, method)) === reached);
    assert.equal(await attribute(page, "aria-busy"), null);
    assert.ok(await page.getByText(word("work.cancelled")).isVisible());

    await press(page, "work.again");
    await page.locator("progress[value]").waitFor();
    await set(page, shorter);
    await frames(page);
    assert.equal(await steps(page, method), 30);
    assert.equal(await page.getByRole("progressbar").count(), 0);
    assert.deepEqual(await alerts(page), []);
  });

  test(`${scene}: where a policy forbids workers, the page does the same work in slices`, async () => {
    const page = await openBusy(attributes, "script-src file: 'wasm-unsafe-eval'; worker-src 'none'");
    await grows(page, method);
    await press(page, "work.cancel");
    assert.equal(page.workers().length, 0);
    await set(page, shorter);
    const free = await openFigure(
      `${Object.entries(shorter)
        .map(([name, value]) => `${name}="${value}"`)
        .join(" ")} ${attributes}`,
    );
    assert.deepEqual(await runs(page), await runs(free));
    assert.deepEqual(
      takeErrors(page).filter((error) => !/Content.Security.Policy/i.test(error)),
      [],
    );
  });
}

test("of many quick requests the last is the one shown", async () => {
  const page = await openFigure('scene="spectrum" family="poisson-1d" n="200" methods="cg" open="problem"');
  for (const n of ["5000", "300", "4000", "150"]) await field(page, "n").fill(n);
  await settle(page);
  const direct = await openFigure('scene="spectrum" family="poisson-1d" n="150" methods="cg"');
  assert.deepEqual(await runs(page), await runs(direct));
});

test("leaving the scene or the page's document ends the worker", async () => {
  const page = await openBusy(ENDLESS.spectrum.attributes);
  await set(page, { scene: "descent", tol: null, maxiter: null });
  await workersEnd(page);
  assertNear((await runs(page)).sd.x, [2, 1], 1e-6);

  const other = await openBusy(ENDLESS.spectrum.attributes);
  const figure = await other.locator("cg-viz").elementHandle();
  await figure.evaluate((figure) => figure.remove());
  await workersEnd(other);
  assert.equal(await figure.getAttribute("aria-busy"), null);
});

test("a trap in the worker is reported, and the work can be run again", async () => {
  const page = await openBusy(ENDLESS.logistic.attributes);
  await page.workers()[0].evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await page.getByText("RuntimeError: unreachable").waitFor();
  await press(page, "work.again");
  await page.locator("progress[value]").waitFor();
});
