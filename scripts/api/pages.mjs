// rustdoc's pages of the crate. Its JSON, which cargo-public-api reads, needs a nightly compiler.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../lib/process.mjs";

/** Past any of these headings, a page lists what its item gets from others. */
const BORROWED =
  /id="(?:deref-methods|trait-implementations|synthetic-implementations|foreign-impls|implementors)/;

/**
 * The page of each public item. `own` is the part of it that lists the item's own members.
 * @param {string} folder the crate's, under target/doc
 */
export function itemPages(folder) {
  const index = readFileSync(join(folder, "all.html"), "utf8");
  const items = [...index.matchAll(/<li><a href="((?:\w+\/)*(\w+)\.\w+\.html)">([\w:]+)</g)];
  if (items.length === 0)
    throw new Failure("rustdoc's list of items has changed: update scripts/api/pages.mjs.");
  return items.map(([, file = "", kind = "", path = ""]) => {
    const html = readFileSync(join(folder, file), "utf8");
    return { kind, path, html, own: html.split(BORROWED)[0] ?? "" };
  });
}
