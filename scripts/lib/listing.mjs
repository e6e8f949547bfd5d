// The listings in api/: what is public, one item a line. Whatever a release has listed stays for good.

import { existsSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { readText } from "./files.mjs";
import { ROOT } from "./paths.mjs";
import { Failure } from "./process.mjs";

/**
 * Throws a Failure unless a listing holds exactly these items. Updating adds the new ones, but drops none.
 * @param {string} file its path from the project's root
 * @param {string[]} items those that the built product has
 * @param {string} command the one that runs this check
 * @param {boolean} [update]
 */
export function checkListing(file, items, command, update = process.env.UPDATE === "1") {
  const path = resolve(ROOT, file);
  const listed = existsSync(path) ? readText(path).split("\n").filter(Boolean) : [];
  const gone = listed.filter((item) => !items.includes(item));
  const added = [...new Set(items)].filter((item) => !listed.includes(item));
  if (update) writeFileSync(path, `${[...listed, ...added].sort().join("\n")}\n`);

  const name = relative(ROOT, path);
  const complaints = [
    complaint(
      `These are listed in ${name}, but are gone:`,
      gone,
      "Put them back, since others' code may use them. Delete a line only if no release has had it.",
    ),
    complaint(
      `These are public, but are not listed in ${name}:`,
      update ? [] : added,
      `Hide them. If they are meant to stay public for good, list them: UPDATE=1 ${command}`,
    ),
  ].filter(Boolean);
  if (complaints.length > 0) throw new Failure(complaints.join("\n\n"));
}

/**
 * @param {string} fault
 * @param {string[]} items
 * @param {string} advice
 */
function complaint(fault, items, advice) {
  return items.length > 0 ? [fault, ...items.map((item) => `  ${item}`), advice].join("\n") : "";
}
