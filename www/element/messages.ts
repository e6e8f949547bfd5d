// The words under the figure: what it shows, remarks, and mistakes that have no field to stand by.

import { h, setAttribute, setText, show } from "./dom";
import type { Alert, Frame } from "./frame";
import { setHtml } from "./html";
import { List } from "./list";

/** A screen reader hears the summary once the figure has been still for this long. */
const QUIET_MS = 400;

function paragraphs(attributes: Record<string, string>): List<[number, string]> {
  return new List(
    h("div"),
    ([index]) => String(index),
    () => {
      const element = h("p", attributes);
      return { element, update: ([, html]) => setHtml(element, html) };
    },
  );
}

export class Messages {
  private readonly alerts = paragraphs({ role: "alert" });
  private readonly notes = paragraphs({ class: "note" });
  private readonly summary = h("p", { class: "summary", part: "summary" });
  private readonly notice = h("p", { role: "status", class: "notice" });
  private readonly warning = h("p", { hidden: "" });
  private readonly spoken = h("p", { "aria-live": "polite", class: "hidden" });
  readonly element = h(
    "div",
    { class: "messages" },
    this.alerts.parent,
    this.warning,
    this.notice,
    this.summary,
    this.notes.parent,
    this.spoken,
  );
  private timer = 0;
  private latest = "";
  private layout: string | undefined;

  /** On a filled screen the words keep the most room that they have needed, so that playing never bounces the picture. */
  private reserve(layout: string | undefined): void {
    const { style } = this.element;
    if (layout !== this.layout) style.removeProperty("--reserved");
    this.layout = layout;
    if (layout) style.setProperty("--reserved", `${this.element.offsetHeight}px`);
  }

  /** `layout` names the slide while the figure fills a screen. */
  update(frame: Frame, alerts: Alert[], layout?: string): void {
    const shown = frame.mode === "full" || frame.mode === "minimal";
    this.alerts.update([...alerts.map((alert) => alert.named).entries()]);
    this.notes.update(shown ? [...frame.notes.entries()] : []);
    setHtml(this.summary, shown ? frame.summary : "");
    this.reserve(shown ? layout : undefined);
    if (frame.summary === this.latest) return;
    // Words that are there from the start are not announced, so a page of figures opens in silence.
    if (!this.latest) setHtml(this.spoken, frame.summary);
    this.latest = frame.summary;
    if (!this.timer) this.awaitQuiet();
  }

  /** One timer that looks back is cheaper than a new one in every frame. */
  private awaitQuiet(): void {
    const pending = this.latest;
    this.timer = setTimeout(() => {
      this.timer = 0;
      if (pending === this.latest) setHtml(this.spoken, pending);
      else this.awaitQuiet();
    }, QUIET_MS);
  }

  say(text: string): void {
    setText(this.notice, text);
  }

  warn(text: string | undefined, ...details: Node[]): void {
    setAttribute(this.warning, "role", text ? "alert" : undefined);
    show(this.warning, Boolean(text));
    this.warning.replaceChildren(text ?? "", ...details);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
