// Figures with the same `sync` share A, b and x₀.

import { loaded } from "../wasm";
import { Authorship, PINS } from "./authorship";
import type { Edits } from "./frame";
import { valuesInUse } from "./properties";

export const SYNCED = ["a", "b", "x0"];

/** The other figures of `figure`'s group, in the order of the page. */
function peers(figure: Element, figures: Iterable<Element>): Element[] {
  const group = figure.getAttribute("sync");
  return group
    ? [...figures].filter((other) => other !== figure && other.getAttribute("sync") === group)
    : [];
}

function send(from: Element, to: Element, as: "edit" | "author"): void {
  const [sent, held] = [valuesInUse(from), valuesInUse(to)];
  const understood = loaded()?.attributes(to.getAttribute("scene") ?? "") ?? [];
  const differing = SYNCED.filter(
    (name) => understood.includes(name) && sent.get(name) && sent.get(name) !== held.get(name),
  );
  if (differing.length === 0) return;
  const edits: Edits = differing.map((name) => [name, sent.get(name) ?? null]);
  Authorship.of(to).revert(PINS);
  Authorship.of(to)[as](edits);
}

/** Gives the group the problem of `figure`, as the reader's change or as the author's. */
export function share(figure: Element, figures: Iterable<Element>, as: "edit" | "author"): void {
  for (const peer of peers(figure, figures)) send(figure, peer, as);
}

/** Gives a figure the problem of its group, which the first of them sets. */
export function join(figure: Element, figures: Iterable<Element>): void {
  const all = [...figures];
  const [first] = peers(figure, all.slice(0, all.indexOf(figure)));
  if (first) send(first, figure, Authorship.of(first).changed ? "edit" : "author");
}
