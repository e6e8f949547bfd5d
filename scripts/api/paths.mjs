// The public names of the crate, as targets of links.

import { itemPages } from "./pages.mjs";

/** The namespace of each kind of page or member, as a link in a doc comment gives it. */
const NAMESPACES = new Map([
  ...["struct", "enum", "trait", "type"].map((kind) => /** @type {const} */ ([kind, "type@"])),
  ...["fn", "constant", "static"].map((kind) => /** @type {const} */ ([kind, "value@"])),
  ...["method", "tymethod", "associatedconstant"].map((kind) => /** @type {const} */ ([kind, "value@"])),
  ["macro", "macro@"],
  ["structfield", "field@"],
  ["variant", "type@"],
]);

/**
 * Each item, method, field and variant, as the target of a link in a doc comment.
 * @param {string} folder the crate's, under target/doc
 */
export function publicPaths(folder) {
  const paths = itemPages(folder).flatMap(({ kind, path, own }) => {
    const members = [...own.matchAll(/ id="(\w+)\.([A-Za-z]\w*)"/g)]
      .filter(([, kind = ""]) => NAMESPACES.has(kind))
      .map(([, kind = "", name]) => `${NAMESPACES.get(kind)}cgviz::${path}::${name}`);
    return [`${NAMESPACES.get(kind) ?? ""}cgviz::${path}`, ...(kind === "type" ? [] : members)];
  });
  return [...new Set(paths)];
}
