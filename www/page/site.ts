// What the parts of the page may ask of it.

import type { State } from "../share/link";

export interface Site {
  readonly figure: HTMLElement;
  /** The figure's attributes, without the reader's language and theme. */
  state(): State;
  /** Shows another figure, as a new entry of the history. */
  go(state: State): void;
  /** Writes the address and the page's words again. */
  changed(): void;
  /** The plain sentence for a key of the catalogue. */
  word(key: string, ...values: string[]): string;
  /** The same as HTML, with its mathematics typeset. */
  html(key: string): string;
  /** Shows a short message until the next change. */
  say(text: string): void;
}
