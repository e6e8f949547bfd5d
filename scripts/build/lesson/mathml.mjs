// The lesson's TeX as MathML, each symbol in the colour of its arrow.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import temml from "temml";
import { Failure } from "../../lib/process.mjs";

const TEMML = dirname(createRequire(import.meta.url).resolve("temml"));

/** The inks of src/picture/ink.rs, by symbol. Kept here, so that the source is TeX that pastes anywhere. */
const USUAL_INKS = { r: "sd", d: "cg", q: "third" };

/** What differs in a section, by its id. @type {Record<string, Record<string, string>>} */
const SECTION_INKS = {
  whitening: { u: "first", v: "second" },
  "gram-schmidt": { u_0: "first", d_0: "first", u_1: "second", d_1: "second" },
  directions: { d: "cd" },
  cg: { β: "second" },
  "quasi-newton": { s: "first", y: "third" },
};

/** A letter with a plain subscript, or else a letter alone. An upright letter has an attribute. */
const SYMBOL = /<msub><mi>(.)<\/mi><m[in]>(.)<\/m[in]><\/msub>|<mi>(.)<\/mi>/gu;

/**
 * @param {string} tex
 * @param {boolean} displayMode
 * @param {string} section
 */
export function mathml(tex, displayMode, section) {
  /** @type {Record<string, string>} */
  const inks = { ...USUAL_INKS, ...SECTION_INKS[section] };
  try {
    return temml
      .renderToString(tex, { displayMode, throwOnError: true })
      .replace(SYMBOL, (whole, base, index, alone) => {
        const ink = inks[`${base}_${index}`] ?? inks[base ?? alone];
        return ink ? whole.replace("<mi>", `<mi class="ink-${ink}">`) : whole;
      });
  } catch (error) {
    throw new Failure(`The lesson's formula ${tex} cannot be typeset: ${Object(error).message}`);
  }
}

/**
 * The characters that the formulas of `html` are drawn with. A root's sign is not in the markup.
 * @param {string} html
 */
export function lettersOf(html) {
  const formulas = (html.match(/<math.*?<\/math>/gs) ?? []).join("");
  return `√${formulas.replace(/<[^>]*>/g, "")}`;
}

/** Temml's corrections for each browser, without its own link to the font. */
export function temmlStyle() {
  return readFileSync(join(TEMML, "Temml-STIX2.css"), "utf8")
    .replace(/\/\*.*?\*\/|@font-face\s*\{.*?\}/gs, "")
    .replace(/\s+/g, " ");
}

export function temmlNotice() {
  return `Includes the style sheet of Temml:\n\n${readFileSync(join(TEMML, "../LICENSE"), "utf8").trim()}`;
}
