// The crate's public items with their signatures, as the lines of api/crate.txt.

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { itemPages } from "./pages.mjs";

/** The traits that come and go with the compiler's version, and that no program names. */
const INCIDENTAL = / (?:StructuralPartialEq|TrivialClone|Freeze|\w*Unpin|\w*UnwindSafe) for |!/;

/** @type {Record<string, string>} */
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'", "#x27": "'" };

/**
 * Every module, re-export, item, member and implemented trait.
 * @param {string} folder the crate's, under target/doc
 */
export function publicItems(folder) {
  const items = itemPages(folder).flatMap((page) => {
    const [text = ""] = texts(page.html, /<pre class="rust item-decl">(.*?)<\/pre>/gs);
    const lines = [declaration(page, text), ...members(page, text), ...traits(page.html)];
    return lines.map((line) => `${page.path}: ${line}`);
  });
  return [...modules(folder), ...items];
}

/** @param {string} folder */
function modules(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => basename(file) === "index.html")
    .flatMap((file) => {
      const html = readFileSync(join(folder, file), "utf8");
      // A private module that items came from has only a redirection.
      if (html.includes('http-equiv="refresh"')) return [];
      const path = dirname(file).replaceAll(sep, "::").replace(".", "crate");
      const reexports = [...html.matchAll(/ id="reexport\.(\w+)"/g)];
      return [`${path}: pub mod`, ...reexports.map(([, name]) => `${path}::${name}: pub use`)];
    });
}

/** @typedef {ReturnType<typeof itemPages>[number]} Page */

/**
 * A type that can grow is given without its members. Any other is one line with them all, as is a trait,
 * so that a member added to it shows as a change.
 * @param {Page} page
 * @param {string} text its declaration, whole
 */
function declaration({ kind }, text) {
  if (kind === "macro") return "macro";
  if (kind === "constant" || kind === "static") return text.split(/ = |;$/)[0];
  if (kind === "fn" || kind === "trait") return withoutParameterNames(text);
  return canGrow(text) ? `${text.replace("#[non_exhaustive]", "").split(/ ?[{(]/)[0]} { .. }` : text;
}

/** @param {string} text a type's declaration */
function canGrow(text) {
  return /non_exhaustive|private fields?/.test(text);
}

/**
 * @param {Page} page
 * @param {string} text its declaration, whole
 */
function members({ kind, own }, text) {
  if (kind !== "struct" && kind !== "enum") return [];
  const parts = texts(own, / id="(?:structfield|variant)\.\w+".*?<(?:code|h3[^>]*)>(.*?)<\/(?:code|h3)>/gs);
  const methods = texts(own, /<h4 class="code-header">(.*?)<\/h4>/gs);
  const signature = (/** @type {string} */ line) =>
    line.includes("fn ") ? withoutParameterNames(line) : (line.split(" = ")[0] ?? "");
  return [...(canGrow(text) ? parts : []), ...methods.map(signature)];
}

/** @param {string} html */
function traits(html) {
  const named = html.split('id="blanket-implementations"')[0] ?? "";
  const all = texts(named, /<h3 class="code-header">(impl.*?)<\/h3>/gs);
  return all.filter((line) => line.includes(" for ") && !INCIDENTAL.test(line));
}

/** @param {string} signature */
function withoutParameterNames(signature) {
  return signature.replace(/\b[a-z_]\w*: /g, "");
}

/**
 * The first group of each match as plain text, on one line.
 * @param {string} html
 * @param {RegExp} pattern
 */
function texts(html, pattern) {
  return [...html.matchAll(pattern)].map(([, found = ""]) =>
    found
      .replace(/<summary.*?<\/summary>|\/\/ (?:Required|Provided) \w+|ⓘ/gs, "")
      .replace(/<div class="where">/g, " ")
      .replace(/<[^>]*>/g, "")
      .replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity)
      .replace(/\s+/g, " ")
      .replace(/\( /g, "(")
      .replace(/, ?(?=\)|$)|,(?= })/g, "")
      .trim(),
  );
}
