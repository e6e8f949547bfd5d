// A lecturer's own tour as text, which is the same in a link and in a file. docs/links.md has the format.

import type { State } from "../share/link";

export const MOST_STOPS = 200;
/** The longest text that is read as a tour, in characters. */
export const LONGEST_TOUR = 5_000_000;

const FORMAT = "cgviz-tour";

export interface Stop {
  /** What to say there, as plain text. */
  words: string;
  state: State;
}

export function writeStops(stops: Stop[], indent?: number): string {
  const written = stops.map(({ words, state }) => ({ words, attributes: Object.fromEntries(state) }));
  return JSON.stringify({ format: FORMAT, version: 1, stops: written }, undefined, indent);
}

/** The stops, or nothing if the text is not a tour. Keys that it does not know are ignored. */
export function readStops(text: string): Stop[] | undefined {
  try {
    const { format, stops } = JSON.parse(text.length > LONGEST_TOUR ? "" : text.trim());
    if (format !== FORMAT || stops.length > MOST_STOPS) return undefined;
    return stops.map(({ words = "", attributes }: { words?: unknown; attributes: object }) => ({
      words: String(words),
      state: Object.entries(attributes).map(([name, value]) => [name, String(value)]),
    }));
  } catch {
    return undefined;
  }
}
