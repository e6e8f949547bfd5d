// The figure's DOM: controls above, the stage with its side column, and the folds below.

import type { Engine } from "cgviz:core";
import { Share } from "../share/share";
import { acceptDrops } from "../work/sources";
import { BlockView, Fold } from "./blocks";
import type { Context } from "./context";
import { controlList } from "./controls";
import { h, List, setAttribute, setText, show } from "./dom";
import type { Block, Frame } from "./frame";
import { keepKeys } from "./keys";
import { Messages } from "./messages";
import type { PanelView } from "./panel";
import { Transport } from "./transport";

const SLOTS = ["stage", "side", "below", "fold"] as const;
const PLACES = ["bar", "problem", "options"] as const;

export class Layout {
  readonly element: HTMLElement;
  readonly transport: Transport;
  readonly messages: Messages;
  private readonly blocks;
  private readonly controls;
  private readonly folds;
  private readonly share: Share;
  private readonly caption = h("figcaption", { part: "caption", dir: "auto" });
  private scene = "";

  constructor(
    private readonly context: Context,
    progress: HTMLElement,
  ) {
    const blocks = (slot: string) =>
      new List<Block, BlockView>(
        h("div", { class: `${slot}s`, part: slot }),
        (block) => `${this.scene} ${block.id}`,
        (block) => new BlockView(context, block),
      );
    this.blocks = {
      stage: blocks("stage"),
      side: blocks("side"),
      below: blocks("below"),
      fold: blocks("fold"),
    };
    const controls = (place: string) =>
      controlList(context, h("div", { class: `controls ${place}`, part: place }));
    this.controls = { bar: controls("bar"), problem: controls("problem"), options: controls("options") };
    this.transport = new Transport(context);
    this.messages = new Messages();
    this.share = new Share(context, this.transport);
    this.folds = {
      problem: new Fold(context, "problem", this.controls.problem.parent),
      options: new Fold(context, "options", this.controls.options.parent),
      share: new Fold(context, "share", this.share.element),
    };
    const { stage, side, below, fold } = this.blocks;
    const { problem, options, share } = this.folds;
    const main = h(
      "div",
      { class: "main" },
      stage.parent,
      progress,
      this.transport.element,
      this.messages.element,
    );
    this.element = h(
      "figure",
      { part: "figure" },
      this.controls.bar.parent,
      h("div", { class: "body" }, main, side.parent),
      below.parent,
      h("div", { class: "drawers" }, problem.element, options.element, fold.parent, share.element),
      this.caption,
    );
    keepKeys(this.element);
    acceptDrops(context, this.element);
    // The element sends events of its own, about the figure and not about one field.
    this.element.addEventListener("input", (event) => event.stopPropagation());
  }

  update(frame: Frame): void {
    const { element, context } = this;
    this.scene = frame.scene;
    const inSlot = (slot: string) => frame.blocks.filter((block) => block.slot === slot);
    setAttribute(element, "lang", frame.lang);
    setAttribute(element, "dir", frame.lang === "fa" ? "rtl" : "ltr");
    setAttribute(element, "data-scene", frame.scene);
    setAttribute(element, "data-mode", frame.mode);
    setAttribute(element, "data-stages", String(inSlot("stage").length));
    for (const slot of SLOTS) this.blocks[slot].update(inSlot(slot));

    const opened = (place: string) => place === "bar" || Fold.isOpen(context, place);
    const fields = frame.controls.map((control) => ({
      ...control,
      alert: opened(control.place) ? frame.alerts.find((alert) => alert.name === control.name) : undefined,
      scene: frame.scene,
    }));
    for (const place of PLACES) {
      this.controls[place].update(fields.filter((field) => field.place === place));
    }
    for (const [name, fold] of Object.entries(this.folds)) {
      show(fold.element, frame.mode === "full" && (name === "share" || fields.some((f) => f.place === name)));
      if (!fold.element.hidden) setText(fold.summary, context.word(`fold.${name}`));
      fold.update();
    }
    if (frame.mode === "full") this.share.update();
    this.transport.update(frame);
    const homeless = frame.alerts.filter((alert) => !fields.some((field) => field.alert === alert));
    this.messages.update(frame, homeless);
    setText(this.caption, frame.caption);
  }

  private panels(): PanelView[] {
    return SLOTS.flatMap((slot) =>
      [...this.blocks[slot].parts.values()].flatMap((block) => block.panel ?? []),
    );
  }

  /** Makes every panel measure itself again. */
  invalidate(): void {
    for (const panel of this.panels()) panel.invalidate();
  }

  /** Tells the engine of each new size, and says whether there was any. */
  measure(engine: Engine): boolean {
    return this.panels().filter((panel) => panel.measure(engine)).length > 0;
  }

  paint(engine: Engine): void {
    for (const panel of this.panels()) panel.paint(engine);
  }

  dispose(): void {
    for (const slot of SLOTS) this.blocks[slot].update([]);
    this.messages.dispose();
  }
}
