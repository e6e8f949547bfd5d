// node scripts/size.mjs: weighs dist/cgviz.js and fails if it has grown past all reason.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { lastProfile } from "./build/core.mjs";
import { DIST } from "./lib/paths.mjs";
import { Failure, main } from "./lib/process.mjs";

/** Bytes after gzip at its default level, as most servers send the file. An alarm, and no goal. */
const LIMIT = 500_000;

await main(() => {
  const script = join(DIST, "cgviz.js");
  if (!existsSync(script) || lastProfile() !== "release") {
    throw new Failure("There is no release build of dist/cgviz.js to weigh. Run: npm run build");
  }
  const size = gzipSync(readFileSync(script)).length;
  console.log(`dist/cgviz.js is ${size} bytes gzipped; the limit is ${LIMIT}.`);
  if (size > LIMIT) throw new Failure(`That is ${size - LIMIT} bytes too many.`);
});
