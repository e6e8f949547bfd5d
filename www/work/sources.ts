// Files and long texts. The engine on the page sees only a stand-in for each; the worker reads them.

import type { Context } from "../element/context";
import { DATA_URL } from "./perform";

/** A longer attribute is never read on the page's own thread. The same limit stands in values.rs. */
export const LONGEST_TEXT = 20_000;
/** The start of a stand-in; `STAND_IN` in values.rs. */
const STAND_IN = "\u0001";

/** The larger files that each element holds, by the attribute text that names them. */
const held = new WeakMap<Element, Map<string, File>>();

/** The files that an element's attributes name. */
export function filesOf(host: Element): Map<string, File> {
  const files = held.get(host) ?? new Map<string, File>();
  held.set(host, files);
  return files;
}

/** The file or long text that an attribute's text is, if it is one. */
function sourceOf(host: Element, text: string): string | File | undefined {
  return text.length > LONGEST_TEXT || DATA_URL.test(text) ? text : filesOf(host).get(text);
}

export class Sources {
  /** The source of each stand-in. Old ones are kept while the last good picture may be theirs. */
  private readonly sources = new Map<string, string | File>();
  private current: string[] = [];
  private count = 0;

  /** Names and values, alternating, with a stand-in for each file or long text. */
  abridge(host: Element, attributes: Map<string, string>): string[] {
    this.current = [...attributes].flatMap(([name, text]) => {
      const source = sourceOf(host, text);
      if (source === undefined) return [name, text];
      const standIn = [...this.sources].find((pair) => pair[1] === source)?.[0] ?? STAND_IN + ++this.count;
      this.sources.set(standIn, source);
      return [name, standIn];
    });
    return this.current;
  }

  /** What a text from the engine stands for. */
  restore(text: string): string | File {
    return this.sources.get(text) ?? text;
  }

  /** Lets go of whatever no attribute holds any more. */
  forgetOld(): void {
    for (const standIn of this.sources.keys())
      if (!this.current.includes(standIn)) this.sources.delete(standIn);
  }
}

/** What to show in a field whose attribute is too long to show, if it is. */
export function describe(context: Context, name: string): string | undefined {
  const source = sourceOf(context.host, context.host.getAttribute(name) ?? "");
  return (
    source && context.word("file.held", source instanceof File ? source.name : context.word("file.text"))
  );
}
