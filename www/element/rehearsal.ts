// An unseen copy of a figure, which lasts until its height is known.

import type { Core } from "../wasm";
import { h } from "./dom";
import { Figure } from "./figure";

interface Listener {
  /** There is no height if the figure cannot be drawn. It will say what is wrong when it starts. */
  measured(height?: number): void;
  trapped(error: unknown): void;
}

export class Rehearsal {
  private readonly box = h("div", { class: "rehearsal", inert: "" });
  private readonly figure: Figure;

  constructor(
    readonly host: HTMLElement,
    core: Core,
    private readonly listener: Listener,
  ) {
    const measure = () => this.box.isConnected && listener.measured(this.box.scrollHeight);
    this.figure = new Figure(host, core, {
      drawn: (_, finished) => finished && queueMicrotask(measure),
      trapped: (error) => {
        listener.measured();
        listener.trapped(error);
      },
    });
  }

  begin(root: ShadowRoot): void {
    this.box.append(...this.figure.elements);
    root.append(this.box);
    this.figure.freePixels();
    try {
      this.figure.draw();
    } catch {
      this.listener.measured();
    }
  }

  dispose(): void {
    this.figure.dispose();
    this.box.remove();
  }
}
