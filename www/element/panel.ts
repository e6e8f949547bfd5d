// One picture: its canvas at the screen's true resolution, its handles and its zoom buttons.

import type { Engine } from "cgviz:core";
import type { Context } from "./context";
import { button, h, setAttribute, setName, show } from "./dom";
import type { Handle, Panel } from "./frame";
import { Gestures, roams } from "./gestures";
import { List, type Part } from "./list";

/** The size of type at which one of a picture's pixels is one CSS pixel. */
const BASE_FONT_SIZE = 15;
/** The most device pixels along a side; past it a canvas may refuse to draw at all. */
const LARGEST_CANVAS = 8192;

export class PanelView {
  readonly element: HTMLElement;
  /** The panel of the last frame. */
  panel: Panel = { label: "", backdrop: "still", handles: [] };
  /** Width and height in the picture's pixels. */
  size = { width: 0, height: 0 };
  private readonly canvas = h("canvas", { role: "img" });
  private readonly surface = this.canvas.getContext("2d", { alpha: false });
  private readonly handles: List<Handle>;
  private readonly tools: HTMLElement;
  private readonly gestures: Gestures;
  private readonly resizes = new ResizeObserver(() => {
    this.invalidate();
    this.context.redraw();
  });
  private measured = false;
  /** CSS pixels, and device pixels, to one of the picture's. */
  private zoom = 1;
  private scale = 0;

  constructor(
    private readonly context: Context,
    readonly id: string,
  ) {
    this.handles = new List(
      h("div", { class: "handles" }),
      (handle) => handle.name,
      () => this.handle(),
    );
    this.tools = h("div", { class: "tools" });
    // Handles come last, so that one left over the buttons can be picked up again.
    this.element = h("div", { class: "panel", part: "panel" }, this.canvas, this.tools, this.handles.parent);
    this.gestures = new Gestures(context, this);
    for (const [name, key] of Object.entries({ in: "+", out: "-", fit: "0" })) {
      const tool = button(`icon ${name}`, () => this.gestures.zoomBy(key));
      tool.dataset.word = `view.${name}`;
      this.tools.append(tool);
    }
    this.resizes.observe(this.element);
    // A browser that is short of memory may throw a canvas's pixels away.
    this.canvas.addEventListener("contextrestored", () => {
      this.scale = 0;
      this.invalidate();
      context.redraw();
    });
  }

  private handle(): Part<Handle> {
    const element = h("button", { type: "button", class: "handle", part: "handle" });
    // Moving a bare parent, and not the button itself, spares the browser most of its style work.
    const carrier = h("div", { class: "carrier" }, element);
    const shown = { ink: "", place: "" };
    const update = ({ name, label, value, x, y, ink }: Handle) => {
      const place = `translate(${x * this.zoom}px,${y * this.zoom}px)`;
      setAttribute(element, "data-handle", name);
      setAttribute(element, "aria-roledescription", this.context.word("handle.role"));
      setAttribute(element, "aria-description", this.context.word("handle.keys"));
      setAttribute(element, "aria-label", `${label}: ${value}`);
      if (ink !== shown.ink) element.style.color = `var(--${ink})`;
      if (place !== shown.place) carrier.style.transform = place;
      Object.assign(shown, { ink, place });
    };
    return { element: carrier, update };
  }

  update(panel: Panel): void {
    const { context, canvas } = this;
    const pans = roams(panel);
    this.panel = panel;
    setAttribute(this.element, "data-backdrop", panel.backdrop);
    setAttribute(canvas, "aria-label", panel.label);
    setAttribute(canvas, "tabindex", pans ? "0" : undefined);
    setAttribute(canvas, "aria-description", pans ? context.word("view.keys") : undefined);
    show(this.tools, pans);
    for (const tool of this.tools.querySelectorAll("button"))
      setName(tool, context.word(`${tool.dataset.word}`));
    this.handles.update(panel.handles);
  }

  invalidate(): void {
    this.measured = false;
  }

  /** Fits the canvas to its box, and says whether that changed anything. */
  measure(engine: Engine): boolean {
    if (this.measured) return false;
    this.measured = true;
    const style = getComputedStyle(this.element);
    const [wide, high] = [Number.parseFloat(style.width), Number.parseFloat(style.height)];
    // The width of something hidden reads as "100%".
    if (!(this.element.offsetWidth > 0 && wide > 0 && high > 0)) {
      if (this.context.density === 0) [this.canvas.width, this.scale] = [0, 0];
      return false;
    }
    const zoom = Number.parseFloat(style.fontSize) / BASE_FONT_SIZE || 1;
    // A slide that is scaled up by CSS needs more pixels than its layout says.
    const magnified = Math.max(1, Math.round((20 * this.element.getBoundingClientRect().width) / wide) / 20);
    const density = Math.min(this.context.density * magnified, LARGEST_CANVAS / Math.max(wide, high));
    const size = { width: wide / zoom, height: high / zoom };
    const same = size.width === this.size.width && size.height === this.size.height;
    if (same && density * zoom === this.scale && zoom === this.zoom) return false;
    [this.size, this.zoom, this.scale] = [size, zoom, density * zoom];
    // The style sheet rounds the canvas's box in the same way.
    const pixels = (length: number) => Math.round(Math.round(length) * density);
    [this.canvas.width, this.canvas.height] = [pixels(wide), pixels(high)];
    engine.resize(this.id, size.width, size.height);
    return true;
  }

  paint(engine: Engine): void {
    if (this.surface && this.scale > 0) engine.paint(this.id, this.surface, this.scale);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.element.remove();
    // The pixels go now, not at the next garbage collection: Safari allows only so many.
    this.canvas.width = 0;
    queueMicrotask(() => this.gestures.release());
  }
}
