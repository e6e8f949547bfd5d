// The size budget.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "../lib/paths.mjs";

/** The most that dist/cgviz.js may weigh, in bytes after gzip. */
export const BUDGET = 250_000;

/** The size of dist/cgviz.js in bytes, at gzip's default level, as most servers send it. */
export function gzippedSize() {
  return gzipSync(readFileSync(join(DIST, "cgviz.js"))).length;
}
