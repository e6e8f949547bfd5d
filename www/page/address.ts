// Keeps the figure's attributes and the address the same, in both directions.

import { decode, encode, LONGEST_LINK, type State, stateOf } from "../share/link";

/** Safari throws past 100 changes of the history in 30 seconds. */
const LEAST_GAP_MS = 350;

/** What a history entry holds beyond its address: whatever is too large for one. */
interface Entry {
  fragment: string;
  state: State;
  files: Map<string, File>;
}

export class Address {
  private timer = 0;
  private wrote = 0;

  /**
   * @param names the attributes that a scene understands
   * @param extras the page's own keys, which stand in the address beside the figure's
   */
  constructor(
    private readonly figure: HTMLElement,
    private readonly names: (scene: string) => string[],
    private readonly extras: () => State,
  ) {
    figure.addEventListener("input", () => this.writeSoon());
    figure.addEventListener("change", () => this.writeSoon());
  }

  /** The figure's attributes. */
  state(): State {
    return stateOf(this.figure, this.names(this.figure.getAttribute("scene") ?? ""));
  }

  /** Gives the figure these attributes and no others. Keys that it does not know are ignored. */
  apply(state: State): void {
    const known = this.names(new Map(state).get("scene") ?? "");
    for (const [name] of this.state()) this.figure.removeAttribute(name);
    for (const [name, value] of state) if (known.includes(name)) this.figure.setAttribute(name, value);
  }

  /** Every key of the address, with the files that the history entry kept. */
  read(): State {
    clearTimeout(this.timer);
    const entry: Entry | null = history.state;
    if (entry?.fragment !== location.hash.slice(1)) return decode(location.hash);
    for (const [name, file] of entry.files) cgviz.internals.filesOf(this.figure).set(name, file);
    return entry.state;
  }

  private writeSoon(): void {
    clearTimeout(this.timer);
    const wait = this.wrote + LEAST_GAP_MS - Date.now();
    if (wait > 0) this.timer = setTimeout(() => this.write("replaceState"), wait);
    else this.write("replaceState");
  }

  write(how: "pushState" | "replaceState"): void {
    clearTimeout(this.timer);
    this.wrote = Date.now();
    const state = [...this.state(), ...this.extras()];
    const fragment = encode(state.filter(([, value]) => value.length < LONGEST_LINK));
    const entry: Entry = { fragment, state, files: cgviz.internals.filesOf(this.figure) };
    for (const kept of [entry, null]) {
      try {
        history[how](kept, "", `#${fragment}`);
        return;
      } catch {
        // The entry may be too large to keep, and a sandboxed frame has no history of its own.
      }
    }
  }
}
