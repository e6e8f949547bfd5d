// The figure's DOM: controls above, the stage with its side column, and the folds below.

import type { Engine } from "cgviz:core";
import { Share } from "../share/share";
import { acceptDrops } from "../work/intake";
import { Authorship, replacing } from "./authorship";
import { BlockView } from "./blocks";
import type { Context } from "./context";
import { controlList } from "./controls";
import { button, h, setAttribute, setName, setText, show } from "./dom";
import { Fold } from "./fold";
import type { Block, Frame } from "./frame";
import { Glider } from "./glide";
import { setHtml } from "./html";
import { keepKeys } from "./keys";
import { List } from "./list";
import { Messages } from "./messages";
import type { PanelView } from "./panel";
import { Transport } from "./transport";

const SLOTS = ["stage", "side", "below", "fold"] as const;
const PLACES = ["bar", "problem", "options"] as const;

export class Layout {
  readonly element: HTMLElement;
  readonly transport: Transport;
  readonly messages: Messages;
  readonly glider: Glider;
  private readonly resetButton = button("icon reset", () => this.reset());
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
      h("div", { class: "under" }, this.transport.element, this.resetButton),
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
    this.glider = new Glider(context, this.transport, this.element);
    this.element.addEventListener("pointerdown", ({ target }) => {
      if ((target as Element).closest(".panel")) this.glider.stop();
    });
    keepKeys(this.element);
    acceptDrops(context, this.element);
    // The element sends events of its own, about the figure and not about one field.
    this.element.addEventListener("input", (event) => event.stopPropagation());
  }

  /** A frame `inMotion` leaves the closed folds as they are. */
  update(frame: Frame, inMotion: boolean): void {
    const { element, context } = this;
    this.scene = frame.scene;
    const inSlot = (slot: string) => frame.blocks.filter((block) => block.slot === slot);
    setAttribute(element, "lang", frame.lang);
    setAttribute(element, "dir", frame.lang === "fa" ? "rtl" : "ltr");
    setAttribute(element, "data-scene", frame.scene);
    setAttribute(element, "data-mode", frame.mode);
    for (const { parent } of [this.blocks.stage, this.blocks.below])
      setAttribute(parent, "data-stale", frame.stale);
    setAttribute(element, "data-stages", String(inSlot("stage").length));
    element.classList.toggle("fills", frame.mode === "play" || context.host.hasAttribute("data-fill"));
    for (const slot of SLOTS) this.blocks[slot].update(inSlot(slot));

    const opened = (place: string) => place === "bar" || Fold.isOpen(context, place);
    const fields = frame.controls.map((control) => ({
      ...control,
      alert: opened(control.place) ? frame.alerts.find((alert) => alert.name === control.name) : undefined,
      scene: frame.scene,
    }));
    const seen = (place: string) => !inMotion || opened(place);
    for (const place of PLACES.filter(seen)) {
      this.controls[place].update(fields.filter((field) => field.place === place));
    }
    for (const [name, fold] of Object.entries(this.folds)) {
      show(fold.element, frame.mode === "full" && (name === "share" || fields.some((f) => f.place === name)));
      if (!fold.element.hidden) setText(fold.summary, context.word(`fold.${name}`));
      fold.update();
    }
    if (frame.mode === "full" && seen("share")) this.share.update(frame.blocks);
    this.transport.update(frame);
    setName(this.resetButton, context.word("play.reset"));
    this.resetButton.classList.toggle("idle", !Authorship.of(context.host).changed);
    const homeless = frame.alerts.filter((alert) => !fields.some((field) => field.alert === alert));
    const slide = () => [frame.scene, frame.lang, context.host.getAttribute("preset"), innerWidth].join();
    this.messages.update(frame, homeless, context.host.hasAttribute("data-fill") ? slide() : undefined);
    setHtml(this.caption, frame.caption && this.context.core.prose(frame.lang, frame.caption, true));
  }

  private reset(): void {
    const { context } = this;
    context.edit(() => replacing(Authorship.of(context.host).authored()).filter(([name]) => name !== "open"));
    context.commit();
    // The button goes, and the keyboard's place must not go with it.
    if (this.resetButton.matches(":focus-visible"))
      this.element.querySelector<HTMLElement>(".play:enabled, .handle")?.focus();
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
