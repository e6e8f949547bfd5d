// The few helpers that stand in for a UI framework.

import { trusted } from "./trusted";

type Attributes = Record<string, string>;

/** Makes an element. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Makes a button. */
export function button(className: string, press: () => void): HTMLButtonElement {
  const element = h("button", { type: "button", class: className });
  element.addEventListener("click", press);
  return element;
}

/** Sets or removes an attribute, unless it is so already. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** An element's attributes as they are now. */
export function attributesOf(element: Element): Map<string, string> {
  return new Map([...element.attributes].map(({ name, value }) => [name, value]));
}

/** Sets an element's text, unless it is so already. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Names a button that shows only an icon. */
export function setName(element: Element, name: string): void {
  setAttribute(element, "aria-label", name);
  setAttribute(element, "title", name);
}

/** Shows or hides an element. */
export function show(element: HTMLElement, shown: boolean): void {
  if (element.hidden === shown) element.hidden = !shown;
}

/** Shows an alert, or with no HTML takes it away, role and all. */
export function setAlert(element: HTMLElement, html: string | undefined): void {
  setAttribute(element, "role", html ? "alert" : undefined);
  show(element, Boolean(html));
  setHtml(element, html ?? "");
}

/** The language that an element has or inherits, also from outside a shadow root. */
export function langOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest("[lang]")?.getAttribute("lang") ?? (host instanceof Element ? langOf(host) : "");
}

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

/** Something that shows one item of a list. */
export interface Part<Item> {
  readonly element: HTMLElement;
  update(item: Item): void;
  dispose?(): void;
}

/** Keeps one part for each item of a list, in order, inside a parent of their own. */
export class List<Item, Made extends Part<Item> = Part<Item>> {
  readonly parts = new Map<string, Made>();

  constructor(
    readonly parent: HTMLElement,
    private readonly key: (item: Item) => string,
    private readonly make: (item: Item) => Made,
  ) {}

  update(items: Item[]): void {
    const keys = items.map(this.key);
    for (const [key, part] of this.parts) {
      if (keys.includes(key)) continue;
      part.dispose?.();
      part.element.remove();
      this.parts.delete(key);
    }
    let next = this.parent.firstChild;
    for (const item of items) {
      const part = this.parts.get(this.key(item)) ?? this.make(item);
      this.parts.set(this.key(item), part);
      if (part.element === next) next = next.nextSibling;
      else this.parent.insertBefore(part.element, next);
      part.update(item);
    }
  }
}

/** Gives a shadow root its styles in the way that a content security policy allows. */
export function styler(css: string): (root: ShadowRoot) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (root) => {
    const { ownerDocument } = root;
    const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
    if (!Sheet || !root.adoptedStyleSheets) return;
    let sheet = sheets.get(ownerDocument);
    if (!sheet) {
      sheet = new Sheet();
      sheet.replaceSync(css);
      sheets.set(ownerDocument, sheet);
    }
    root.adoptedStyleSheets = [sheet];
  };
}

/** Whether the reader has asked for less motion. */
export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
