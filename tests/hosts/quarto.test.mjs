// The Quarto extension, in Quarto itself. CGVIZ names another command to try.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { preview } from "vite";
import { buildCommand } from "../../scripts/build/command.mjs";
import { LOOPBACK } from "../../scripts/hosts/service.mjs";
import { ensureLatex, ensureQuarto } from "../../scripts/hosts/tools.mjs";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";
import { output } from "../../scripts/lib/process.mjs";
import {
  assertDrags,
  assertSlideWorks,
  assertVectors,
  awaitTheme,
  copyExample,
  screenshot,
  shownFigure,
  visit,
} from "./support.mjs";

const [QUARTO, ...WORDS] = await ensureQuarto();
const CGVIZ = process.env.CGVIZ ?? buildCommand("debug");
ensureLatex();

/** A copy of an example, with the extension added as the docs say. */
function extended(example) {
  const cwd = copyExample(example, {});
  cpSync(join(ROOT, "integrations/pandoc/_extensions"), join(cwd, "_extensions"), { recursive: true });
  copyFileSync(join(DIST, "cgviz.js"), join(cwd, "_extensions/cgviz/cgviz.js"));
  return cwd;
}

function render(cwd, ...args) {
  // Left to itself, Quarto fetches any LaTeX package that it misses.
  const words = [...WORDS, "render", ...args, "-M", "latex-auto-install:false"];
  const env = { ...process.env, CGVIZ };
  const { status, stderr } = spawnSync(QUARTO, words, { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /cgviz:|WARN/);
}

/** The words of each page of a PDF, which must have no pixels. */
function pagesOf(pdf, name) {
  assertVectors(pdf, `quarto-${name}`);
  return output("pdftotext", [pdf, "-"]).split("\f");
}

test("Quarto: one source gives a numbered figure, live in one file and as vectors on paper", async () => {
  const cwd = extended("quarto");
  render(cwd, "notes.qmd");
  const paper = pagesOf(join(cwd, "notes.pdf"), "latex").join(" ");
  assert.match(paper, /\(Figure\s1\).*Steepest.*Figure\s1: Both methods/s);
  rmSync(join(cwd, "_extensions"), { recursive: true });
  const page = await visit(join(cwd, "notes.html"), { offline: true });
  assert.match(await page.locator("#fig-descent figcaption.quarto-float-caption").innerText(), /Figure\s1/);
  await assertDrags(await shownFigure(page));
  await screenshot(page, "quarto");
});

test("Quarto: slides drag in reveal.js, and have overlays in Beamer", async () => {
  const cwd = extended("pandoc");
  // MathJax would come from the network.
  const header = "---\nfilters: [cgviz]\nhtml-math-method: mathml\n";
  writeFileSync(join(cwd, "deck.qmd"), readFileSync(join(cwd, "notes.md"), "utf8").replace("---\n", header));
  render(cwd, "deck.qmd", "--to", "revealjs,beamer");
  const overlays = pagesOf(join(cwd, "deck.pdf"), "beamer").filter((text) => text.includes("One step at a"));
  assert.equal(new Set(overlays).size, 3);
  await assertSlideWorks(join(cwd, "deck.html"), "quarto-reveal");
});

test("Quarto: a chapter in a folder finds the script and its file, and follows the dark toggle", async (t) => {
  const cwd = extended("quarto");
  mkdirSync(join(cwd, "part"));
  const project = {
    project: { type: "book" },
    book: { title: "Notes", search: false, chapters: ["index.qmd", "part/cg.qmd"] },
    filters: ["cgviz"],
    format: { html: { theme: { light: "default", dark: "dark.scss" } }, pdf: "default" },
  };
  for (const [name, text] of Object.entries({
    "_quarto.yml": JSON.stringify(project),
    "dark.scss": "/*-- scss:defaults --*/\n$body-bg: #181818;\n$body-color: #eee;\n",
    "index.qmd": "# Start\n",
    "part/a.txt": "4 1\n1 3\n",
    "part/cg.qmd": "# CG\n\n```cgviz\na: @part/a.txt\n```\n",
  }))
    writeFileSync(join(cwd, name), text);
  render(cwd);
  assert.match(pagesOf(join(cwd, "_book/Notes.pdf"), "book").join(" "), /Steepest/);
  // A book's own scripts are modules, which need a server.
  const server = await preview({ root: cwd, build: { outDir: "_book" }, preview: { host: LOOPBACK } });
  t.after(() => server.close());
  const page = await visit(`${server.resolvedUrls.local[0]}part/cg.html`);
  const figure = await shownFigure(page);
  assert.equal(await figure.getAttribute("a"), "4 1\n1 3\n");
  await awaitTheme(figure, "light");
  await page.locator(".quarto-color-scheme-toggle").first().click();
  await awaitTheme(figure, "dark");
  await screenshot(page, "quarto-book");
});
