// Links of version 1 as people may have kept them. They are frozen: add to them, but never edit one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, assertNear, runs, SCENES, settle } from "./figure.mjs";
import { openPage } from "./support.mjs";

/** Each link, with a check of its runs and of the words on screen. The values are known from elsewhere. */
const SAMPLES = {
  "scene=descent&a=3+2%3B+2+6&b=2+-8&x0=-2+-2&methods=sd+cg&step=1&view=0+-1+10+8&version=1": (
    { sd, cg },
    words,
  ) => {
    assertNear(cg.path.flat(), [-2, -2, 2 / 25, -46 / 75, 2, -2], 1e-12);
    assertNear(sd.path[1], cg.path[1], 1e-12);
    assert.match(words, /Step 1 of/);
  },
  "scene=descent&preset=fixed-step&caption=x%C2%B2+%2B+10y%C2%B2&theme=dark": ({ gd }, words) => {
    assertNear(gd.path[1], [-4 * 0.97, 2 * 0.7], 1e-12);
    assert.match(words, /x² \+ 10y²/);
  },
  "scene=whitening&a=4+0%3B+0+25&b=4+25&x0=0+0&u=1+0&v=0+1&version=1": ({ cg }, words) => {
    assertNear(cg.x, [1, 1], 1e-12);
    assert.match(words, /0\.5 0 0 0\.2/);
    assert.match(words, /are conjugate/);
  },
  "scene=gram-schmidt&u0=2+0&u1=3+4&product=a&a=2+1%3B+1+2&version=1": (_, words) => {
    // β = u₁ᵀAu₀ / u₀ᵀAu₀ = 20/8, so d₁ = (3, 4) − 2.5 (2, 0).
    assert.match(words, /20\/8/);
    assert.match(words, /\(−2, 4\)/);
  },
  "scene=directions&a=2+-1%3B+-1+2&b=1+0&x0=0+0&methods=cg&notation=gpq&version=1": ({ cg }) => {
    assert.deepEqual(cg.exact.alpha, ["1/2", "2/3"]);
    assert.deepEqual(cg.exact.path.at(-1), ["2/3", "1/3"]);
  },
  "scene=preconditioning&a=1+0%3B+0+100&b=1+100&x0=-3+0&precond=jacobi&methods=cg+pcg&version=1": ({
    cg,
    pcg,
  }) => {
    assert.deepEqual([cg.steps, pcg.steps], [2, 1]);
    assertNear(pcg.x, [1, 1], 1e-12);
  },
  "scene=spectrum&family=clustered&n=60&mu=1&l=10&clusters=3&spread=0&seed=7&methods=cg&version=1": (
    { cg },
    words,
  ) => {
    assert.deepEqual([cg.steps, cg.stop], [3, "converged"]);
    assert.match(words, /distinct eigenvalues: 3/);
  },
  "scene=nonlinear&f=%281-x%29%5E2+%2B+100%28y-x%5E2%29%5E2&x0=-1.2+1&methods=bfgs&linesearch=wolfe&version=1":
    ({ bfgs }) => {
      assertNear(bfgs.f[0], 24.2, 1e-12);
      assertNear(bfgs.x, [1, 1], 1e-5);
    },
  "scene=newton&f=x%5E4&x0=3&methods=newton&maxiter=3&version=1": ({ newton }) => {
    assertNear(newton.path.flat(), [3, 2, 4 / 3, 8 / 9], 1e-12);
  },
  "scene=logistic&data=1+1%3A1%0A1+1%3A1%0A1+1%3A1%0A-1+1%3A1&mu=0&methods=cg-pr&version=1": (runs) => {
    // Three of four like samples are positive, so the odds are 3.
    assertNear(runs["cg-pr"].x, [Math.log(3)], 1e-6);
  },
};

/** Runs in the page: an element's text, with each stacked fraction on one line. */
function wordsOf(element) {
  const copy = element.cloneNode(true);
  for (const fraction of copy.querySelectorAll("mfrac")) fraction.firstChild.after("/");
  return copy.textContent;
}

test("every scene has a frozen link", () => {
  const covered = Object.keys(SAMPLES).map((link) => new URLSearchParams(link).get("scene"));
  assert.deepEqual([...new Set(covered)].sort(), [...SCENES].sort());
});

for (const [link, check] of Object.entries(SAMPLES)) {
  test(`#${link}`, async () => {
    const page = await openPage(link);
    await settle(page);
    assert.deepEqual(await alerts(page), []);
    check(await runs(page), await page.locator("figure").evaluate(wordsOf));
  });
}

test("a tour of version 1, with no beats, opens whole", async () => {
  const stops =
    '{"format":"cgviz-tour","version":1,"stops":[{"words":"It costs $5.","attributes":{"scene":"descent","x0":"1 4"}},{"words":"Round.","attributes":{"scene":"whitening","step":"1"}}]}';
  const page = await openPage(`tour=own&stop=2&stops=${encodeURIComponent(stops)}&version=1`, {
    reducedMotion: "reduce",
  });
  const shown = () =>
    page.evaluate(() => {
      const { scene, step, x0, controls } = document.querySelector("cg-viz");
      return [document.querySelector(".tour p").textContent, scene, step ?? x0, controls];
    });
  assert.deepEqual(await shown(), ["Round.", "whitening", "1", null]);
  await page.keyboard.press("PageUp");
  assert.deepEqual(await shown(), ["It costs $5.", "descent", "1 4", null]);
});

test("a link into the lecture, kept before it had beats, keeps its stop and its figure", async () => {
  const page = await openPage("scene=descent&methods=sd&x0=1+4&tour=lecture&stop=1&version=1");
  assert.deepEqual((await runs(page)).sd.path[0], [1, 4]);
  assert.match(await page.locator(".tour").textContent(), /1 \/ 21.*zigzag/);
});
