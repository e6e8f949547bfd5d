// npm run bench [-- NAME... --baseline DIST --no-build]: runs each
// bench/*.bench.mjs whose name holds a NAME, or all of them. DIST is a ready build of the last release.
//
// A benchmark's default export is an async function that returns rows for the table. A missed
// target is a result, not a failure: only a benchmark that cannot run sets the exit code.

import { parseArgs } from "node:util";
import { lastProfile } from "../scripts/build/core.mjs";
import { build } from "../scripts/build/index.mjs";
import { namesEnding } from "../scripts/lib/files.mjs";
import { Failure, main, say } from "../scripts/lib/process.mjs";
import { ensureChromium } from "../scripts/setup/chromium.mjs";
import { useBaseline } from "./baseline.mjs";
import { hardware, table } from "./report.mjs";

const SUFFIX = ".bench.mjs";

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { baseline: { type: "string" }, "no-build": { type: "boolean" } },
    allowPositionals: true,
  });
  const chosen = choose(positionals);
  if (values.baseline) useBaseline(values.baseline);
  ensureChromium();
  if (!values["no-build"]) await build();
  else if (lastProfile() !== "release") say("dist/ is not a release build, so the figures say little");
  const machine = hardware();
  /** @type {import("./report.mjs").Row[]} */
  const rows = [];
  for (const name of chosen) {
    say(`measuring ${name}`);
    try {
      rows.push(...(await (await import(`./${name}${SUFFIX}`)).default()));
    } catch (error) {
      console.error(`${name} could not run:`, error instanceof Failure ? error.message : error);
      process.exitCode = 1;
    }
  }
  console.log(`\n${table(rows)}\n\n${machine}`);
});

/** @param {string[]} filters */
function choose(filters) {
  const all = namesEnding("bench", SUFFIX);
  const unknown = filters.find((filter) => !all.some((name) => name.includes(filter)));
  if (unknown) throw new Failure(`No benchmark matches "${unknown}". There are: ${all.join(", ")}.`);
  return all.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}
