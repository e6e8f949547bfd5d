// Walking a tour: the lecture's or the user's own. Every stop is a live figure.

import { button, h, setHtml, setName, setText, show } from "../element/dom";
import { decode, type State } from "../share/link";
import { LECTURE } from "./lecture";
import type { Site } from "./site";
import { MOST_STOPS, readStops, type Stop, writeStops } from "./stops";

const KEYS = Object.keys(LECTURE);

export class Tour {
  private readonly previous = button("step", () => this.move(-1));
  private readonly next = button("step", () => this.move(1));
  private readonly leaveButton = button("step", () => this.leave());
  private readonly count = h("span", { class: "count", dir: "ltr" });
  private readonly lectured = h("span");
  private readonly spoken = h("bdi");
  readonly element = h(
    "div",
    { class: "tour", hidden: "" },
    h("p", { "aria-live": "polite" }, this.lectured, this.spoken),
    h("div", { class: "steps" }, this.previous, this.count, this.next, this.leaveButton),
  );
  /** The user's own stops, whether or not they are being walked. */
  own: Stop[] = [];
  private walking: "lecture" | "own" | undefined;
  private index = 0;

  constructor(private readonly site: Site) {
    this.previous.append("‹");
    this.next.append("›");
    this.leaveButton.append("×");
  }

  get active(): boolean {
    return this.walking !== undefined;
  }

  private get states(): State[] {
    return this.walking === "own" ? this.own.map(({ state }) => state) : Object.values(LECTURE).map(decode);
  }

  /** The page's keys that hold the tour. */
  keys(): State {
    const walk: State = this.walking
      ? [
          ["tour", this.walking],
          ["stop", String(this.index + 1)],
        ]
      : [];
    return this.own.length > 0 ? [...walk, ["stops", writeStops(this.own)]] : walk;
  }

  /** Takes those keys from an address, and returns the figure of the stop that they name. */
  arrive(keys: Map<string, string>): State | undefined {
    const own = keys.has("stops") ? readStops(`${keys.get("stops")}`) : [];
    if (!own) this.site.say(this.site.word("tour.unreadable", String(MOST_STOPS)));
    this.own = own ?? [];
    const kind = keys.get("tour");
    this.walking = kind === "lecture" || (kind === "own" && this.own.length > 0) ? kind : undefined;
    this.index = Math.max(0, Math.min(this.states.length, Math.floor(Number(keys.get("stop"))) || 1) - 1);
    return this.walking && this.states[this.index];
  }

  start(kind: "lecture" | "own"): void {
    [this.walking, this.index] = [kind, 0];
    this.site.go(this.states[0] ?? []);
  }

  move(by: number): void {
    const state = this.states[this.index + by];
    if (!state) return;
    this.index += by;
    this.site.go(state);
  }

  leave(): void {
    this.walking = undefined;
    this.site.changed();
  }

  update(): void {
    const { site, index } = this;
    if (this.walking === "own" && index >= this.own.length) this.walking = undefined;
    show(this.element, this.active);
    setHtml(this.lectured, this.walking === "lecture" ? site.html(`lecture.${KEYS[index]}`) : "");
    setText(this.spoken, this.walking === "own" ? `${this.own[index]?.words}` : "");
    setText(this.count, `${index + 1} / ${this.states.length}`);
    this.previous.ariaDisabled = String(index === 0);
    this.next.ariaDisabled = String(index + 1 === this.states.length);
    setName(this.previous, site.word("tour.previous"));
    setName(this.next, site.word("tour.next"));
    setName(this.leaveButton, site.word("tour.leave"));
  }
}
