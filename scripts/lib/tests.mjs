// Running the folders of tests that Node runs.

import { join } from "node:path";
import { namesEnding } from "./files.mjs";
import { Failure, run } from "./process.mjs";

const ENDING = ".test.mjs";

/**
 * The files of the tests with these names, or else of all.
 * @param {string} suite a folder under tests/
 * @param {string[]} [names]
 */
export function testFiles(suite, names = []) {
  const folder = join("tests", suite);
  const known = namesEnding(folder, ENDING);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no test "${unknown}". Choose from: ${known.join(", ")}`);
  return (names.length > 0 ? names : known).map((name) => join(folder, name + ENDING));
}

/**
 * @param {string[]} files
 * @param {number} atOnce
 */
export function runTests(files, atOnce) {
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${atOnce}`, ...files]);
}
