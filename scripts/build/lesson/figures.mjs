// A <cg-viz> of the lesson, with its still pictures, its caption and its link to the full scene.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readText } from "../../lib/files.mjs";
import { DIST } from "../../lib/paths.mjs";
import { Failure } from "../../lib/process.mjs";

/** The pictures' widths in the full column and on a phone, and the screen on which a phone's are shown. */
const [WIDE, NARROW, ON_A_PHONE] = [679, 346, "(max-width: 33em)"];

/** The attributes that fit a figure into the prose, and that its full scene goes without. */
const PROSE_ONLY = JSON.parse(readText("www/lesson/prose-only.json"));

/**
 * The attributes of an opening tag, all of which have quoted values.
 * @param {string} tag
 * @returns {Record<string, string>}
 */
export function attributesOf(tag) {
  return Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value]));
}

/**
 * @param {string} lang
 * @param {import("./languages.mjs").Words} words
 * @returns {Promise<(tag: string, caption: string) => Promise<string>>}
 */
export async function painter(lang, words) {
  const { render } = await import(pathToFileURL(join(DIST, "cgviz.mjs")).href);
  return async (tag, caption) => {
    const { id, ...attributes } = attributesOf(tag);
    /** @type {(width: number, theme: string) => Promise<string>} */
    const still = (width, theme) =>
      render({ ...attributes, controls: "play", lang, theme }, { width }).then(
        dataUrl,
        (/** @type {Error} */ error) => {
          throw new Failure(`The lesson's figure ${id} cannot be drawn: ${error.message}`);
        },
      );
    const dark = "screen and (prefers-color-scheme: dark)";
    const shown = Object.entries(attributes).filter(([name]) => !PROSE_ONLY.includes(name));
    const scene = new URLSearchParams({ scene: "descent", ...Object.fromEntries(shown), lang });
    return `<figure>${tag.replace("<cg-viz", '<cg-viz page="index.html"')}<picture>
<source media="${dark} and ${ON_A_PHONE}" srcset="${await still(NARROW, "dark")}">
<source media="${dark}" srcset="${await still(WIDE, "dark")}">
<source media="screen and ${ON_A_PHONE}" srcset="${await still(NARROW, "light")}">
<img alt="${words.still}" src="${await still(WIDE, "light")}"></picture></cg-viz>
<figcaption>${caption} <a class="scene" href="index.html#${String(scene).replaceAll("&", "&amp;")}">${words.open}</a></figcaption></figure>\n`;
  };
}

/**
 * Unlike base64, this still compresses well. A space would end the address in a `srcset`.
 * @param {string} svg
 */
function dataUrl(svg) {
  return `data:image/svg+xml,${svg.trim().replace(/[%#"&?\s]/g, encodeURIComponent)}`;
}
