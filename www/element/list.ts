// Keeping a row of elements in step with a list of items.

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
