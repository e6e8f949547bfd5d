// What everything that moves by itself has in common.

/** Whether the reader has asked for less motion. */
export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** The seconds since the last frame. They are few after a spell out of sight, so a motion goes on from where it was. */
export function secondsSince(last: number | undefined, time: number): number {
  return Math.min(0.1, (time - (last ?? time)) / 1000);
}
