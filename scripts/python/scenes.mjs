// The scenes' attributes as data, so that Python can refuse a mistake at the line that makes it.
// They are read from the tables of docs/attributes.md, which `cargo test` keeps equal to the declarations.

import { readText } from "../lib/files.mjs";
import { Failure } from "../lib/process.mjs";

/** @typedef {{ name: string, kind: string, limits?: number[], choices?: string[] }} Attribute */

/** @returns {Record<string, Attribute[]>} in the order of the page, the default scene first */
export function readScenes() {
  const sections = readText("docs/attributes.md").split(/^## /m);
  const shared = attributes(sections.find((section) => section.startsWith("Every scene")) ?? "");
  const scenes = sections.filter((section) => section.startsWith("`"));
  const names = scenes.map((section) => `${quoted(section)[0]}`);
  const all = (/** @type {string} */ section) => [
    { name: "scene", kind: "choice", choices: names },
    { name: "preset", kind: "choice", choices: rows(section, "Preset").map(([name]) => name) },
    ...attributes(section),
    ...shared,
    { name: "page", kind: "text" },
  ];
  return Object.fromEntries(scenes.map((section, i) => [names[i], all(section)]));
}

/** @param {string} text */
function quoted(text) {
  return [...text.matchAll(/`([^`]+)`/g)].map((match) => `${match[1]}`);
}

/**
 * The name and the second cell of each row of a table.
 * @param {string} section
 * @param {string} heading of the table's first column
 * @returns {[string, string][]}
 */
function rows(section, heading) {
  const table = section.split("\n\n").find((block) => block.startsWith(`| ${heading} |`));
  if (!table) throw new Failure(`docs/attributes.md lacks a table headed ${heading}.`);
  return [...table.matchAll(/^\| `([^`]+)` \| (.*?) \|/gm)].map((match) => [`${match[1]}`, `${match[2]}`]);
}

/**
 * @param {string} section
 * @returns {Attribute[]}
 */
function attributes(section) {
  return rows(section, "Attribute").map(([name, values]) => {
    const [, whole, ...limits] = values.match(/^(whole, )?(\S+) to (\S+)$/) ?? [];
    if (limits.length > 0) return { name, kind: whole ? "whole" : "number", limits: limits.map(Number) };
    if (values.startsWith("one of")) return { name, kind: "choice", choices: quoted(values) };
    if (values.startsWith("any of")) return { name, kind: "set", choices: quoted(values) };
    if (values === "file text") return { name, kind: "source" };
    if (["matrix", "vector", "text", "switch"].includes(values)) return { name, kind: values };
    throw new Failure(`The Python widget cannot yet take ${name}, whose values are "${values}".`);
  });
}
