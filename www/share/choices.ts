// What goes into an export: the panels, and the size.

import type { Layout } from "cgviz:core";
import { Chip } from "../element/chip";
import type { Context } from "../element/context";
import { h, setText, show } from "../element/dom";
import type { Block } from "../element/frame";
import { List } from "../element/list";

/** Width and height in pixels. Across a 16:9 Beamer slide, the smallest type comes to 7 pt. */
const SIZES: Record<string, [width: number, height?: number] | undefined> = {
  slide: [640, 340],
  half: [320, 340],
  page: [720],
  screen: undefined,
};

export class Choices {
  readonly element = h("div", { class: "controls" });
  private readonly size = h("select", { "data-share": "size" });
  private readonly sizeName = h("span", { class: "name" });
  private readonly group = h("span", { role: "group" });
  private readonly chips;
  private blocks: Block[] = [];
  /** The panels that the user has ticked or unticked, by scene and name. */
  private readonly ticked = new Map<string, boolean>();
  private scene = "";

  constructor(private readonly context: Context) {
    this.chips = new List<Block>(
      this.group,
      ({ id }) => id,
      ({ id }) => {
        const chip = new Chip(id);
        chip.box.addEventListener("change", () => {
          this.ticked.set(`${this.scene} ${id}`, chip.box.checked);
          context.redraw();
        });
        return { element: chip.element, update: (block) => chip.show(block.title, this.isChosen(block)) };
      },
    );
    this.size.append(...Object.keys(SIZES).map((value) => h("option", { value })));
    this.element.append(
      h("div", { class: "control" }, h("label", {}, this.sizeName, this.size)),
      h("div", { class: "control" }, this.group),
    );
  }

  update(scene: string, blocks: Block[]): void {
    const { context } = this;
    [this.scene, this.blocks] = [scene, blocks];
    this.chips.update(blocks);
    show(this.group, blocks.length > 1);
    this.group.ariaLabel = context.word("share.panels");
    setText(this.sizeName, context.word("share.size"));
    for (const option of this.size.options) setText(option, context.word(`share.${option.value}`));
  }

  /** At first those that the attribute names, or else the main ones. */
  private isUsual(block: Block): boolean {
    return block.slot === "stage" || Boolean(this.context.host.getAttribute("panels")?.trim());
  }

  private isChosen(block: Block): boolean {
    return this.ticked.get(`${this.scene} ${block.id}`) ?? this.isUsual(block);
  }

  /** The value of `panels`, if the choice is not the figure's own. */
  get panels(): string | undefined {
    const same = this.blocks.every((block) => this.isChosen(block) === this.isUsual(block));
    return same ? undefined : names(this.blocks.filter((block) => this.isChosen(block)));
  }

  /** The read-outs that are chosen or, if none is, those in sight. */
  get readouts(): string {
    const all = this.blocks.filter((block) => !block.panel);
    const chosen = all.filter((block) => this.isChosen(block));
    return names(chosen.length > 0 ? chosen : all.filter((block) => block.html));
  }

  /** A new layout for one call of the engine, or none for the figure as it is on screen. */
  layout(): Layout | undefined {
    const { core, host } = this.context;
    const [width, height] = SIZES[this.size.value] ?? (this.panels === undefined ? [] : [host.offsetWidth]);
    return width ? new core.Layout(width, height, this.panels, true) : undefined;
  }
}

function names(blocks: Block[]): string {
  return blocks.map(({ id }) => id).join(" ");
}
