// Which of a figure's attributes are the author's, and which the reader has changed.

import { ATTRIBUTES, PROBLEM } from "./attributes";
import type { Attributes } from "./dom";
import { setAttribute } from "./dom";
import type { Edits } from "./frame";

/** What a drag writes down so that the picture holds still. It suits only the problem of that drag. */
export const PINS = ["view", "view2", "inward", "axis", "anchor"];
/** What the reader changes just by looking. */
const LOOKING = ["step", "open"];

const known = new WeakMap<Element, Authorship>();

export class Authorship {
  /** What the author wrote for each attribute that the reader has changed. */
  private readonly written = new Map<string, string | null>();
  /** Whether the attributes that are changing now are changed from here, and so not by a script. */
  writing = false;

  private constructor(private readonly host: Element) {}

  static of(host: Element): Authorship {
    const made = known.get(host) ?? new Authorship(host);
    known.set(host, made);
    return made;
  }

  /** Whether there is anything to reset. */
  get changed(): boolean {
    return [...this.written.keys()].some((name) => !LOOKING.includes(name));
  }

  /** The figure's attributes as the author wrote them. */
  authored(): Attributes {
    const text = (name: string) =>
      this.written.has(name) ? this.written.get(name) : this.host.getAttribute(name);
    return new Map(
      ATTRIBUTES.flatMap((name) => (typeof text(name) === "string" ? [[name, `${text(name)}`]] : [])),
    );
  }

  /** Applies the reader's edits. */
  edit(edits: Edits): void {
    for (const [name, text] of edits) {
      if (!this.written.has(name)) this.written.set(name, this.host.getAttribute(name));
      if (this.written.get(name) === text) this.written.delete(name);
    }
    this.write(edits);
  }

  /** Applies edits that count as the author's. */
  author(edits: Edits): void {
    for (const [name] of edits) this.written.delete(name);
    this.write(edits);
  }

  /** Takes back the reader's changes to these attributes; by default to all but the open folds. */
  revert(names: readonly string[] = [...this.written.keys()].filter((name) => name !== "open")): void {
    this.author([...this.written].filter(([name]) => names.includes(name)));
  }

  /** A script has set an attribute. What the reader did before must not overrule it or hide it. */
  scripted(name: string, changed: boolean): void {
    this.written.delete(name);
    if (name === "preset" || (name === "scene" && changed)) this.revert();
    else if (changed && PROBLEM.includes(name)) this.revert(PINS);
    else if (name.startsWith("view")) this.revert(["inward"]);
  }

  private write(edits: Edits): void {
    const before = this.writing;
    this.writing = true;
    for (const [name, text] of edits) setAttribute(this.host, name, text ?? undefined);
    this.writing = before;
  }
}

/** The edits that give a figure these attributes and no others. */
export function replacing(state: Attributes): Edits {
  return ATTRIBUTES.map((name) => [name, state.get(name) ?? null]);
}
