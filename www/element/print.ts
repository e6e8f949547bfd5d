// Hearing that the page is being printed.

/**
 * Calls `listener` before and after printing, perhaps twice. Firefox copies the page as soon as it returns,
 * so it must draw at once.
 */
export function onPrint(listener: (printing: boolean) => void): void {
  addEventListener("beforeprint", () => listener(true));
  addEventListener("afterprint", () => listener(false));
  // Only this one comes after the page has been laid out for the paper.
  matchMedia("print").addEventListener("change", ({ matches }) => listener(matches));
}
