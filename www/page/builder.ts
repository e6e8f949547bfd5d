// Building a tour from the figures that the lecturer has set up, and keeping it as a link or a file.

import { button, h, List, type Part, setName, setText } from "../element/dom";
import { encode, LONGEST_LINK } from "../share/link";
import { copy, save } from "../share/transfer";
import type { Site } from "./site";
import { LONGEST_TOUR, MOST_STOPS, readStops, type Stop, writeStops } from "./stops";
import type { Tour } from "./tour";

export class Builder {
  private readonly summary = h("summary");
  private readonly rows = new List<[number, Stop]>(
    h("ol"),
    ([index]) => String(index),
    ([index]) => this.row(index),
  );
  private readonly chooser = h("input", { type: "file", accept: ".json,application/json", hidden: "" });
  private readonly actions = {
    "tour.add": button("", () => this.add()),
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
    this.chooser.addEventListener("change", () => this.open());
  }

  private row(index: number): Part<[number, Stop]> {
    const { site, tour } = this;
    const change = (edit: (stops: Stop[]) => unknown) => () => {
      edit(tour.own);
      site.changed();
    };
    const visit = button("", () => site.go(tour.own[index]?.state ?? []));
    const words = h("input", { type: "text", dir: "auto" });
    const up = button(
      "step",
      change((stops) => stops.splice(index - 1, 0, ...stops.splice(index, 1))),
    );
    const remove = button(
      "step",
      change((stops) => stops.splice(index, 1)),
    );
    words.addEventListener(
      "input",
      change((stops) => Object.assign(stops[index] ?? {}, { words: words.value })),
    );
    up.append("↑");
    up.disabled = index === 0;
    remove.append("×");
    const update = ([, stop]: [number, Stop]) => {
      const scene = new Map(stop.state).get("scene");
      setText(
        visit,
        `${index + 1}. ${document.querySelector(`nav [data-scene="${CSS.escape(scene ?? "descent")}"]`)?.textContent ?? ""}`,
      );
      if (words.value !== stop.words) words.value = stop.words;
      words.placeholder = site.word("tour.words", String(index + 1));
      words.ariaLabel = words.placeholder;
      setName(up, site.word("tour.up"));
      setName(remove, site.word("tour.remove"));
    };
    return { element: h("li", {}, visit, words, up, remove), update };
  }

  private add(): void {
    const { site, tour } = this;
    const state = site.state();
    if (
      state.some(
        ([, value]) => cgviz.internals.filesOf(site.figure).has(value) || value.length > LONGEST_LINK,
      )
    ) {
      site.say(site.word("tour.no-files"));
      return;
    }
    tour.own.push({ words: "", state });
    site.changed();
    this.rows.parent.querySelector<HTMLElement>("li:last-child input")?.focus();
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
    const stops = bytes && readStops((await cgviz.internals.load()).decode(new Uint8Array(bytes)) ?? "");
    this.chooser.value = "";
    if (stops?.length) {
      this.tour.own = stops;
      this.tour.start("own");
    } else this.site.say(this.site.word("tour.unreadable", String(MOST_STOPS)));
  }

  update(): void {
    const { site, tour } = this;
    setText(this.summary, site.word("tour.build"));
    this.rows.update([...tour.own.entries()]);
    for (const [key, action] of Object.entries(this.actions)) {
      setText(action, site.word(key));
      action.disabled =
        key === "tour.add" ? tour.own.length >= MOST_STOPS : key !== "tour.open" && tour.own.length === 0;
    }
  }
}
