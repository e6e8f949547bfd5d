// Measuring figures that are out of sight, so that the page does not move when they start.

import type { Core } from "../wasm";
import { h } from "./dom";
import { Figure } from "./figure";

/** Figures are measured one at a time, this far apart, so that those in sight come first. */
const MEASURING_MS = 30;

interface Listener {
  /** There is no height if the figure cannot be drawn. It will say what is wrong when it starts. */
  measured(height?: number): void;
  trapped(error: unknown): void;
}

/** An unseen copy of a figure, which lasts until its height is known. */
export class Rehearsal {
  private readonly box = h("div", { class: "rehearsal", inert: "" });
  private readonly figure: Figure;

  constructor(
    host: HTMLElement,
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

/** Returns a function that asks for `measureNext` to be called soon, as each resizing of the window does too. */
export function pacedMeasuring(measureNext: () => void): () => void {
  const keepFragment = fragmentKeeper();
  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      keepFragment();
      measureNext();
    }, MEASURING_MS);
  };
  addEventListener("resize", soon);
  return soon;
}

/**
 * A page opened at a fragment is scrolled before its figures have their heights. This returns a function
 * that brings the target back into view, unless the reader has moved since.
 */
function fragmentKeeper(): () => void {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // After a reload or Back, the browser restores the reader's own place.
  let moved = arrival?.type !== "navigate";
  const options = { once: true, passive: true, capture: true };
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => (moved = true), options);
  return () => {
    const target = document.querySelector(":target");
    if (!moved && performance.now() < 10_000) target?.scrollIntoView({ behavior: "instant" });
  };
}
