// Drawing every figure for paper, seen or not, and for the screen again afterwards.

import { type Core, loaded } from "../wasm";
import { running } from "./running";

/**
 * Firefox copies the page as soon as its listeners return, so all drawing is done at once.
 * @param figures those in the page at the time
 * @param start starts one that has not started yet, if it can
 */
export function followPrinting<Host extends Element>(
  figures: Iterable<Host>,
  start: (figure: Host, core: Core) => void,
): void {
  const draw = (printing: boolean) => {
    const core = loaded();
    for (const figure of figures) {
      if (printing && core) start(figure, core);
      running.get(figure)?.print(printing);
    }
  };
  addEventListener("beforeprint", () => draw(true));
  addEventListener("afterprint", () => draw(false));
  // Only this one comes after the page has been laid out for the paper.
  matchMedia("print").addEventListener("change", ({ matches }) => draw(matches));
}
