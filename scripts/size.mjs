// node scripts/size.mjs: prints the size of dist/cgviz.js. It is a report: no size fails.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { lastProfile } from "./build/core.mjs";
import { DIST } from "./lib/paths.mjs";
import { Failure, main } from "./lib/process.mjs";

await main(() => {
  const script = join(DIST, "cgviz.js");
  if (!existsSync(script) || lastProfile() !== "release") {
    throw new Failure("There is no release build of dist/cgviz.js to weigh. Run: npm run build");
  }
  // At gzip's default level, as most servers send the file.
  const size = gzipSync(readFileSync(script)).length;
  console.log(`dist/cgviz.js is ${size} bytes gzipped.`);
});
