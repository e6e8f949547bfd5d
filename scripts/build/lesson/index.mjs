// The lesson: lesson/lesson.LANG.md becomes one file of dist/ that needs nothing beside it.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../lib/files.mjs";
import { DIST } from "../../lib/paths.mjs";
import { classicScript, styleSheet } from "../bundle.mjs";
import { mathFontFor } from "../font.mjs";
import { ownNotice } from "../licences.mjs";
import { fill } from "../template.mjs";
import { painter } from "./figures.mjs";
import { LANGUAGES, sourceOf } from "./languages.mjs";
import { typeset } from "./markdown.mjs";
import { lettersOf, temmlNotice, temmlStyle } from "./mathml.mjs";

/** Needs dist/cgviz.js and dist/cgviz.mjs. */
export async function writeLessons() {
  const [style, code] = await Promise.all([
    styleSheet("www/lesson/lesson.css"),
    classicScript("www/lesson/lesson.ts"),
  ]);
  const script = `<script>${readText("dist/cgviz.js")}</script>\n<script>${code}</script>`;
  for (const [lang, words] of Object.entries(LANGUAGES)) {
    const { title, article } = await typeset(sourceOf(lang), lang, words, await painter(lang, words));
    const font = (await mathFontFor(lettersOf(article))).toString("base64");
    const face = `@font-face{font-family:STIX2;src:url(data:font/woff2;base64,${font});font-display:block}`;
    const { dir, description, scenes, languages } = words;
    const parts = {
      dir,
      description,
      scenes,
      languages,
      lang,
      title,
      article,
      script,
      banner: `<!-- ${ownNotice()} -->`,
      temml: `<!-- ${temmlNotice()} -->`,
      icon: readText("www/page/index.html").match(/<link rel="icon".*/)?.[0] ?? "",
      style: `<style>${face}${temmlStyle()}${style}</style>`,
      others: otherLanguages(lang),
    };
    writeFileSync(join(DIST, words.file), fill("www/lesson/lesson.html", parts));
  }
}

/** @param {string} current */
function otherLanguages(current) {
  return Object.entries(LANGUAGES)
    .filter(([lang]) => lang !== current)
    .map(([lang, { file, name }]) => `<a href="${file}" lang="${lang}" hreflang="${lang}">${name}</a>`)
    .join("");
}
