// cgviz.render in Node, where there is no DOM.

import assert from "node:assert/strict";
import { test } from "node:test";
import { render } from "../../dist/cgviz.mjs";

const SCENES = "descent whitening gram-schmidt directions preconditioning spectrum nonlinear newton logistic";

const size = (svg) => /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg).slice(1).map(Number);
const pictures = (svg) => svg.split("<svg ").length - 2;
const typeSizes = (svg) => [...svg.matchAll(/<text[^>]*><tspan font-size="([\d.]+)"/g)].map(([, px]) => +px);

test("every scene is drawn at the width asked for, in type that does not shrink with it", async () => {
  for (const scene of SCENES.split(" ")) {
    for (const width of [420, 900]) {
      const svg = await render({ scene }, { width });
      assert.equal(size(svg)[0], width, scene);
      assert.ok(Math.min(...typeSizes(svg)) >= 8 && typeSizes(svg).length > 2, `${scene} at ${width}`);
      assert.doesNotMatch(svg, /NaN/, scene);
    }
  }
});

test("values are taken as the element's properties take them", async () => {
  const a = [Float64Array.of(5, 1), [1, 2]];
  const typed = await render({ a, x0: [2, 1], methods: ["sd", "cg"], step: 1, details: false, b: null });
  assert.equal(
    typed,
    await render({ a: "5 1; 1 2", x0: "2 1", methods: "sd cg", step: "1", details: "false" }),
  );
  assert.notEqual(typed, await render({ step: 1 }));
});

test("panels chooses the pictures, and there are never handles", async () => {
  assert.equal(pictures(await render()), 1);
  assert.equal(pictures(await render({ panels: "convergence main numbers" })), 2);
  assert.equal(await render({ scene: "whitening" }), await render({ scene: "whitening", handles: "none" }));
});

test("a height holds the caption too, and the theme is the attribute's", async () => {
  const svg = await render({ caption: "Two steps", theme: "dark" }, { width: 600, height: 300 });
  assert.deepEqual(size(svg), [600, 300]);
  assert.match(svg, />Two steps<\/tspan>/);
  assert.match(svg, /<rect[^>]* fill="#[012]/);
  assert.match(await render(), /<rect[^>]* fill="#f/);
});

test("bad input rejects with its cause", async () => {
  const cases = [
    [{ scene: "decent" }, {}, /scene: “decent” is not one of: descent/],
    [{ a: "1 2; 3" }, {}, /^a: /],
    [{ methds: "cg" }, {}, /“methds” is not an attribute of descent.*methods/],
    [{ panels: "mian" }, {}, /panels: “mian”/],
    [{ scene: "spectrum", a: "file:gone.mtx" }, {}, /gone\.mtx/],
    [{ scene: "directions", panels: "table" }, {}, /no picture.*LaTeX/],
    [{}, { width: Number.NaN }, /^width: /],
    [{}, { height: 1e9 }, /^height: /],
    [{ panels: "main convergence search" }, { width: 120, height: 120 }, /do not fit/],
    [{ lang: "ru", methds: "cg" }, {}, /нет атрибута/],
    ["descent", {}, /must be an object/],
  ];
  for (const [attributes, options, message] of cases)
    await assert.rejects(render(attributes, options), { message });
});
