// Building a tour from the figures that the lecturer has set up, and keeping it as a link or a file.

import { bridge } from "../bridge";
import { button, h, setName, setText, setValue, show } from "../element/dom";
import { List, type Part } from "../element/list";
import { encode, holdsFile, LONGEST_LINK } from "../share/link";
import { copy, save } from "../share/transfer";
import type { Site } from "./site";
import { LONGEST_TOUR, MOST_BEATS, MOST_STOPS, readStops, writeStops } from "./stops";
import type { Tour } from "./tour";

/** The index of a stop, and of a beat within it. */
type Place = [stop: number, beat: number];

export class Builder {
  private readonly summary = h("summary");
  private readonly rows = new List<Place>(
    h("ol"),
    (place) => place.join(" "),
    (place) => this.row(place),
  );
  private readonly chooser = h("input", { type: "file", accept: ".json,application/json", hidden: "" });
  private readonly actions = {
    "tour.add": button("", () => this.add("stop")),
    "tour.add-beat": button("", () => this.add("beat")),
    "tour.start": button("", () => this.tour.start("own")),
    "share.link": button("", () => this.copyLink()),
    "tour.save": button("", () =>
      save("cgviz-tour.json", new Blob([writeStops(this.tour.own, 2)], { type: "application/json" })),
    ),
    "tour.open": button("", () => this.chooser.click()),
  };
  private readonly buttons = h("div", { class: "buttons" }, ...Object.values(this.actions), this.chooser);
  readonly element = h("details", { class: "builder" }, this.summary, this.rows.parent, this.buttons);

  constructor(
    private readonly site: Site,
    private readonly tour: Tour,
  ) {
    for (const [key, action] of Object.entries(this.actions)) action.dataset.action = key;
    // Setting up a figure takes its controls, which the lecture hides.
    this.element.addEventListener(
      "toggle",
      () => this.element.open && tour.walking === "lecture" && tour.leave(),
    );
    this.chooser.addEventListener("change", () => this.open());
  }

  private row([stop, beat]: Place): Part<Place> {
    const { site, tour } = this;
    const beats = () => tour.own[stop]?.beats ?? [];
    const change = (edit: () => unknown) => () => {
      edit();
      site.changed();
    };
    // A stop's first row moves the whole stop, and the others move within it.
    const [list, index]: [() => unknown[], number] = beat === 0 ? [() => tour.own, stop] : [beats, beat];
    const up = button(
      "step",
      change(() => list().splice(index - 1, 0, ...list().splice(index, 1))),
    );
    const remove = button(
      "step",
      change(() => (beats().length > 1 ? beats().splice(beat, 1) : tour.own.splice(stop, 1))),
    );
    const visit = button("", () => site.go(beats()[beat]?.state ?? []));
    const headline = h("input", { type: "text", dir: "auto", class: "headline" });
    const words = h("input", { type: "text", dir: "auto", class: "words" });
    headline.addEventListener(
      "input",
      change(() => Object.assign(tour.own[stop] ?? {}, { headline: headline.value })),
    );
    words.addEventListener(
      "input",
      change(() => Object.assign(beats()[beat] ?? {}, { words: words.value })),
    );
    up.append("↑");
    up.disabled = index === 0;
    remove.append("×");
    const number = beat === 0 ? `${stop + 1}` : `${stop + 1}.${beat + 1}`;
    const fill = (input: HTMLInputElement, text: string, key: string) => {
      setValue(input, text);
      input.placeholder = site.word(key, number);
      input.ariaLabel = input.placeholder;
    };
    const update = () => {
      const scene = CSS.escape(new Map(beats()[beat]?.state).get("scene") ?? "descent");
      const name = document.querySelector(`nav [data-scene="${scene}"]`)?.textContent ?? "";
      setText(visit, beat === 0 ? `${number}. ${name}` : number);
      fill(headline, tour.own[stop]?.headline ?? "", "tour.headline");
      fill(words, beats()[beat]?.words ?? "", "tour.words");
      setName(up, site.word("tour.up"));
      setName(remove, site.word("tour.remove"));
    };
    const element = h(
      "li",
      beat === 0 ? {} : { class: "beat" },
      visit,
      beat === 0 ? headline : "",
      words,
      up,
      remove,
    );
    return { element, update };
  }

  /** Adds the figure as a new stop, or as the next beat of the last one. */
  private add(as: "stop" | "beat"): void {
    const { site, tour } = this;
    const state = site.state();
    if (holdsFile(state, bridge().filesOf(site.figure))) {
      site.say(site.word("tour.no-files"));
      return;
    }
    if (as === "stop") tour.own.push({ headline: "", beats: [] });
    tour.own.at(-1)?.beats.push({ words: "", state, from: [] });
    site.changed();
    this.rows.parent.querySelector<HTMLElement>("li:last-child .words")?.focus();
  }

  private copyLink(): void {
    const fragment = encode([
      ["tour", "own"],
      ["stops", writeStops(this.tour.own)],
    ]);
    if (fragment.length > LONGEST_LINK) this.site.say(this.site.word("tour.too-long"));
    else copy(this.site, `${this.site.figure.getAttribute("page")}#${fragment}`, this.buttons);
  }

  private async open(): Promise<void> {
    const file = this.chooser.files?.[0];
    const bytes = await file
      ?.slice(0, 4 * LONGEST_TOUR)
      .arrayBuffer()
      .catch(() => undefined);
    const stops = bytes && readStops((await bridge().load()).decode(new Uint8Array(bytes)) ?? "");
    this.chooser.value = "";
    if (stops?.length) {
      this.tour.own = stops;
      this.tour.start("own");
    } else this.tour.sayUnreadable();
  }

  update(): void {
    const { site, tour } = this;
    setText(this.summary, site.word("tour.build"));
    // It is offered to those who have met a tour, and keeps off the first screen.
    show(this.element, tour.active || tour.own.length > 0 || this.element.open);
    this.rows.update(tour.own.flatMap(({ beats }, stop) => beats.map((_, beat): Place => [stop, beat])));
    for (const [key, action] of Object.entries(this.actions)) {
      setText(action, site.word(key));
      action.disabled = tour.own.length === 0;
    }
    this.actions["tour.open"].disabled = false;
    this.actions["tour.add"].disabled = tour.own.length >= MOST_STOPS;
    this.actions["tour.add-beat"].disabled ||= (tour.own.at(-1)?.beats.length ?? 0) >= MOST_BEATS;
  }
}
