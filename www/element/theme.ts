// Light or dark, and the host's own colours, kept the same on the canvases and in the DOM.

import type { Engine } from "cgviz:core";
import type { Context } from "./context";
import { h } from "./dom";

let swatch: CanvasRenderingContext2D | null | undefined;

/** A computed colour as 0xRRGGBB, or −1 if it is transparent. */
function rgb(colour: string): number {
  const plain = colour.startsWith("rgb") ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
  const [red = 0, green = 0, blue = 0, alpha = 1] = plain ?? painted(colour);
  return alpha > 0 ? (red << 16) | (green << 8) | blue : -1;
}

function painted(colour: string): Iterable<number> {
  swatch ??= h("canvas").getContext("2d", { willReadFrequently: true });
  if (!swatch) return [];
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = "#0000";
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  return swatch.getImageData(0, 0, 1, 1).data;
}

export class Theme {
  /**
   * Hosts switch themes in many ways, but all of them change the inherited colour or a variable.
   * This unseen element has a transition on both, whose end says so without any polling.
   */
  readonly probe = h("span", { class: "probe" });
  private readonly inks: string[];
  /** The `theme` attribute that the colours were last read under; nothing when they are stale. */
  private applied: string | undefined;
  private palette = "";
  /** Whether the figure is being printed, and so is light whatever the screen is. */
  forPaper = false;

  constructor(
    private readonly context: Context,
    private readonly target: HTMLElement,
  ) {
    this.inks = context.core.inks();
    this.probe.style.boxShadow = this.inks.map((ink) => `0 0 var(--cg-${ink},#0000)`).join();
    this.probe.style.fontSize = "var(--cg-font-size)";
    this.probe.style.transition = "color 1ms,box-shadow 1ms,font-size 1ms";
    // No transition runs while it is hidden, but its animation does each time that it is shown.
    for (const type of ["transitionend", "animationend"])
      this.probe.addEventListener(type, () => context.refresh());
  }

  invalidate(): void {
    this.applied = undefined;
  }

  /** The page works out what a variable means, since it may be `light-dark()` or `currentColor`. */
  private resolve(variable: string): number {
    this.probe.style.backgroundColor = `var(${variable})`;
    return rgb(getComputedStyle(this.probe).backgroundColor);
  }

  apply(engine: Engine): void {
    const wanted = this.context.host.getAttribute("theme") ?? "";
    if (wanted === this.applied) return;
    this.applied = wanted;
    const style = getComputedStyle(this.context.host);
    // Light words mean a dark page. Green carries most of a colour's brightness.
    const darkHost = wanted === "dark" || (wanted !== "light" && (rgb(style.color) & 0xff00) > 0x9000);
    const variables = this.inks.map((ink) => `--cg-${ink}`);
    // A dark host's own colours would not show on paper.
    const [dark, usual] = [darkHost && !this.forPaper, darkHost && this.forPaper];
    const own = variables.map((name) => (!usual && style.getPropertyValue(name) ? this.resolve(name) : -1));
    engine.embolden(Number(style.getPropertyValue("--cg-line-scale")) || 1);
    if (this.palette === `${dark}${own}`) return;
    this.palette = `${dark}${own}`;
    const colours = engine.theme(dark, Float64Array.from(own));
    for (const [i, ink] of this.inks.entries()) this.target.style.setProperty(`--${ink}`, `${colours[i]}`);
    this.target.style.colorScheme = dark ? "dark" : "light";
  }
}
