// The Lua filter, with real pandoc and a real LaTeX. PANDOC and CGVIZ name other programs to try.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildCommand } from "../../scripts/build/command.mjs";
import { ensureLatex, ensureSystemProgram } from "../../scripts/hosts/tools.mjs";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { output } from "../../scripts/lib/process.mjs";
import {
  assertDrags,
  assertSlideWorks,
  assertVectors,
  copyExample,
  screenshot,
  shownFigure,
  visit,
} from "./support.mjs";

const FILTER = join(ROOT, "integrations/pandoc/_extensions/cgviz/cgviz.lua");
const PANDOC = process.env.PANDOC ?? ensureSystemProgram(["pandoc"], ["pandoc"], "to build its example");
const CGVIZ = process.env.CGVIZ ?? buildCommand("debug");

function attempt(cwd, args, { input, command = CGVIZ } = {}) {
  const options = { cwd, input, encoding: "utf8", env: { ...process.env, CGVIZ: command } };
  return spawnSync(PANDOC, ["--lua-filter", FILTER, ...args], options);
}

function pandoc(cwd, args, options) {
  const { status, stdout, stderr } = attempt(cwd, args, options);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /cgviz:/);
  return stdout;
}

const block = (...lines) => ({ input: ["```cgviz", ...lines, "```\n"].join("\n") });

/** Typesets the example, leaves a picture of each page, and returns the pages' words. */
function typeset(name, ...args) {
  ensureLatex();
  const cwd = copyExample("pandoc");
  const pdf = join(cwd, "notes.pdf");
  pandoc(cwd, ["notes.md", ...args, "-o", pdf]);
  assertVectors(pdf, `pandoc-${name}`);
  const boxes = output("pdftotext", ["-bbox", pdf, "-"]).split("<page ").slice(1);
  return boxes.map((page) =>
    [...page.matchAll(/yMin="([\d.]+)".*yMax="([\d.]+)">(.*)<\/word>/g)].map(([, top, bottom, text]) => ({
      text,
      height: bottom - top,
      room: /height="([\d.]+)"/.exec(page)[1] - bottom,
    })),
  );
}

const said = (page) => page.map(({ text }) => text).join(" ");

test("pandoc: the self-contained page drags with no script beside it", async () => {
  const embed = output(PANDOC, ["--help"]).includes("--embed-resources")
    ? "--embed-resources"
    : "--self-contained";
  const cwd = copyExample("pandoc");
  pandoc(cwd, ["notes.md", "--standalone", embed, "-o", "notes.html"]);
  rmSync(join(cwd, "cgviz.js"));
  const page = await visit(join(cwd, "notes.html"), { offline: true });
  assert.equal(await page.locator("cg-viz[controls=play]").count(), 3);
  await assertDrags(await shownFigure(page.locator("div.cgviz").first()));
  await screenshot(page, "pandoc");
});

test("pandoc: without the script, each figure is its picture", async () => {
  const cwd = copyExample("pandoc");
  const html = pandoc(cwd, ["notes.md", "--standalone"]);
  assert.equal(html.split('<script src="cgviz.js">').length, 2);
  writeFileSync(join(cwd, "notes.html"), html.replace(/<script.*<\/script>/g, ""));
  const page = await visit(join(cwd, "notes.html"));
  const widths = await page.locator("cg-viz img").evaluateAll((all) => all.map((img) => img.naturalWidth));
  assert.deepEqual(widths, [680, 680]);
  assert.match(await page.locator("cg-viz").first().innerText(), /^Both methods on/);
  await screenshot(page, "pandoc-fallback");
});

test("pandoc: a figure fits a reveal.js slide, and drags there", async () => {
  const cwd = copyExample("pandoc");
  cpSync(join(ROOT, "node_modules/reveal.js/dist"), join(cwd, "reveal/dist"), { recursive: true });
  // pandoc's template looks for the plugins where reveal.js kept them before version 6.
  for (const name of ["notes", "search", "zoom"])
    cpSync(join(cwd, `reveal/dist/plugin/${name}.js`), join(cwd, `reveal/plugin/${name}/${name}.js`));
  const variables = ["-V", "revealjs-url=reveal", "-V", "theme=black", "-V", "transition=none"];
  pandoc(cwd, ["notes.md", "--standalone", "--to=revealjs", ...variables, "-o", "deck.html"]);
  await assertSlideWorks(join(cwd, "deck.html"), "pandoc-reveal");
});

test("pandoc: LaTeX gets vector figures with captions, and the table in fractions", () => {
  const text = typeset("latex").map(said).join(" ");
  for (const words of [/Figure 1: Both methods/, /Steepest/, /Round world/, /109561/])
    assert.match(text, words);
});

