// Mouse, touch and keys on a picture. All three end in the engine's grab, drag and zoom.
//
// Scrolling is never trapped: one finger is captured on handles only, and the wheel zooms only
// with Ctrl, which is also how a trackpad reports a pinch.

import type { Context } from "./context";
import type { Edits, Panel } from "./frame";

type Point = [x: number, y: number];

/** What gestures need to know of the picture that they act on. */
interface Picture {
  readonly id: string;
  readonly element: HTMLElement;
  readonly panel: Panel;
  readonly size: { width: number; height: number };
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { "+": 1.4, "=": 1.4, "-": 1 / 1.4 };

/** Whether a panel zooms, and moves under the arrow keys. */
export function roams({ backdrop }: Panel): boolean {
  return backdrop === "pan" || backdrop === "turn";
}

export class Gestures {
  private held: { pointer: number; from: Point; handle: Element | undefined; moved: boolean } | undefined;
  private pinch: { middle: Point; spread: number } | undefined;

  constructor(
    private readonly context: Context,
    private readonly view: Picture,
  ) {
    const { element } = view;
    element.addEventListener("pointerdown", (event) => this.press(event));
    element.addEventListener("pointermove", (event) => this.move(event));
    element.addEventListener("lostpointercapture", (event) => event.target === element && this.release());
    element.addEventListener("pointerleave", () => this.hover(undefined));
    element.addEventListener("keydown", (event) => this.key(event));
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const) {
      element.addEventListener(type, (event) => this.touch(event), { passive: false });
    }
  }

  /** Goes through the bounding rectangle, since a slide may be scaled by CSS. */
  private locate({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = this.view.element.getBoundingClientRect();
    const { width, height } = this.view.size;
    return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
  }

  private press(event: PointerEvent): void {
    const { element, panel, id } = this.view;
    const target = event.target as HTMLElement;
    if (event.button !== 0 || this.held || target.closest(".tools")) return;
    const from = this.locate(event);
    // Touch targets overlap when points are close, and the nearest point is the one that is meant.
    const distance = ({ x, y }: { x: number; y: number }) => Math.hypot(x - from[0], y - from[1]);
    const nearest = target.dataset.handle
      ? panel.handles.reduce((best, handle) => (distance(handle) <= distance(best) ? handle : best))
      : undefined;
    if (!nearest && (panel.backdrop === "still" || event.pointerType === "touch")) {
      this.hover(from);
      return;
    }
    const handle = element.querySelector<HTMLElement>(`[data-handle="${nearest?.name}"]`) ?? undefined;
    if (handle) event.preventDefault();
    handle?.focus({ preventScroll: true });
    handle?.classList.add("held", "pointed");
    element.setPointerCapture(event.pointerId);
    const scrubs = !nearest && panel.backdrop === "scrub";
    this.held = { pointer: event.pointerId, from, handle, moved: scrubs };
    this.context.call((engine) => engine.grab(id, nearest?.name ?? "", ...from));
    if (scrubs) this.move(event);
  }

  private move(event: PointerEvent): void {
    if (this.held?.pointer === event.pointerId) {
      const [[x, y], { from }] = [this.locate(event), this.held];
      // A mere tap must not round a value that was typed.
      this.held.moved ||= Math.hypot(x - from[0], y - from[1]) >= 0.5;
      if (!this.held.moved) return;
      this.hover(undefined);
      this.context.edit((engine) => engine.drag(x - from[0], y - from[1]) as Edits);
    } else if (!this.held && this.view.panel.backdrop === "scrub") this.hover(this.locate(event));
  }

  /** Ends the drag, if there is one. */
  release(): void {
    if (!this.held) return;
    this.held.handle?.classList.remove("held");
    this.held = undefined;
    this.context.release();
  }

  private hover(at: Point | undefined): void {
    if (this.view.panel.backdrop !== "scrub") return;
    this.context.call((engine) => engine.hover(at ? this.view.id : "", ...(at ?? [0, 0])));
    this.context.redraw();
  }

  private key(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const [arrow, handle] = [ARROWS[event.key], target.dataset.handle];
    const pans = roams(this.view.panel);
    target.classList.remove("pointed");
    if (event.ctrlKey || event.metaKey || this.held) return;
    if (arrow && (handle || (pans && target.tagName === "CANVAS"))) {
      const pixels = (handle ? 8 : -30) * (event.shiftKey ? 5 : event.altKey ? 1 / 8 : 1);
      this.context.draw();
      this.context.call((engine) => engine.grab(this.view.id, handle ?? "", 0, 0));
      this.context.edit((engine) => engine.drag(arrow[0] * pixels, arrow[1] * pixels) as Edits);
      this.context.release();
    } else if (pans && (event.key === "0" || event.key in ZOOMS)) this.zoomBy(event.key);
    else return;
    event.preventDefault();
  }

  /** Zooms about the middle as the key "+" or "-" does; any other fits the view. */
  zoomBy(key: string): void {
    const [factor, { width, height }] = [ZOOMS[key], this.view.size];
    if (factor) this.zoom(factor, [width / 2, height / 2]);
    else this.context.edit((engine) => engine.fit() as Edits);
    this.context.commit();
  }

  private zoom(factor: number, about: Point, to = about): void {
    // Several events can come within one frame, and each must start from the view that the last left.
    this.context.edit((engine) => {
      engine.render(false);
      return engine.zoom(this.view.id, factor, ...about, to[0] - about[0], to[1] - about[1]) as Edits;
    });
  }

  private wheel(event: WheelEvent): void {
    if (!(event.ctrlKey || event.metaKey) || !roams(this.view.panel)) return;
    event.preventDefault();
    // A drag is measured in the view that it began in.
    if (this.held) return;
    this.zoom(
      Math.exp(-Math.max(-30, Math.min(30, event.deltaY * (event.deltaMode ? 16 : 1))) / 120),
      this.locate(event),
    );
    this.context.commit();
  }

  private touch(event: TouchEvent): void {
    const own = [...event.touches].filter(({ target }) => this.view.element.contains(target as Node));
    const fingers = own.map((touch) => this.locate(touch));
    const [[a, b], before] = [fingers, this.pinch];
    this.pinch = undefined;
    if (!a || !b || this.held || !roams(this.view.panel)) {
      if (before) this.context.commit();
      return;
    }
    if (event.cancelable) event.preventDefault();
    const spread = Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1]));
    this.pinch = { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread };
    if (before) this.zoom(spread / before.spread, before.middle, this.pinch.middle);
  }
}
