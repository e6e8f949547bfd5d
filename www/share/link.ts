// The link format: a figure's attributes as a URL fragment. docs/links.md describes it.

/** The version that links are written in. A link without one is version 1. */
const VERSION = "1";

/** Browsers and learning platforms cut longer addresses. */
export const LONGEST_LINK = 60_000;

/** Stands in an address for a value that is too long for one, so that its reader is told. */
const LEFT_OUT = "file:…";

/** A figure's attributes, in order. */
export type State = [name: string, value: string][];

/** The attributes among `names` that `element` has. */
export function stateOf(element: Element, names: string[]): State {
  return names.flatMap((name) => {
    const value = element.getAttribute(name);
    return value === null ? [] : [[name, value]];
  });
}

/** The state with a stand-in for each value that no address can hold. */
export function fitted(state: State): State {
  return state.map(([name, value]) => [name, value.length < LONGEST_LINK ? value : LEFT_OUT]);
}

/** Whether a value is too long for a link, or names one of these files, which no link can take along. */
export function holdsFile(state: State, files: Map<string, File>): boolean {
  return state.some(([, value]) => files.has(value) || value.length > LONGEST_LINK);
}

/** The fragment, without its "#". */
export function encode(state: State): string {
  return new URLSearchParams([...state, ["version", VERSION]]).toString();
}

/** The version of a link that is newer than this reader, if it is. */
export function newerVersion(state: State): string | undefined {
  const version = Number(new Map(state).get("version"));
  return version > Number(VERSION) ? String(version) : undefined;
}

/** Every key and value of a fragment. The caller ignores those that it does not know. */
export function decode(fragment: string): State {
  return [...new URLSearchParams(fragment.replace(/^#/, ""))];
}