test("pandoc: Beamer gets an overlay for each step, and readable type that stays on the slide", () => {
  const pages = typeset("beamer", "--to=beamer");
  const overlays = pages.map(said).filter((text) => text.includes("One step at a time"));
  assert.ok(overlays.length >= 3 && new Set(overlays).size > 1, overlays.join("\n"));
  const labels = pages[1].filter(({ text }) => /^[A-Za-z]{4,}/.test(text));
  assert.ok(labels.some(({ text }) => text === "bound") && labels.some(({ text }) => text === "methods"));
  for (const { text, height, room } of labels)
    assert.ok(height > 7 && room > 5, `${text}: ${height}, ${room}`);
  const handout = typeset("handout", "--to=beamer", "-V", "handout").map(said);
  assert.equal(handout.filter((text) => text.includes("One step at a time")).length, 1);
});

test("pandoc: values stay text, files go into the page, and the document gives the language", () => {
  const cwd = copyExample("pandoc");
  writeFileSync(join(cwd, "a.txt"), "4 1\n\n1 3\n");
  const html = pandoc(cwd, ["-M", "lang=ru"], block("a: @a.txt", "# a comment", 'caption: <b> & "q" $(x)'));
  assert.match(html, / a="4 1&#10;&#10;1 3&#10;" caption="&#60;b&#62; &#38; &#34;q&#34; \$\(x\)" lang="ru"/);
  assert.match(pandoc(cwd, ["--to=latex"], block("caption: 5% of a_b")), /\\caption\{5\\% of a\\_b\}/);
  assert.match(pandoc(cwd, ["--to=gfm"], block("scene: newton")), /cgviz-figures\/\w+\.png/);
});

test("pandoc: picture, caption and table fit one Beamer frame, of either shape", () => {
  const cwd = copyExample("pandoc");
  const problem = ["scene: directions", "a: 4 1; 1 3", "b: 1 2", "x0: 2 1", "fractions: true"];
  const input = `## By hand\n\nTwo steps.\n\n${block(...problem, "panels: main table", "caption: Residuals").input}`;
  for (const shape of ["43", "169"]) {
    const args = ["--to=beamer", "-V", `aspectratio=${shape}`, "--verbose", "-o", "slide.pdf"];
    const { status, stderr } = attempt(cwd, args, { input });
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /Overfull|cgviz:/);
    assert.match(output("pdftotext", [join(cwd, "slide.pdf"), "-"]), /Residuals.*109561.*22/s);
  }
  const crowded = block(...problem, "panels: main listing table");
  assert.match(attempt(cwd, ["--to=beamer"], crowded).stderr, /shrunk to small type/);
});

test("pandoc: dollars in a caption are mathematics, and prices are not", () => {
  const cwd = copyExample("pandoc");
  for (const [typed, meant] of [
    ["$r_0$ ⟂ $r_1$, $$x$$", "\\(r_0\\) ⟂ \\(r_1\\), \\(x\\)"],
    ["$5 or $10, $5-$10, $ x$", "$5 or $10, $5-$10, $ x$"],
    ["$5 for $x$", "$5 for \\(x\\)"],
    ["\\$x\\$ and \\(a\\)", "$x$ and \\(a\\)"],
  ])
    assert.equal(/ caption="(.*?)"/.exec(pandoc(cwd, [], block(`caption: ${typed}`)))[1], meant);
  assert.match(pandoc(cwd, ["--to=latex"], block("caption: $r_0$ is $5")), /\{\\\(r_0\\\) is \\\$5\}/);
});

test("pandoc: a relative script that is not there gets a warning", () => {
  const cwd = copyExample("pandoc", { "cgviz.js": "site/cgviz.js" });
  const { status, stderr } = attempt(cwd, [], block("scene: descent"));
  assert.equal(status, 0);
  assert.match(stderr, /cannot find the script “cgviz.js”/);
  pandoc(cwd, ["-o", "site/notes.html"], block("scene: descent"));
  pandoc(cwd, ["--resource-path=site"], block("scene: descent"));
  pandoc(cwd, [], { input: `---\ncgviz:\n  script: /js/cgviz.js\n---\n${block("scene: descent").input}` });
});

test("pandoc: a mistake stops the build with its cause, and so does a missing command on paper", () => {
  const cwd = copyExample("pandoc");
  const refuses = (to, options, cause) => {
    const { status, stderr } = attempt(cwd, [`--to=${to}`], options);
    assert.notEqual(status, 0);
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /traceback|Error running/);
  };
  refuses("html", block("methds: cg"), /“methds” is not an attribute/);
  refuses("latex", block("scene: descent", "a: 1 2; 3"), /cgviz: a: .*begins .*scene: descent/s);
  refuses("html", block("scene=descent"), /not of the form name: value/);
  refuses("html", block("b: 1 2", "b: 2 1"), /given twice/);
  const input = `# One\n\n${block("b: 1 2").input}\n## By *hand*\n\n${block("start: 2 1").input}`;
  refuses("html", { input }, /in block 2 under “By hand”/);
  const without = { ...block("scene: descent"), command: join(cwd, "absent") };
  refuses("beamer", without, /cargo install/);
  const { status, stdout, stderr } = attempt(cwd, [], without);
  assert.equal(status, 0);
  assert.match(stdout + stderr, /<cg-viz [^>]*><\/cg-viz>.*no fallback picture/s);
});
