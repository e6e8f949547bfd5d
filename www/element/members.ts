// What a script can ask of a <cg-viz> element.

import type { Run } from "../solve";
import type { FigureProperties, FigureValue } from "./properties";

/** What an `error` event carries. */
export interface FigureErrorDetail {
  /** The cause, in the figure's language. */
  message: string;
  /** The attribute to blame, if there is one. */
  attribute?: string;
}

export interface FigureMembers {
  /** Resolves after the first picture. Asking for it starts a figure that is still out of sight. */
  readonly ready: Promise<void>;
  /** Each method's run. While long work goes on, the element has `aria-busy` and these are the latest results. */
  readonly runs: Record<string, Run>;
  /** Every value in use, the preset's included. Assigning replaces them all. */
  get state(): Record<string, string>;
  set state(values: Record<string, FigureValue>);
  /** Takes back whatever the reader has changed. */
  reset(): void;
  /** The figure as an SVG document. */
  toSVG(): string;
}

/** The `<cg-viz>` element. Its attributes are its whole state, and each is a property too. */
export interface CgVizElement extends HTMLElement, FigureMembers, FigureProperties {}

declare global {
  interface HTMLElementTagNameMap {
    "cg-viz": CgVizElement;
  }
}
