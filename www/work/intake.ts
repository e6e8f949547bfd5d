// Taking a file that the user has chosen, pasted or dropped as the value of an attribute.

import type { Context } from "../element/context";
import type { Edits } from "../element/frame";
import { filesOf, LONGEST_TEXT } from "./sources";

/** A file up to this size becomes the attribute's text, so that links and snippets can hold it. */
const LARGEST_INLINE_FILE = 50_000;
const FILE = "file:";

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
