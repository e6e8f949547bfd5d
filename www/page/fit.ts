// On a projector, the pictures give up the height that the words under them need.

/** Pictures keep this share of the screen's height, however many words there are. */
const LEAST_SHARE = 0.4;

export class Fit {
  /** Pixels taken from the pictures. It only grows within one slide, so that playing never bounces them. */
  private taken = 0;

  constructor(private readonly figure: HTMLElement) {
    // The change of size comes a frame later, since an observer must not resize what it observes.
    new ResizeObserver(() => requestAnimationFrame(() => this.shrink())).observe(figure);
    figure.addEventListener("change", () => this.shrink());
    addEventListener("resize", () => this.reset());
  }

  /** Starts again from the full height, as for a new slide. */
  reset(): void {
    this.take(0);
    requestAnimationFrame(() => requestAnimationFrame(() => this.shrink()));
  }

  private take(pixels: number): void {
    this.taken = pixels;
    document.body.style.setProperty("--overflow", `${pixels}px`);
  }

  private shrink(): void {
    const find = (selector: string) => this.figure.shadowRoot?.querySelector(selector);
    const [panel, words] = [find(".stages .panel"), find(".messages")];
    // Under a drag the view must hold still.
    if (!document.querySelector(".presenting body:not(.with-controls)") || !panel || !words || find(".held"))
      return;
    const beyond = words.getBoundingClientRect().bottom + scrollY - 0.99 * innerHeight;
    const height = Math.max(panel.clientHeight - beyond, LEAST_SHARE * innerHeight);
    const most = Number.parseFloat(getComputedStyle(panel).maxHeight);
    if (height < panel.clientHeight - 1 && most > height) this.take(this.taken + most - height);
  }
}
