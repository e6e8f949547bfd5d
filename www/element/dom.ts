// The few helpers that stand in for a UI framework.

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

const written = new WeakMap<Element, string>();

/**
 * Sets HTML that the Rust side has escaped. Nodes that stay are kept, so that a drag changes only
 * digits, and focus and scroll positions survive.
 */
export function setHtml(element: Element, html: string): void {
  if (written.get(element) === html) return;
  written.set(element, html);
  const template = h("template");
  // A host's content security policy may forbid style attributes, but not styles set by script.
  template.innerHTML = html.replace(/(<\w+(?: class=\w+)?) style=/g, "$1 data-style=");
  morph(element, template.content);
}

function morph(target: Element, source: ParentNode): void {
  let old = target.firstChild;
  for (const fresh of [...source.childNodes]) {
    if (old?.nodeName !== fresh.nodeName) {
      const blank = fresh.cloneNode() as ChildNode;
      if (old) old.replaceWith(blank);
      else target.append(blank);
      old = blank;
    }
    if (old instanceof HTMLElement && fresh instanceof HTMLElement) {
      for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
        if (name !== "style") setAttribute(old, name, fresh.getAttribute(name) ?? undefined);
      }
      const style = fresh.dataset.style ?? "";
      if (style || old.style.length > 0) old.style.cssText = style;
      morph(old, fresh);
    } else if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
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
  let sheet: CSSStyleSheet | undefined;
  return (root) => {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
    }
    root.adoptedStyleSheets = [sheet];
  };
}

/** Whether the reader has asked for less motion. */
export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
