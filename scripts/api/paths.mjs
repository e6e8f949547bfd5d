// The public names of the crate, read from rustdoc's pages, since its JSON is not stable.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../lib/process.mjs";

/** The namespace of each kind of page or member, as a link in a doc comment gives it. */
const NAMESPACES = new Map([
  ...["struct", "enum", "trait", "type"].map((kind) => /** @type {const} */ ([kind, "type@"])),
  ...["fn", "constant", "static"].map((kind) => /** @type {const} */ ([kind, "value@"])),
  ...["method", "tymethod", "associatedconstant"].map((kind) => /** @type {const} */ ([kind, "value@"])),
  ["macro", "macro@"],
  ["structfield", "field@"],
  ["variant", "type@"],
]);

/** Past any of these headings, a page lists what its item gets from others. */
const BORROWED =
  /id="(?:deref-methods|trait-implementations|synthetic-implementations|foreign-impls|implementors)/;

/**
 * Each item, method, field and variant, as the target of a link in a doc comment.
 * @param {string} folder the crate's, under target/doc
 */
export function publicPaths(folder) {
  const index = readFileSync(join(folder, "all.html"), "utf8");
  const items = [...index.matchAll(/<li><a href="((?:\w+\/)*(\w+)\.\w+\.html)">([\w:]+)</g)];
  if (items.length === 0)
    throw new Failure("rustdoc's list of items has changed: update scripts/api/paths.mjs.");
  const paths = items.flatMap(([, file = "", kind = "", path]) => {
    const own = readFileSync(join(folder, file), "utf8").split(BORROWED)[0] ?? "";
    const members = [...own.matchAll(/ id="(\w+)\.([A-Za-z]\w*)"/g)]
      .filter(([, kind = ""]) => NAMESPACES.has(kind))
      .map(([, kind = "", name]) => `${NAMESPACES.get(kind)}cgviz::${path}::${name}`);
    return [`${NAMESPACES.get(kind) ?? ""}cgviz::${path}`, ...(kind === "type" ? [] : members)];
  });
  return [...new Set(paths)];
}
