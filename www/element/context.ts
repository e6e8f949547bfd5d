// What the parts of a figure may ask of it.

import type { Engine } from "cgviz:core";
import type { Core } from "../wasm";
import type { Edits } from "./frame";

export interface Context {
  readonly host: HTMLElement;
  readonly core: Core;
  /** Device pixels to a CSS pixel of the pictures; zero while they are out of sight. */
  readonly density: number;
  /** Calls the engine, once it knows the attributes. If the module traps, the figure restarts. */
  call<T>(use: (engine: Engine) => T): T | undefined;
  /** Applies a user's edits, with an `input` event. */
  edit(make: (engine: Engine) => Edits): void;
  /** Sends a `change` event if anything has been edited since the last. */
  commit(): void;
  /** Lets go of what the engine has grabbed, and commits. */
  release(): void;
  /** Asks for a new frame. */
  redraw(): void;
  /** Asks for a new frame, with sizes and colours read from the page again. */
  refresh(): void;
  /** Draws now, even out of sight. */
  draw(): void;
  /** The plain sentence for a key of the catalogue, in the figure's language. */
  word(key: string, ...values: string[]): string;
  /** Shows a short message under the figure until the user's next edit. */
  say(text: string): void;
}
