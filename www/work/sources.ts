// Files and long texts. The engine on the page sees only a stand-in for each; the worker reads them.

import type { Context } from "../element/context";
import type { Edits } from "../element/frame";

/** A longer attribute is never read on the page's own thread. The same limit stands in values.rs. */
const LONGEST_TEXT = 20_000;
/** A file up to this size becomes the attribute's text, so that links and snippets can hold it. */
const LARGEST_INLINE_FILE = 50_000;
/** The start of a stand-in; `STAND_IN` in values.rs. */
const STAND_IN = "\u0001";
const FILE = "file:";

/** The larger files that each element holds, by the attribute text that names them. */
const held = new WeakMap<Element, Map<string, File>>();

/** The files that an element's attributes name. */
export function filesOf(host: Element): Map<string, File> {
  const files = held.get(host) ?? new Map<string, File>();
  held.set(host, files);
  return files;
}

export class Sources {
  private readonly known = new Map<string, { source: string | File; standIn: string }>();
  private count = 0;

  /** Names and values, alternating, with a stand-in for each file or long text. */
  abridge(host: Element, attributes: Map<string, string>): string[] {
    return [...attributes].flatMap(([name, text]) => {
      const long = text.length > LONGEST_TEXT || text.startsWith("data:");
      const source = long ? text : filesOf(host).get(text);
      if (source === undefined) this.known.delete(name);
      else if (this.known.get(name)?.source !== source) {
        this.known.set(name, { source, standIn: STAND_IN + ++this.count });
      }
      return [name, this.known.get(name)?.standIn ?? text];
    });
  }

  /** What a text from the engine stands for. */
  restore(text: string): string | File {
    return [...this.known.values()].find(({ standIn }) => standIn === text)?.source ?? text;
  }
}

/** What to show in a field whose attribute is too long to show, if it is. */
export function describe(context: Context, name: string): string | undefined {
  const { host } = context;
  const text = host.getAttribute(name) ?? "";
  const file = filesOf(host).get(text);
  if (!file && text.length <= LONGEST_TEXT && !text.startsWith("data:")) return undefined;
  return context.word("file.held", file?.name ?? context.word("file.text"));
}

/** Makes a file the value of an attribute. */
export async function useFile(context: Context, name: string, file: File): Promise<void> {
  const bytes =
    file.size <= LARGEST_INLINE_FILE ? await file.arrayBuffer().catch(() => undefined) : undefined;
  let text = bytes && context.core.decode(new Uint8Array(bytes));
  const files = filesOf(context.host);
  files.clear();
  if (!text?.trim() || text.length > LARGEST_INLINE_FILE) {
    text = FILE + file.name;
    files.set(text, file);
    // A new file of the same name must still count as a change.
    context.host.removeAttribute(name);
  }
  context.edit((engine) => engine.edit(name, text) as Edits);
  context.commit();
}

/** Lets a file be dropped anywhere on a figure that has a field for one. */
export function acceptDrops(context: Context, element: HTMLElement): void {
  const target = (event: DragEvent) =>
    event.dataTransfer?.types.includes("Files")
      ? element.querySelector<HTMLElement>(".source")?.dataset.control
      : undefined;
  element.addEventListener("dragover", (event) => {
    if (!target(event)) return;
    event.preventDefault();
    element.classList.add("dropping");
  });
  element.addEventListener("dragleave", () => element.classList.remove("dropping"));
  element.addEventListener("drop", (event) => {
    const [name, file] = [target(event), event.dataTransfer?.files[0]];
    element.classList.remove("dropping");
    if (!name || !file) return;
    event.preventDefault();
    useFile(context, name, file);
  });
}
