// What the parts of a figure may ask of it.

import type { Engine } from "cgviz:core";
import type { Core } from "../wasm";
import type { Edits } from "./frame";

export interface Context {
  readonly host: HTMLElement;
  readonly core: Core;
  /** Calls the engine, once it knows the attributes. If the module traps, the figure restarts. */
  call<T>(use: (engine: Engine) => T): T | undefined;
  /** Applies a user's edits, with an `input` event. */
  edit(make: (engine: Engine) => Edits): void;
  /** Ends a gesture, with a `change` event if it changed anything. */
  commit(): void;
  /** Asks for a new frame. */
  redraw(): void;
  /** Draws now, even out of sight. */
  draw(): void;
  /** The plain sentence for a key of the catalogue, in the figure's language. */
  word(key: string, ...values: string[]): string;
  /** Shows a short message under the figure until the user's next edit. */
  say(text: string): void;
}
