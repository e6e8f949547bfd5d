// A fold, which hides things until asked.

import type { Context } from "./context";
import { h } from "./dom";

/** A `details` element whose state is a name in the `open` attribute. */
export class Fold {
  readonly summary = h("summary");
  readonly element: HTMLDetailsElement;
  private shownOpen = false;

  static isOpen(context: Context, name: string): boolean {
    return Fold.opened(context).includes(name);
  }

  private static opened({ host }: Context): string[] {
    return (host.getAttribute("open") ?? "").split(/[ ,]+/).filter(Boolean);
  }

  constructor(
    private readonly context: Context,
    private readonly name: string,
    content: HTMLElement,
  ) {
    this.element = h("details", { "data-fold": name }, this.summary, content);
    this.element.addEventListener("toggle", () => {
      // The event comes late, and also after `update`, by when the attribute may have changed again.
      if (this.element.open === this.shownOpen) return;
      this.shownOpen = this.element.open;
      const others = Fold.opened(context).filter((other) => other !== name);
      context.edit(() => [["open", (this.element.open ? [...others, name] : others).join(" ") || null]]);
      context.commit();
    });
  }

  /** Follows a change of the attribute, without undoing a click whose event is still on its way. */
  update(): void {
    const open = Fold.isOpen(this.context, this.name);
    if (open !== this.shownOpen) this.element.open = open;
    this.shownOpen = open;
  }
}
