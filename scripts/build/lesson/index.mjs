// The lesson: lesson/lesson.LANG.md becomes one file of dist/ that needs nothing beside it.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, ROOT } from "../../lib/paths.mjs";
import { classicScript, styleSheet } from "../bundle.mjs";
import { mathFontFor } from "../font.mjs";
import { ownNotice } from "../licences.mjs";
import { painter } from "./figures.mjs";
import { typeset } from "./markdown.mjs";
import { lettersOf, temmlNotice, temmlStyle } from "./mathml.mjs";

/** @typedef {Record<"name" | "file" | "dir" | "contents" | "languages" | "scenes" | "open" | "still" | "description", string>} Words */

/** @param {string} path */
const read = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

/** Each language, with the few words that stand around its text. @type {Record<string, Words>} */
export const LANGUAGES = JSON.parse(read("lesson/languages.json"));

/** @param {string} lang */
export const sourceOf = (lang) => read(`lesson/lesson.${lang}.md`);

/** Needs dist/cgviz.js and dist/cgviz.mjs. */
export async function writeLessons() {
  const template = read("www/lesson/lesson.html");
  const [style, code] = await Promise.all([
    styleSheet("www/lesson/lesson.css"),
    classicScript("www/lesson/lesson.ts"),
  ]);
  const script = `<script>${read("dist/cgviz.js")}</script>\n<script>${code}</script>`;
  for (const [lang, words] of Object.entries(LANGUAGES)) {
    const { title, article } = await typeset(sourceOf(lang), lang, words, await painter(lang, words));
    const font = (await mathFontFor(lettersOf(article))).toString("base64");
    const face = `@font-face{font-family:STIX2;src:url(data:font/woff2;base64,${font});font-display:block}`;
    /** @type {Record<string, string>} */
    const parts = {
      ...words,
      lang,
      title,
      article,
      script,
      banner: `<!-- ${ownNotice()} -->`,
      temml: `<!-- ${temmlNotice()} -->`,
      icon: read("www/page/index.html").match(/<link rel="icon".*/)?.[0] ?? "",
      style: `<style>${face}${temmlStyle()}${style}</style>`,
      others: otherLanguages(lang),
    };
    writeFileSync(
      join(DIST, words.file),
      template.replace(/\{\{(\w+)\}\}/g, (marker, name) => parts[name] ?? marker),
    );
  }
}

/** @param {string} current */
function otherLanguages(current) {
  return Object.entries(LANGUAGES)
    .filter(([lang]) => lang !== current)
    .map(([lang, { file, name }]) => `<a href="${file}" lang="${lang}" hreflang="${lang}">${name}</a>`)
    .join("");
}
