// A checkbox in a pill, for one member of a set.

import { h } from "./dom";
import { setHtml } from "./html";

export class Chip {
  readonly box: HTMLInputElement;
  readonly element: HTMLElement;
  private readonly label = h("span");

  constructor(value: string, ink = "accent") {
    this.box = h("input", { type: "checkbox", value });
    this.element = h("label", { class: "chip" }, this.box, this.label);
    this.element.style.setProperty("--ink", `var(--${ink})`);
  }

  /** `label` is HTML. */
  show(label: string, chosen: boolean): void {
    this.box.checked = chosen;
    this.element.classList.toggle("chosen", chosen);
    setHtml(this.label, label);
  }
}
