// Walking a tour, the lecture's or the user's own, a beat at a time. The figure is live throughout.

import { button, h, setName, setText, show } from "../element/dom";
import { setHtml } from "../element/html";
import type { State } from "../share/link";
import { LECTURE } from "./lecture";
import type { Site } from "./site";
import { type Beat, MOST_BEATS, MOST_STOPS, readStops, type Stop, writeStops } from "./stops";

/** What the lecture sets to show one idea at a time. Whoever leaves it gets the whole figure. */
const NARROWING = ["controls", "panels", "handles", "ahead", "speed"];

export class Tour {
  private readonly previous = button("step", () => this.move(-1));
  private readonly next = button("step next", () => this.move(1));
  private readonly leaveButton = button("step", () => this.leave());
  private readonly count = h("span", { class: "count", dir: "ltr" });
  private readonly dots = h("span", { class: "beats", role: "img", dir: "ltr" });
  private readonly sentence = h("p", { class: "sentence", "aria-live": "polite", dir: "auto" });
  readonly element = h(
    "div",
    { class: "tour", hidden: "" },
    h("div", { class: "steps" }, this.dots, this.count, this.previous, this.next, this.leaveButton),
    this.sentence,
  );
  /** The user's own stops, whether or not they are being walked. */
  own: Stop[] = [];
  walking: "lecture" | "own" | undefined;
  private stop = 0;
  private beat = 0;

  constructor(private readonly site: Site) {
    this.previous.append("‹");
    this.next.append("›");
    this.leaveButton.append("×");
  }

  get active(): boolean {
    return this.walking !== undefined;
  }

  private get stops(): Stop[] {
    return this.walking === "own" ? this.own : LECTURE;
  }

  private get beats(): Beat[] {
    return this.stops[this.stop]?.beats ?? [];
  }

  /** The stop's headline as HTML; empty if it has none. */
  get headline(): string {
    const headline = this.active ? this.stops[this.stop]?.headline : undefined;
    if (!headline) return "";
    return this.walking === "own" ? this.site.prose(headline) : this.site.html(`headline.${headline}`);
  }

  /** The page's keys that hold the tour. */
  keys(): State {
    const place = { tour: this.walking, stop: this.stop + 1, beat: this.beat + 1 };
    const walk: State = this.active
      ? Object.entries(place).map(([name, value]) => [name, String(value)])
      : [];
    return this.own.length > 0 ? [...walk, ["stops", writeStops(this.own)]] : walk;
  }

  /** Takes those keys from an address, and returns the figure of the beat that they name. */
  arrive(keys: Map<string, string>): State | undefined {
    const own = keys.has("stops") ? readStops(`${keys.get("stops")}`) : [];
    if (!own) this.sayUnreadable();
    this.own = own ?? [];
    const kind = keys.get("tour");
    this.walking = kind === "lecture" || (kind === "own" && this.own.length > 0) ? kind : undefined;
    const place = (key: string, count: number) =>
      Math.max(0, Math.min(count, Math.floor(Number(keys.get(key))) || 1) - 1);
    this.stop = place("stop", this.stops.length);
    // An address with a figure of its own and no beat shows the whole stop, which its last beat sums up.
    this.beat =
      keys.has("scene") && !keys.has("beat") ? this.beats.length - 1 : place("beat", this.beats.length);
    return this.walking && this.beats[this.beat]?.state;
  }

  /** Tells the user that a link or a file is no tour. */
  sayUnreadable(): void {
    this.site.say(this.site.word("tour.unreadable", String(MOST_STOPS), String(MOST_BEATS)));
  }

  start(kind: "lecture" | "own"): void {
    [this.walking, this.stop, this.beat] = [kind, 0, 0];
    // The lecture lifts the first screen into its bowl. A tour of one's own has nothing to come from.
    const { state = [], from = [] } = this.beats[0] ?? {};
    if (kind === "own") this.site.go([...state, ...from]);
    this.show(true, kind === "lecture");
  }

  /** Plays the next beat, or goes back to the end of the one before. */
  move(way: number): void {
    if (this.beats[this.beat + way]) {
      this.beat += way;
      this.show(way > 0, false);
    } else if (this.stops[this.stop + way]) {
      this.stop += way;
      this.beat = way > 0 ? 0 : this.beats.length - 1;
      this.show(way > 0, true);
    }
  }

  /** Goes to the first beat of the next or the previous stop. */
  skip(way: number): void {
    if (!this.stops[this.stop + way]) return;
    [this.stop, this.beat] = [this.stop + way, 0];
    this.show(true, true);
  }

  private show(forward: boolean, newStop: boolean): void {
    const { state = [], from = [] } = this.beats[this.beat] ?? {};
    const opening = forward && from.length > 0 ? [[...state, ...from]] : [];
    this.site.glide([...opening, state], { forward, remembered: newStop });
  }

  leave(): void {
    const narrowed = this.walking === "lecture" ? NARROWING : [];
    this.walking = undefined;
    this.site.replace(this.site.state().filter(([name]) => !narrowed.includes(name)));
  }

  update(): void {
    const { site, stop } = this;
    if (stop >= this.stops.length) this.walking = undefined;
    const { beats } = this;
    this.beat = Math.max(0, Math.min(this.beat, beats.length - 1));
    show(this.element, this.active);
    const words = beats[this.beat]?.words ?? "";
    setHtml(
      this.sentence,
      this.walking === "lecture" ? site.html(`lecture.${words}`) : this.active ? site.prose(words) : "",
    );
    this.sentence.dir = this.walking === "own" ? "auto" : document.dir;
    setText(this.count, `${stop + 1} / ${this.stops.length}`);
    show(this.dots, beats.length > 1);
    this.dots.replaceChildren(...beats.map((_, i) => h("i", i <= this.beat ? { class: "played" } : {})));
    setName(this.dots, site.word("tour.beat", String(this.beat + 1), String(beats.length)));
    this.previous.ariaDisabled = String(stop === 0 && this.beat === 0);
    this.next.ariaDisabled = String(stop + 1 === this.stops.length && this.beat + 1 === beats.length);
    setName(this.previous, site.word("tour.previous"));
    setName(this.next, site.word("tour.next"));
    setName(this.leaveButton, site.word("tour.leave"));
  }
}
