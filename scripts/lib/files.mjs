// Reading the project's files and folders.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./paths.mjs";

/**
 * A file's text, with the same line endings on every system.
 * @param {string[]} path absolute, or from the project's root
 */
export function readText(...path) {
  return readFileSync(resolve(ROOT, ...path), "utf8").replaceAll("\r\n", "\n");
}

/**
 * The names of a folder's files that have this ending, without it.
 * @param {string} folder from the project's root
 * @param {string} ending
 */
export function namesEnding(folder, ending) {
  return readdirSync(resolve(ROOT, folder))
    .filter((file) => file.endsWith(ending))
    .map((file) => file.slice(0, -ending.length));
}
