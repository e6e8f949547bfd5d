// Files and long texts. The engine on the page sees only a stand-in for each; the worker reads them.

import type { Context } from "../element/context";
import type { Edits } from "../element/frame";
import { DATA_URL } from "./perform";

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

/** The text of a file that is small enough to be an attribute, also once it is unpacked. */
async function smallText({ core }: Context, file: File): Promise<string | undefined> {
  if (file.size > LARGEST_INLINE_FILE) return undefined;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return undefined;
  // A gzip file ends with its unpacked size.
  const view = new DataView(bytes);
  const packed = file.size > 4 && view.getUint16(0) === 0x1f8b;
  if (packed && view.getUint32(file.size - 4, true) > LARGEST_INLINE_FILE) return undefined;
  const text = core.decode(new Uint8Array(bytes));
  return text?.trim() && text.length <= LARGEST_INLINE_FILE ? text : undefined;
}

/** Holds a file for an element, and returns a name for it that none of its attributes has. */
function hold(host: Element, file: File): string {
  const [files, used] = [filesOf(host), [...host.attributes].map(({ value }) => value)];
  for (const text of files.keys()) if (!used.includes(text)) files.delete(text);
  let text = FILE + file.name;
  for (let copy = 2; used.includes(text); copy++) text = `${FILE}${file.name} (${copy})`;
  files.set(text, file);
  return text;
}

/** Makes a file the value of an attribute. */
export async function useFile(context: Context, name: string, file: File): Promise<void> {
  const text = (await smallText(context, file)) ?? hold(context.host, file);
  context.edit((engine) => engine.edit(name, text) as Edits);
  context.commit();
}

/** Takes a pasted file, and a long text as if it were one: laying that out in a field would freeze the page. */
export function acceptPastes(context: Context, name: string, field: HTMLElement): void {
  field.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A spreadsheet offers a picture of its cells beside their text.
    const given = [...(event.clipboardData?.files ?? [])].find(({ type }) => !type.startsWith("image/"));
    const file = text.length > LONGEST_TEXT ? new File([text], context.word("file.text")) : given;
    if (!file) return;
    event.preventDefault();
    useFile(context, name, file);
  });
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
