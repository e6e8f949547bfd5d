// What the parts of the page may ask of it.

import type { State } from "../share/link";

export interface Site {
  readonly figure: HTMLElement;
  /** The figure's attributes, without the reader's language and theme. */
  state(): State;
  /** Shows another figure, as a new entry of the history. */
  go(state: State): void;
  /** Shows another figure in place of this one. */
  replace(state: State): void;
  /** Moves the figure through these states. If `remembered`, the last is a new entry of the history. */
  glide(states: State[], how: { forward: boolean; remembered: boolean }): void;
  /** Writes the address and the page's words again. */
  changed(): void;
  /** The plain sentence for a key of the catalogue. */
  word(key: string, ...values: string[]): string;
  /** The same as HTML, with its mathematics typeset. */
  html(key: string): string;
  /** An author's own words as HTML, with the mathematics between \( and \) typeset. */
  prose(text: string): string;
  /** Shows a short message until the next change. */
  say(text: string): void;
}
