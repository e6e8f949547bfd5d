// The lesson's source: its figures and phrases, the answers to its exercises, and its translations.
// The step counts of its figures are checked in tests/browser/lesson.test.mjs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { minimize, render, solve } from "../../dist/cgviz.mjs";
import { attributesOf } from "../../scripts/build/lesson/figures.mjs";
import { LANGUAGES, sourceOf } from "../../scripts/build/lesson/languages.mjs";

const ENGLISH = sourceOf("en");
const all = (text, pattern) => text.match(pattern) ?? [];
const FIGURES = new Map(
  all(ENGLISH, /<cg-viz [^>]*>/g)
    .map(attributesOf)
    .map(({ id, ...attributes }) => [id, attributes]),
);
const PHRASES = all(ENGLISH, /<cg-link [^>]*>/g).map(attributesOf);
const EXERCISES = all(ENGLISH, /(?<=index\.html#)[^)]*/g).map((link) =>
  Object.fromEntries(new URLSearchParams(link)),
);
const VALLEY = { a: "2 -3; -3 8", b: "1 2", x0: "-4 -0.5" };

const says = (words) => assert.ok(ENGLISH.includes(words), `The lesson does not say: ${words}`);
const point = (fractions) => `$(${fractions.join(", ")})$`;

test("every phrase takes its figure to a picture of its own", async () => {
  const seen = new Set();
  for (const { for: id, ...changes } of PHRASES) {
    assert.ok(FIGURES.has(id), id);
    const figure = FIGURES.get(id);
    // A phrase may show a table alone, which has no picture, so the figure's own panel comes along.
    const panels = [changes.panels, figure.panels].filter(Boolean).join(" ") || null;
    const picture = await render({ ...figure, ...changes, panels });
    assert.ok(!seen.has(picture), `${id} ${JSON.stringify(changes)}`);
    seen.add(picture);
  }
  assert.ok(seen.size > FIGURES.size);
});

test("the figures that share a start show one problem, which nothing but that start can change", async () => {
  const shared = [...FIGURES].filter(([, { sync }]) => sync);
  assert.ok(shared.length >= 8);
  for (const [id, figure] of shared) {
    assert.ok((await render(figure)) === (await render({ ...figure, ...VALLEY })), id);
    assert.match(figure.handles, /^(([xyz]0|z?u) ?)+$/, id);
    for (const phrase of PHRASES.filter((phrase) => phrase.for === id)) {
      assert.ok(!("a" in phrase || "b" in phrase || "x0" in phrase), id);
    }
  }
});

test("the valley's numbers are those of the product", async () => {
  says("\\begin{pmatrix} 2 & -3 \\\\ -3 & 8 \\end{pmatrix}, \\qquad b = \\begin{pmatrix} 1 \\\\ 2 ");
  const { exact } = await solve({ ...VALLEY, arithmetic: "exact" });
  says(point(exact.path.at(-1)));
  // CG's α's multiply to 1/(μL), and the usual fixed step is 2/(L + μ).
  const [first, second] = (await solve(VALLEY)).alpha;
  const [h] = (await solve({ ...VALLEY, method: "gd" })).alpha;
  const spread = Math.sqrt(1 / h ** 2 - 1 / (first * second));
  const [mu, L] = [1 / h - spread, 1 / h + spread];
  says(`\\mu \\approx ${mu.toFixed(2)}$`);
  says(`L \\approx ${L.toFixed(2)}$`);
  says(`here is $${(2 / L).toFixed(3)}$`);
  says(`our $${Number(h.toFixed(9))}$`);
  says(`\\kappa \\approx ${(L / mu).toFixed(1)}$`);
});

test("the condition numbers of the rounder valleys are those on their pictures", async () => {
  const kappa = async (changes) => {
    const svg = await render({ ...FIGURES.get("fig-rounder"), ...changes });
    const [, shown] = svg.replace(/<[^>]*>/g, "").match(/[κ𝜅]\s*[=≈]\s*([\d.]+)/u);
    return Number(Number(shown).toFixed(1));
  };
  says(`from ${await kappa({ step: 0 })} to ${await kappa({})}.`);
  says(`takes it to ${await kappa({ precond: "ssor" })}.`);
});

test("the steps a digit, and the step that is slower than the bound", async () => {
  const digit = (kappa) => Math.log(10) / Math.log((kappa + 1) / (kappa - 1));
  says(
    `every ${digit(100).toFixed(0)} steps, and CG, after a short delay, one every ${digit(10).toFixed(1)}.`,
  );
  const { path } = await solve({ a: "1 0; 0 100", b: "0 0", x0: "100 1" });
  says(`by ${(Math.hypot(...path[1]) / Math.hypot(...path[0])).toFixed(2)}, although`);
  says(`is ${(9 / 11).toFixed(2)}.`);
});

test("the answers to the exercises are the product's", async () => {
  const work = async ({ a, b, x0, methods }) =>
    (await solve({ a, b, x0, method: methods, arithmetic: "exact", maxiter: 2 })).exact;
  const [cg, sd, three] = await Promise.all(EXERCISES.slice(0, 3).map(work));
  says(`$\\alpha_0 = ${cg.alpha[0]}$, $\\beta_0 = ${cg.beta[0]}$ and $\\alpha_1 = ${cg.alpha[1]}$`);
  says(`${point(cg.path[1])} and then to ${point(cg.path[2])}`);
  for (const { path } of [sd, three]) says(`${point(path[1])} and ${point(path[2])}`);
  const { f } = await solve({ a: EXERCISES[1].a, b: EXERCISES[1].b, x0: EXERCISES[1].x0, method: "sd" });
  assert.ok(Math.abs(Math.sqrt(f[1] / f[0]) - 3 / 5) < 1e-12);
  says("by $3/5$");
  assert.equal(three.beta[1], "0");
  const exactly = { x0: "0 0", method: "bfgs", linesearch: "exact", arithmetic: "exact" };
  assert.deepEqual((await minimize({ f: "x^2 - xy + y^2 - x", ...exactly })).exact.path, cg.path);
});

const TEX = /\$\$[^$]+\$\$|\$[^$\n]+\$/g;
/** What a translation must keep, paragraph by paragraph. Within one, a language has its own order. */
function skeleton(source) {
  const withDigits = source.replace(/[۰-۹]/g, (digit) => digit.codePointAt(0) - 0x6f0);
  return withDigits.split(/\n\n+/).map((paragraph) => {
    const marks = /<[^>]*>|\{#[\w-]+\}|\]\([^)]*\)/g;
    const prose = paragraph.replace(TEX, "");
    const formulas = all(paragraph, TEX).map((tex) => tex.replace(/\\text\{[^}]*\}/g, ""));
    const numbers = all(prose.replace(marks, ""), /\d+([.,٫]\d+)?/g).map((n) => n.replace(/[,٫]/, "."));
    return [...new Set([...formulas, ...all(prose, marks), ...numbers])].sort();
  });
}

for (const lang of Object.keys(LANGUAGES).filter((lang) => lang !== "en")) {
  test(`${lang} has the formulas, figures, links and numbers of the English, paragraph by paragraph`, () => {
    const [title, credit, ...rest] = skeleton(sourceOf(lang));
    assert.ok(credit.includes("](lesson.html)"), "The second paragraph says that a model translated it.");
    const [english, translated] = [skeleton(ENGLISH), [title, ...rest]];
    for (const [i, paragraph] of english.entries()) assert.deepEqual(translated[i], paragraph);
    assert.equal(translated.length, english.length);
  });
}
