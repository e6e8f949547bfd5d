// node scripts/size.mjs: weighs dist/cgviz.js against its budget, and fails if it passes the ceiling.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { lastProfile } from "./build/core.mjs";
import { DIST } from "./lib/paths.mjs";
import { Failure, main } from "./lib/process.mjs";

/** Bytes after gzip at its default level, as most servers send the file. */
const BUDGET = 250_000;

/** The script does not meet its budget. This keeps it from growing; lower it whenever the script shrinks. */
const CEILING = 285_000;

await main(() => {
  const script = join(DIST, "cgviz.js");
  if (!existsSync(script) || lastProfile() !== "release") {
    throw new Failure("There is no release build of dist/cgviz.js to weigh. Run: npm run build");
  }
  const size = gzipSync(readFileSync(script)).length;
  console.log(`dist/cgviz.js is ${size} bytes gzipped; the budget is ${BUDGET}.`);
  if (size > BUDGET) console.log(`MISSED: that is ${size - BUDGET} bytes over the budget.`);
  if (size > CEILING) throw new Failure(`It has also grown past the ceiling of ${CEILING}.`);
});
