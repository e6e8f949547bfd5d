// The slow folders of tests, whose files each install the tools that they need. Each takes [-- NAME… --no-build].
//
// npm run test:hosts: builds each example with its real tool, and drags it.
// npm run test:engines: loads and drags every scene in Firefox and WebKit.
// npm run test:soak: the browser tests that repeat something thousands of times.

import { mkdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { build } from "./build/index.mjs";
import { SCREENSHOTS } from "./lib/paths.mjs";
import { main, say } from "./lib/process.mjs";
import { runTests, testFiles } from "./lib/tests.mjs";
import { ensurePackages } from "./setup/packages.mjs";

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { "no-build": { type: "boolean" } },
    allowPositionals: true,
  });
  const [suite = "", ...names] = positionals;
  const files = testFiles(suite, names);
  if (values["no-build"]) ensurePackages();
  else await build();
  mkdirSync(SCREENSHOTS, { recursive: true });
  say(`any screenshots go to ${SCREENSHOTS}`);
  // One at a time, since two installations would fight over a lock.
  runTests(files, 1);
});
