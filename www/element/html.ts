// Putting the HTML that Rust writes into the page, with as little change to its nodes as will do.

import { h, setAttribute, show } from "./dom";
import { trusted } from "./trusted";

/** What each element was last given: its HTML, the same as texts and tags in turn, and the texts' nodes. */
const written = new WeakMap<Element, { html: string; pieces: string[]; texts: Node[] }>();

/**
 * Sets HTML that the Rust side has escaped. Nodes that stay are kept, so that a drag changes only
 * digits, and focus and scroll positions survive.
 */
export function setHtml(element: Element, html: string): void {
  const last = written.get(element);
  if (last?.html === html) return;
  const pieces = html.split(/((?:<[^>]*>)+)/);
  // Most frames of a drag change no tag, and then nothing need be parsed.
  if (last && differInPlainTextAlone(last.pieces, pieces)) {
    const skipped = pieces[0] ? 0 : 1;
    for (const [i, node] of last.texts.entries()) {
      const at = 2 * (i + skipped);
      if (pieces[at] !== last.pieces[at]) node.nodeValue = pieces[at] ?? "";
    }
    written.set(element, { html, pieces, texts: last.texts });
    return;
  }
  const template = h("template");
  // A host's content security policy may forbid style attributes, but not styles set by script.
  template.innerHTML = trusted().createHTML(html.replace(/(<\w+(?: class=\w+)?) style=/g, "$1 data-style="));
  const texts: Node[] = [];
  morph(element, template.content, texts);
  written.set(element, { html, pieces, texts });
}

function differInPlainTextAlone(old: string[], fresh: string[]): boolean {
  const isPlain = (text = "") => /^[^<&]+$/.test(text);
  return (
    old.length === fresh.length &&
    fresh.every((piece, i) => piece === old[i] || (isPlain(piece) && isPlain(old[i])))
  );
}

function isStyled(node: Node): node is HTMLElement | MathMLElement {
  // In a figure that has been moved to another document, `instanceof` would be asking the wrong window.
  return "style" in node;
}

/** Makes the children of `target` like those of `source`, and adds its text nodes to `texts`. */
function morph(target: Element, source: ParentNode, texts: Node[]): void {
  let old = target.firstChild;
  for (const fresh of [...source.childNodes]) {
    if (old?.nodeName !== fresh.nodeName) {
      if (old) old.replaceWith(fresh);
      else target.append(fresh);
      old = fresh;
    }
    if (isStyled(old) && isStyled(fresh)) {
      const names = old === fresh ? [] : new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()]);
      for (const name of names) {
        if (name !== "style") setAttribute(old, name, fresh.getAttribute(name) ?? undefined);
      }
      const style = fresh.dataset.style ?? "";
      if (style || old.style.length > 0) old.style.cssText = style;
      morph(old, fresh, texts);
    } else {
      if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
      texts.push(old);
    }
    old = old.nextSibling;
  }
  while (old) {
    const next: ChildNode | null = old.nextSibling;
    old.remove();
    old = next;
  }
}

/** Shows an alert, or with no HTML takes it away, role and all. */
export function setAlert(element: HTMLElement, html: string | undefined): void {
  setAttribute(element, "role", html ? "alert" : undefined);
  show(element, Boolean(html));
  setHtml(element, html ?? "");
}
