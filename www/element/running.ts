// The figures that have started, and what the page and <cg-link> do to them.

import { Authorship, replacing } from "./authorship";
import type { Attributes } from "./dom";
import type { Figure } from "./figure";

export const running = new WeakMap<Element, Figure>();

/** Shows a sentence of the catalogue as an alert under a started figure, until the user's next edit. */
export function warn(element: Element, key?: string, ...values: string[]): void {
  running.get(element)?.warn(key, ...values);
}

/** Gives a figure these attributes and no others, as the author's. */
export function assign(element: Element, state: Attributes): void {
  running.get(element)?.layout.glider.stop();
  Authorship.of(element).author(replacing(state));
}

/** Takes a figure through `states`, moving if it runs and at once if not. */
export function glide(
  element: Element,
  states: Attributes[],
  how: { forward: boolean; as: "author" | "reader" },
): void {
  const figure = running.get(element);
  const write = (state: Attributes) => {
    if (how.as === "author") Authorship.of(element).author(replacing(state));
    else if (figure) figure.apply(replacing(state));
    else Authorship.of(element).edit(replacing(state));
  };
  if (figure) figure.layout.glider.start({ states, forward: how.forward, write });
  else write(states.at(-1) ?? new Map());
}
