// Keeps the figure's attributes and the address the same, in both directions.

import { bridge } from "../bridge";
import type { CgVizElement } from "../element/members";
import { decode, encode, fitted, newerVersion, type State, stateOf } from "../share/link";

/**
 * Safari throws past 100 changes of the history in 30 seconds. The gap allows 60, and the end of a
 * gesture is written at once while there have been few, so that a quick reload loses nothing.
 */
const [PERIOD_MS, LEAST_GAP_MS, FEW_WRITES] = [30_000, 500, 35];

/** What a history entry holds beyond its address: whatever is too large for one. */
interface Entry {
  fragment: string;
  state: State;
  files: Map<string, File>;
}

export class Address {
  private timer = 0;
  /** When the address was written within the last period, latest first. */
  private writes: number[] = [];
  private readonly observer = new MutationObserver((records) => {
    const names = this.known();
    if (records.some(({ attributeName }) => names.includes(`${attributeName}`))) this.writeSoon();
  });

  /**
   * @param names the attributes that a scene understands
   * @param extras the page's own keys, which stand in the address beside the figure's
   */
  constructor(
    private readonly figure: HTMLElement,
    private readonly names: (scene: string) => string[],
    private readonly extras: () => State,
  ) {
    this.observer.observe(figure, { attributes: true });
    figure.addEventListener("change", () => {
      if (this.recent().length < FEW_WRITES) this.write("replaceState");
    });
  }

  private known(scene = this.figure.getAttribute("scene")): string[] {
    return this.names(scene?.trim() ?? "");
  }

  private recent(): number[] {
    return this.writes.filter((time) => time > performance.now() - PERIOD_MS);
  }

  /** The figure's attributes. */
  state(): State {
    return stateOf(this.figure, this.known());
  }

  /** The keys of `state` that are attributes of its scene. */
  understood(state: State): Map<string, string> {
    const known = this.known(new Map(state).get("scene") ?? "");
    return new Map(state.filter(([name]) => known.includes(name)));
  }

  /** Gives the figure these attributes and no others. Keys that it does not know are ignored. */
  apply(state: State): void {
    bridge().assign(this.figure, this.understood(state));
    this.observer.takeRecords();
    const newer = newerVersion(state);
    bridge().warn(this.figure);
    if (!newer) return;
    const tell = () => bridge().warn(this.figure, "share.newer", newer);
    (this.figure as CgVizElement).ready.then(tell, () => {});
  }

  /** Every key of the address, with the files that the history entry kept. */
  read(): State {
    clearTimeout(this.timer);
    const entry: Entry | null = history.state;
    if (entry?.fragment !== location.hash.slice(1)) return decode(location.hash);
    for (const [name, file] of entry.files) bridge().filesOf(this.figure).set(name, file);
    return entry.state;
  }

  private writeSoon(): void {
    clearTimeout(this.timer);
    const wait = (this.writes[0] ?? -PERIOD_MS) + LEAST_GAP_MS - performance.now();
    if (wait > 0) this.timer = setTimeout(() => this.write("replaceState"), wait);
    else this.write("replaceState");
  }

  write(how: "pushState" | "replaceState"): void {
    clearTimeout(this.timer);
    this.observer.takeRecords();
    this.writes = [performance.now(), ...this.recent()];
    const state = [...this.state(), ...this.extras()];
    const fragment = encode(fitted(state));
    const entry: Entry = { fragment, state, files: bridge().filesOf(this.figure) };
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
