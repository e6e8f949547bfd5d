// A block of a frame, which is a picture or a read-out.

import { copy } from "../share/transfer";
import type { Context } from "./context";
import { h, show } from "./dom";
import { Fold } from "./fold";
import type { Block } from "./frame";
import { setHtml } from "./html";
import type { Part } from "./list";
import { PanelView } from "./panel";

export class BlockView implements Part<Block> {
  readonly element: HTMLElement;
  panel: PanelView | undefined;
  private readonly fold: Fold | undefined;
  private readonly heading: HTMLElement;
  private readonly readout = h("div", { class: "readout" });
  private readonly content: HTMLElement;
  private lit: HTMLElement | null = null;

  constructor(
    private readonly context: Context,
    { id, slot }: Block,
  ) {
    this.content = h("div", { class: "block", "data-block": id }, this.readout);
    this.fold = slot === "fold" ? new Fold(context, id, this.content) : undefined;
    this.heading = this.fold?.summary ?? h("div", { class: "heading" });
    if (!this.fold) this.content.prepend(this.heading);
    this.element = this.fold?.element ?? this.content;
    this.readout.addEventListener("click", ({ target }) => {
      const text = (target as Element).closest<HTMLElement>("[data-copy]")?.dataset.copy;
      if (text) copy(context, text, this.content);
    });
  }

  update(block: Block): void {
    this.fold?.update();
    show(this.heading, Boolean(this.fold) || !block.panel);
    if (!this.heading.hidden) setHtml(this.heading, block.title);
    if (block.unchanged) return;
    setHtml(this.readout, block.html ?? "");
    this.followLitRow();
    if (!block.panel) {
      this.dispose();
      return;
    }
    if (!this.panel) {
      this.panel = new PanelView(this.context, block.id);
      this.content.append(this.panel.element);
    }
    this.panel.update(block.panel);
  }

  /** Scrolls a long table or listing, and nothing around it, to a row that has just been lit. */
  private followLitRow(): void {
    const [row, before] = [this.readout.querySelector<HTMLElement>("[aria-current]"), this.lit];
    this.lit = row;
    const box = before && row !== before && row?.closest(".table, .block");
    if (!row || !box) return;
    const [inner, outer] = [row.getBoundingClientRect(), box.getBoundingClientRect()];
    // A slide may be scaled by CSS.
    const scale = inner.height / row.offsetHeight || 1;
    box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2 / scale;
  }

  dispose(): void {
    this.panel?.dispose();
    this.panel = undefined;
  }
}
