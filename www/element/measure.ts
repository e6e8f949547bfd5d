// Measuring figures that are out of sight, so that the page does not move when they start.

import { loaded } from "../wasm";
import type { Placeholder } from "./placeholder";
import { Rehearsal } from "./rehearsal";

/** Figures are measured one at a time, this far apart, so that those in sight come first. */
const MEASURING_MS = 30;

/** A figure that could start, and has not. */
interface Waiting {
  host: HTMLElement;
  root: ShadowRoot;
  placeholder: Placeholder;
  trapped(error: unknown): void;
}

export class Measurer {
  private readonly keepFragment = fragmentKeeper();
  private rehearsal: Rehearsal | undefined;
  private timer = 0;

  constructor(private readonly waiting: () => Waiting[]) {
    addEventListener("resize", () => this.soon());
  }

  /** Asks for the next figure that needs it to be measured. */
  soon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.keepFragment();
      this.measureNext();
    }, MEASURING_MS);
  }

  /** Stops measuring this figure, if it is the one in hand, and goes on to the next. */
  leave(host: Element): void {
    if (this.rehearsal?.host !== host) return;
    this.rehearsal.dispose();
    this.rehearsal = undefined;
    this.soon();
  }

  private measureNext(): void {
    const [core, next] = [loaded(), this.waiting().find(({ placeholder }) => placeholder.needsMeasuring)];
    if (!core || !next || this.rehearsal) return;
    const { host, root, placeholder, trapped } = next;
    const measured = (height?: number) => {
      placeholder.reserve(height);
      this.leave(host);
    };
    this.rehearsal = new Rehearsal(host, core, { measured, trapped });
    this.rehearsal.begin(root);
  }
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
