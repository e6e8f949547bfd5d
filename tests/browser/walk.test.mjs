// A seeded random walk of drags, edits, scene changes and resizes, with extreme values.
//
// WALK_SEEDS="1 2 3" and WALK_STEPS=2000 make it a longer hunt.

import assert from "node:assert/strict";
import { test } from "node:test";
import { core, openFigure, SCENES } from "./figure.mjs";
import { nextFrame } from "./support.mjs";

const SEEDS = (process.env.WALK_SEEDS ?? "1").split(" ").map(Number);
const STEPS = Number(process.env.WALK_STEPS ?? 40 * SCENES.length);

const NUMBERS = [
  "0",
  "1",
  "2",
  "3",
  "-1",
  "0.5",
  "12",
  "1e-16",
  "1e16",
  "1e-300",
  "1e300",
  "-1e300",
  "",
  "x",
];
const VECTORS = ["0 0", "2 1", "1 1", "1e-170 0", "1e150 -1e150", "1e308 1e308", "1 2 3", "0 0 0", "1", ""];
const MATRICES = [
  "1 0; 0 1e16",
  "1 0; 0 1",
  "0 0; 0 0",
  "1 1; 1 1",
  "1 0; 0 -1",
  "-1 0; 0 -2",
  "1 5; 0 1",
].concat([
  "1e-200 0; 0 1e-200",
  "1e300 0; 0 1e300",
  "1e-300 0; 0 1e300",
  "2 1 0; 1 2 1; 0 1 2",
  "5",
  "1 2; 3",
]);
const FORMULAS = [
  "x",
  "0",
  "x^2 - y^2",
  "log(x) + y^2",
  "1/(x y)",
  "exp(exp(x))",
  "abs(x) + y^2",
  "sqrt(-1)",
  "x^4",
  "(",
];
const VIEWS = ["0 0 1e-12 1e-12", "1e9 1e9 1 1", "0 0 1e150 1e150", "0 0 1e-150 1", "0 0 10 10", ""];
const TEXTS = { matrix: MATRICES, source: MATRICES, vector: VECTORS, text: [...FORMULAS, ...VECTORS] };
const WIDTHS = ["0", "1px", "30px", "200px", "320px", "700px", "1200px"];

/** Numbers in [0, 1) from a linear congruential generator. */
function generator(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Runs in the page: uses whichever control `share` picks, as the user would. */
function useControl(figure, { share, other, texts, numbers }) {
  const all = [...figure.shadowRoot.querySelectorAll("[data-control] :is(input, textarea, select, button)")];
  const usable = all.filter((one) => !one.closest(".source > div"));
  const used = usable[Math.floor(share * usable.length)];
  const pick = (list) => list[Math.floor(other * list.length)];
  if (!used || used.matches("button, [type=checkbox]")) return used?.click();
  const kind = Object.keys(texts).find((kind) => used.closest(`.${kind}`));
  if (used.matches("select")) used.value = pick([...used.querySelectorAll(":enabled")]).value;
  else used.value = used.type === "range" ? Math.round(4 * other) / 4 : pick(texts[kind] ?? numbers);
  for (const type of ["input", "change"]) used.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Runs in the page: what is wrong with the figure, if anything is. */
function inspect(figure) {
  const { shadowRoot: root } = figure;
  const text = [figure.toSVG(), figure.outerHTML, root.innerHTML].join();
  const broken = (value) =>
    Number.isNaN(value) || (value instanceof Object && Object.values(value).some(broken));
  const trapped = figure.traps.splice(0)[0];
  return (
    trapped ??
    /.{0,80}(NaN| (d|x|y|transform)="[^"]*inf).{0,30}/.exec(text)?.[0] ??
    (broken(figure.runs) ? "a run" : "")
  );
}

for (const seed of SEEDS) {
  test(`a walk from seed ${seed} meets no exception, trap or NaN`, async () => {
    const random = generator(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const page = await openFigure();
    const figure = page.locator("cg-viz");
    await figure.evaluate((figure) => {
      figure.traps = [];
      figure.addEventListener("error", ({ detail }) => {
        if (!detail.attribute) figure.traps.push(detail.message);
      });
    });
    const put = (name, value) =>
      figure.evaluate((figure, pair) => figure.setAttribute(...pair), [name, value]);
    const place = async () => {
      const boxes = await page
        .locator("[data-handle], canvas")
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
      const { x = 0, y = 0, width = 0, height = 0 } = pick(boxes) ?? {};
      return [x + width / 2, y + height / 2];
    };
    const use = () =>
      figure.evaluate(useControl, { share: random(), other: random(), texts: TEXTS, numbers: NUMBERS });
    const drag = async () => {
      await page.mouse.move(...(await place()));
      await page.mouse.down();
      // Onto another handle, such as the start onto the minimiser, or anywhere.
      await page.mouse.move(...(random() < 0.5 ? await place() : [1280 * random(), 900 * random()]));
      await page.mouse.up();
    };
    const moves = [use, use, use, use, use, drag, drag].concat(
      () => page.keyboard.press(pick(["Shift+ArrowLeft", "ArrowUp", "+", "-", "0"])),
      () => put("step", pick(["0", "0.5", "1", "1.5", "2", "7", "1e9"])),
      () => put(pick(["view", "view2"]), pick(VIEWS)),
      () => put("style", `width:${pick(WIDTHS)}`),
    );
    const faults = [];
    for (let step = 0; step < STEPS; step++) {
      if (step % 20 === 0) {
        const names = SCENES.flatMap((scene) => core.attributes(scene));
        const scene = SCENES[(step / 20) % SCENES.length];
        await figure.evaluate(
          (figure, names) => names.forEach((name) => void figure.removeAttribute(name)),
          [...names, "style"],
        );
        await put("scene", scene);
        await nextFrame(page);
        await put(
          "open",
          await page
            .locator("[data-fold]")
            .evaluateAll((all) => all.map((one) => one.dataset.fold).join(" ")),
        );
      } else await pick(moves)();
      const fault = await figure.evaluate(inspect).catch(String);
      if (!fault) continue;
      faults.push(`${fault}\nat step ${step}: ${await figure.evaluate((figure) => figure.outerHTML)}`);
      step += 19 - (step % 20);
    }
    assert.equal(faults.length, 0, faults.join("\n\n"));
  });
}
