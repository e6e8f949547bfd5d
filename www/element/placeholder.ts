// What stands in a figure's place until it starts: the fallback content, in the room that the figure will take.

import { h, setText } from "./dom";

export class Placeholder {
  private readonly caption = h("div", { class: "caption" });
  readonly element = h("div", { class: "waiting" }, h("slot"), this.caption);
  /** The host's width when its figure's height was measured. */
  private measuredAt: number | undefined;

  constructor(private readonly host: HTMLElement) {}

  /** With `controls="play"` the style sheet knows the height. Otherwise it depends on the figure's words. */
  get needsMeasuring(): boolean {
    const width = this.host.offsetWidth;
    return this.host.getAttribute("controls") !== "play" && width > 0 && width !== this.measuredAt;
  }

  /** Follows a change of the attributes. */
  update(): void {
    const plays = this.host.getAttribute("controls") === "play";
    this.element.classList.toggle("playing", plays);
    setText(this.caption, plays ? (this.host.getAttribute("caption") ?? "").replace(/\\[()]/g, "") : "");
    this.measuredAt = undefined;
    if (plays) this.resize("");
  }

  reserve(height: number | undefined): void {
    this.measuredAt = this.host.offsetWidth;
    if (height) this.resize(`${height}px`);
  }

  private resize(height: string): void {
    this.element.style.height = height;
    this.element.classList.toggle("measured", height !== "");
  }
}
