// The few helpers that stand in for a UI framework.

/** An element's attributes, by name. */
export type Attributes = Map<string, string>;

/** Makes an element. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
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
export function attributesOf(element: Element): Attributes {
  return new Map([...element.attributes].map(({ name, value }) => [name, value]));
}

/** Sets an element's text, unless it is so already. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Sets a field's text. If typing would have replaced all of the old text, it replaces all of the new. */
export function setValue(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (field.value === text) return;
  const selected =
    field.matches(":focus") && field.selectionStart === 0 && field.selectionEnd === field.value.length;
  field.value = text;
  if (selected) field.setSelectionRange(0, field.value.length);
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

/** The language that an element has or inherits, also from outside a shadow root. */
export function langOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest("[lang]")?.getAttribute("lang") ?? (host instanceof Element ? langOf(host) : "");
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
