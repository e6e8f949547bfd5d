// npm run bench [-- NAME...]: runs each bench/*.bench.mjs whose name holds a NAME, or all of them.
//
// A benchmark's default export is an async function that returns rows for the table. A missed
// target is a result, not a failure: only a benchmark that cannot run sets the exit code.

import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { build } from "../scripts/build/index.mjs";
import { Failure, main, say } from "../scripts/lib/process.mjs";
import { ensureChromium } from "../scripts/setup/chromium.mjs";
import { hardware, table } from "./report.mjs";

const SUFFIX = ".bench.mjs";

await main(async () => {
  const chosen = choose(parseArgs({ allowPositionals: true }).positionals);
  ensureChromium();
  await build();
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
  const all = readdirSync(new URL(".", import.meta.url))
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const unknown = filters.find((filter) => !all.some((name) => name.includes(filter)));
  if (unknown) throw new Failure(`No benchmark matches "${unknown}". There are: ${all.join(", ")}.`);
  return all.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}
