// Runs one of the slow folders of tests, whose files each install the tools that they need.

import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "../build/index.mjs";
import { BUILD, ROOT } from "../lib/paths.mjs";
import { Failure, run, say } from "../lib/process.mjs";
import { ensurePackages } from "../setup/packages.mjs";

const ENDING = ".test.mjs";

/** Where the tests leave pictures for a person to look at. */
export const SCREENSHOTS = join(BUILD, "screenshots");

/**
 * Builds, then runs the files that the command line names, or else all of them.
 * @param {string} suite a folder under tests/
 */
export async function runSuite(suite) {
  const folder = join("tests", suite);
  const { values, positionals } = parseArgs({
    options: { "no-build": { type: "boolean" } },
    allowPositionals: true,
  });
  const known = readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(ENDING))
    .map((file) => file.slice(0, -ENDING.length));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no test "${unknown}". Choose from: ${known.join(", ")}`);

  if (values["no-build"]) ensurePackages();
  else await build();
  mkdirSync(SCREENSHOTS, { recursive: true });
  say(`any screenshots go to ${SCREENSHOTS}`);
  const files = (positionals.length > 0 ? positionals : known).map((name) => join(folder, name + ENDING));
  // One at a time, since two installations would fight over a lock.
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=1", ...files]);
}
