// The presentation mode, and the keys of the page.

import { button, h, setText } from "../element/dom";
import type { State } from "../share/link";
import type { Site } from "./site";
import type { Tour } from "./tour";

/** The keys as the list shows them, and the sentence for each. */
const KEYS = {
  "PageDown PageUp": "stops",
  "] [": "skip",
  Space: "play",
  "→ ←": "step",
  "1–9": "scenes",
  C: "controls",
  T: "tour",
  D: "theme",
  Esc: "leave",
};

/** What the keys need beyond the figure and the tour. */
interface Commands {
  /** Goes to the scene at this place, or this far from the current one. */
  scene(place: number, relative: boolean): void;
  switchTheme(): void;
}

export class Presenter {
  private readonly heading = h("h2", { id: "keys" });
  private readonly list = h("dl");
  private readonly close = button("", () => this.element.close());
  readonly element: HTMLDialogElement = h(
    "dialog",
    { "aria-labelledby": "keys" },
    this.heading,
    this.list,
    this.close,
  );
  active = false;
  withControls = false;

  constructor(
    private readonly site: Site,
    private readonly tour: Tour,
    private readonly commands: Commands,
  ) {
    addEventListener("keydown", (event) => this.key(event));
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.set(false));
  }

  set(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    this.site.changed();
    if (active) {
      // Without full screen, as on a phone or in a frame, the mode still fills the window.
      document.documentElement.requestFullscreen?.().catch(() => {});
      (document.activeElement as HTMLElement | null)?.blur();
      this.site.say(this.site.word("keys.hint"));
    } else if (document.fullscreenElement) document.exitFullscreen();
  }

  private switchControls(): void {
    this.withControls = !this.withControls;
    const { figure } = this.site;
    if (this.tour.walking === "lecture") figure.setAttribute("controls", this.withControls ? "full" : "play");
    this.site.changed();
  }

  /** A beat's figure, with the controls if the lecturer has asked for them. */
  dress(state: State): State {
    return this.active && this.withControls && this.tour.walking === "lecture"
      ? [...state, ["controls", "full"]]
      : state;
  }

  private press(name: string): void {
    this.site.figure.shadowRoot?.querySelector<HTMLElement>(`.transport .${name}`)?.click();
  }

  private key(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const turning = event.key.startsWith("Page");
    if (event.ctrlKey || event.metaKey || event.altKey || this.element.open) return;
    if (
      !turning &&
      (target.matches("input, select, textarea") || (event.key === " " && target.matches("button, summary")))
    )
      return;
    const act = this.command(event);
    if (!act) return;
    event.preventDefault();
    act();
  }

  /** Letters go by their place on the keyboard, so that they work in any layout. */
  private command({ key, code, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { tour, commands } = this;
    const turn = { PageDown: 1, PageUp: -1 }[key];
    if (key === "?" || key === "؟") return () => this.element.showModal();
    if (turn && tour.active) return () => tour.move(turn);
    const skip = { BracketRight: 1, BracketLeft: -1 }[code];
    if (skip && tour.active) return () => tour.skip(skip);
    if (!this.active) return undefined;
    if (turn) return () => commands.scene(turn, true);
    if (/^Digit[1-9]$/.test(code) && !shiftKey) return () => commands.scene(Number(code.at(-1)) - 1, false);
    return {
      Space: () => this.press("play"),
      ArrowRight: () => this.press("forward"),
      ArrowLeft: () => this.press("back"),
      KeyC: () => this.switchControls(),
      KeyT: () => (tour.active ? tour.leave() : tour.start(tour.own.length > 0 ? "own" : "lecture")),
      KeyD: () => commands.switchTheme(),
      Escape: () => this.set(false),
    }[code];
  }

  update(): void {
    const { site } = this;
    document.documentElement.classList.toggle("presenting", this.active);
    document.body.classList.toggle("with-controls", this.withControls);
    setText(this.heading, site.word("keys.title"));
    setText(this.close, site.word("page.close"));
    const rows = Object.entries(KEYS).flatMap(([keys, name]) => [
      h("dt", { dir: "ltr" }, ...keys.split(" ").map((key) => h("kbd", {}, key))),
      h("dd", {}, site.word(`keys.${name}`)),
    ]);
    this.list.replaceChildren(...rows);
  }
}
