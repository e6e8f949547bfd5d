// Skipping work whose inputs have not changed.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/**
 * A short digest of some inputs.
 * @param {(string | Uint8Array)[]} inputs
 */
export function digest(inputs) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input).update("\0");
  return hash.digest("hex").slice(0, 16);
}

/**
 * Does `work` unless the file `stamp` shows that it last finished with the same inputs.
 * @param {string} stamp best kept among the work's results, so that it goes when they do
 * @param {(string | Uint8Array)[]} inputs
 * @param {() => unknown} work
 */
export async function unlessDone(stamp, inputs, work) {
  const key = digest(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === key) return;
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, key);
}
