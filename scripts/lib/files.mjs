// Reading the project's text files.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./paths.mjs";

/**
 * A file's text, with the same line endings on every system.
 * @param {string[]} path absolute, or from the project's root
 */
export function readText(...path) {
  return readFileSync(resolve(ROOT, ...path), "utf8").replaceAll("\r\n", "\n");
}
