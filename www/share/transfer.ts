// Handing text and files to the user.

import type { Context } from "../element/context";
import { h } from "../element/dom";

/** Copies `text`. Where that is forbidden, it is shown in `near` to copy by hand. */
export async function copy(
  context: Pick<Context, "say" | "word">,
  text: string,
  near: HTMLElement,
): Promise<void> {
  near.querySelector(".by-hand")?.remove();
  try {
    await navigator.clipboard.writeText(text);
    context.say(context.word("share.copied"));
  } catch {
    const box = h(
      "textarea",
      { class: "by-hand", readonly: "", dir: "ltr", "aria-label": context.word("share.by-hand") },
      text,
    );
    near.append(box);
    const pressed = (near.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
    box.select();
    // The old way still works in most frames, and on pages served without TLS.
    const copied = document.execCommand("copy");
    context.say(context.word(copied ? "share.copied" : "share.by-hand"));
    if (!copied) return;
    box.remove();
    pressed?.focus();
  }
}

/** Whether no frame around this window can be forbidding downloads. One from another origin cannot be asked. */
function mayDownload(inner: Window): boolean {
  if (inner === inner.parent) return true;
  try {
    const frame = inner.frameElement as HTMLIFrameElement | null;
    const allows = frame && (!frame.hasAttribute("sandbox") || frame.sandbox.contains("allow-downloads"));
    return Boolean(allows) && mayDownload(inner.parent);
  } catch {
    return false;
  }
}

/** Downloads a file, and returns the key of what to say. A browser that refuses tells the page nothing. */
export function save(name: string, content: Blob): string {
  const link = h("a", { download: name, href: URL.createObjectURL(content) });
  link.click();
  // The download has to start first, and there is no event for that.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return mayDownload(window) ? "share.saved" : "share.maybe-saved";
}
