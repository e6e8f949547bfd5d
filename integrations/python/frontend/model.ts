// What the widget and its views tell each other, and the part of anywidget's interface that carries it.

/** What Python has written. Updates may be merged on the way, so it tells when each was made. */
export interface Script {
  revision: number;
  /** Every attribute but the files. */
  texts: Record<string, string>;
  /** Those that were assigned as a whole `state`, which holds the preset's values too. */
  implied: string[];
  /** The last revision that took back all of the reader's changes. */
  replaced: number;
  /** For each attribute set or removed since then, the revision that did it. */
  written: Record<string, number>;
}

/** What a view has made of a script. */
export interface Report {
  /** The view that sent it. */
  view: string;
  /** The script that it answers. */
  revision: number;
  /** The attributes that differ from the script's; null for one that the reader has removed. */
  edits: Record<string, string | null>;
  /** The values in use, but for the script's files. */
  state: Record<string, string>;
  errors: string[];
  busy: boolean;
  /** The id of the last finished runs. */
  runs: string | null;
}

interface PackedRuns {
  id: string;
  runs: Record<string, unknown>;
  /** The end of the runs' numbers. Before it come `parts` pieces, each in a message of its own. */
  numbers: DataView;
  parts: number;
}

interface Traits {
  continuous_update: boolean;
  /** The long attributes, as gzip files. They stand apart so that they travel only when they change. */
  _files: Record<string, DataView<ArrayBuffer>>;
  _script: Script;
  _report: Report | Record<string, never>;
  _runs: PackedRuns;
}

export interface Model {
  get<Name extends keyof Traits>(name: Name): Traits[Name];
  set<Name extends keyof Traits>(name: Name, value: Traits[Name]): void;
  save_changes(): void;
  send(content: unknown, callbacks: undefined, buffers: DataView[]): void;
  on(event: `change:${keyof Traits}`, listener: () => void): void;
  off(event: `change:${keyof Traits}`, listener: () => void): void;
}

/** An id that no other view or browser tab has. `randomUUID` is missing from pages served by plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
