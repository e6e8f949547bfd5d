// A lecturer's own tour as text, which is the same in a link and in a file. docs/links.md has the format.

import type { State } from "../share/link";

export const MOST_STOPS = 200;
export const MOST_BEATS = 20;
/** The longest text that is read as a tour, in characters. */
export const LONGEST_TOUR = 5_000_000;

const FORMAT = "cgviz-tour";

/** One press of the clicker. */
export interface Beat {
  /** What to say there. */
  words: string;
  /** The figure when its motion has ended. */
  state: State;
  /** The attributes that differ when the motion begins. Without any it begins where the last beat ended. */
  from: State;
}

export interface Stop {
  headline: string;
  /** At least one. */
  beats: Beat[];
}

interface WrittenBeat {
  words?: unknown;
  attributes: object;
  from?: object;
}

/** A stop is written as its first beat, with the others inside. So a tour without beats is a tour too. */
type WrittenStop = WrittenBeat & { headline?: unknown; beats?: WrittenBeat[] };

export function writeStops(stops: Stop[], indent?: number): string {
  const beat = ({ words, state, from }: Beat): WrittenBeat => ({
    words,
    attributes: Object.fromEntries(state),
    from: from.length > 0 ? Object.fromEntries(from) : undefined,
  });
  const written = stops.map(({ headline, beats }) => {
    const [first, ...others] = beats.map(beat);
    return { headline: headline || undefined, ...first, beats: others.length > 0 ? others : undefined };
  });
  return JSON.stringify({ format: FORMAT, version: 1, stops: written }, undefined, indent);
}

/** The stops, or nothing if the text is not a tour. Keys that it does not know are ignored. */
export function readStops(text: string): Stop[] | undefined {
  const state = (values: object): State =>
    Object.entries(values).map(([name, value]) => [name, String(value)]);
  const beat = ({ words = "", attributes, from }: WrittenBeat): Beat => ({
    words: String(words),
    state: state(attributes),
    from: state(from ?? {}),
  });
  try {
    const { format, stops } = JSON.parse(text.length > LONGEST_TOUR ? "" : text.trim());
    if (format !== FORMAT || stops.length > MOST_STOPS) return undefined;
    const read: Stop[] = stops.map((stop: WrittenStop) => ({
      headline: String(stop.headline ?? ""),
      beats: [stop, ...(Array.isArray(stop.beats) ? stop.beats : [])].map(beat),
    }));
    return read.every(({ beats }) => beats.length <= MOST_BEATS) ? read : undefined;
  } catch {
    return undefined;
  }
}
