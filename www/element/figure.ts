// A running figure: attributes go to the engine, frames come back to the layout, and gestures
// become attributes again.

import type { Engine } from "cgviz:core";
import { isTrap } from "../instance";
import type { Run } from "../solve";
import type { Core } from "../wasm";
import { sentence } from "../words";
import { Sources } from "../work/sources";
import { Tasks } from "../work/tasks";
import { Authorship } from "./authorship";
import type { Context } from "./context";
import { type Attributes, attributesOf, langOf } from "./dom";
import type { Edits, Frame } from "./frame";
import { Layout } from "./layout";
import { Theme } from "./theme";

interface Listener {
  /** `finished` is whether no long work is left that would change the picture. */
  drawn(attributes: Attributes, finished: boolean): void;
  /** Hears of each new mistake in the attributes. */
  mistaken?(detail: { message: string; attribute: string }): void;
  trapped(error: unknown): void;
}

/** A frame that has taken this long to compute is shown in the next, so that the page can answer between. */
const LONG_FRAME_MS = 40;

export class Figure implements Context {
  private engine: Engine | undefined;
  readonly layout: Layout;
  private readonly theme: Theme;
  private readonly tasks: Tasks;
  private readonly sources = new Sources();
  private readonly observer = new MutationObserver(() => this.attributesChanged());
  private readonly listening = new AbortController();
  private readonly words = new Map<string, string>();
  private attributes: Attributes = new Map();
  private lang = "";
  private stale = true;
  private dirty = true;
  private visible = false;
  private printing = false;
  /** The most device pixels to a CSS pixel that the pictures get. Out of sight they give up their memory. */
  private sharpness = Number.POSITIVE_INFINITY;
  private readonly warned = new Set<string>();
  private frameRequest = 0;
  /** What the last tick did. A frame that follows another is in motion, and skips what cannot be seen. */
  private ticked: "nothing" | "computed" | "drew" | "moved" = "nothing";
  private uncommitted = false;
  private reported: string[] = [];

  constructor(
    readonly host: HTMLElement,
    readonly core: Core,
    private readonly listener: Listener,
  ) {
    this.engine = new core.Engine();
    this.tasks = new Tasks(this, this.sources);
    this.layout = new Layout(this, this.tasks.element);
    this.theme = new Theme(this, this.layout.element);
    this.observer.observe(host, { attributes: true });
    this.observer.observe(document.documentElement, { attributeFilter: ["lang"], subtree: true });
    // A slide's new scale, or another screen's pixel ratio, changes no element's size.
    addEventListener("resize", () => this.refresh(), { signal: this.listening.signal });
    this.watchPixelRatio();
    // A host's own shortcuts and swipes stay out of the figure.
    host.toggleAttribute("data-prevent-swipe", true);
    host.toggleAttribute("data-lm-suppress-shortcuts", true);
  }

  /** What goes into the shadow root. */
  get elements(): HTMLElement[] {
    return [this.layout.element, this.theme.probe];
  }

  get density(): number {
    return Math.min(devicePixelRatio, this.printing ? devicePixelRatio : this.sharpness);
  }

  private watchPixelRatio(): void {
    const changed = () => {
      this.refresh();
      this.watchPixelRatio();
    };
    const options = { once: true, signal: this.listening.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, options);
  }

  dispose(): void {
    this.observer.disconnect();
    this.listening.abort();
    this.layout.glider.stop();
    this.tasks.follow(undefined);
    this.tasks.dispose();
    this.layout.dispose();
    cancelAnimationFrame(this.frameRequest);
    try {
      this.engine?.free();
    } catch {
      // The instance has trapped, and is being dropped whole.
    }
    this.engine = undefined;
  }

  see(visible: boolean): void {
    const left = this.visible && !visible;
    this.visible = visible;
    // One that a script has started out of sight keeps a plain picture, as for a screenshot of the page.
    this.sharpness = visible ? Number.POSITIVE_INFINITY : Math.min(this.sharpness, 1);
    if (left) this.freePixels();
    else if (visible) this.refresh();
    else if (devicePixelRatio > 1) this.drawAfresh();
  }

  /** Empties the canvases until the figure is seen or printed. */
  freePixels(): void {
    this.sharpness = 0;
    this.layout.invalidate();
    this.call((engine) => this.layout.measure(engine));
  }

  /** Draws for paper, in light colours and without waiting for a worker, or for the screen again. */
  print(printing: boolean): void {
    this.printing = printing;
    this.theme.forPaper = printing;
    if (printing) this.call((engine) => engine.prepare());
    this.drawAfresh();
  }

  refresh(): void {
    this.layout.invalidate();
    this.theme.invalidate();
    this.redraw();
  }

  drawAfresh(): void {
    this.refresh();
    this.draw();
  }

  private attributesChanged(): void {
    this.stale = true;
    this.redraw();
  }

  call<T>(use: (engine: Engine) => T): T | undefined {
    if (!this.engine) return undefined;
    try {
      if (this.observer.takeRecords().length > 0) this.attributesChanged();
      if (this.stale) this.configure(this.engine);
      return use(this.engine);
    } catch (error) {
      // A call inside this one has trapped, and has said so.
      if (!this.engine) return undefined;
      if (!isTrap(error)) throw error;
      this.engine = undefined;
      this.listener.trapped(error);
      return undefined;
    }
  }

  private configure(engine: Engine): void {
    this.stale = false;
    this.attributes = attributesOf(this.host);
    const lang = langOf(this.host);
    if (lang !== this.lang) this.words.clear();
    this.lang = lang;
    engine.configure(["lang", this.lang, ...this.sources.abridge(this.host, this.attributes)]);
    if (this.listener.mistaken) this.warnOfNearMisses();
  }

  private warnOfNearMisses(): void {
    for (const name of this.attributes.keys()) {
      if (this.warned.has(name) || name in this.host) continue;
      this.warned.add(name);
      const meant = this.core.meant(this.attributes.get("scene") ?? "", name);
      if (meant) console.warn(`<cg-viz>: there is no attribute "${name}". Did you mean "${meant}"?`);
    }
  }

  edit(make: (engine: Engine) => Edits): void {
    const edits = this.call(make) ?? [];
    // The playhead's own motion is part of a glide. Anything else is the reader taking over.
    if (!this.layout.transport.moving || edits.some(([name]) => name !== "step")) this.layout.glider.stop();
    this.apply(edits);
  }

  /** Applies edits as the reader's, with an `input` event. */
  apply(all: Edits): void {
    const edits = all.filter(([name, text]) => this.host.getAttribute(name) !== text);
    if (edits.length === 0) return;
    Authorship.of(this.host).edit(edits);
    this.uncommitted = true;
    // The playhead may be moving by itself, and a message must stay long enough to be read.
    if (edits.some(([name]) => name !== "step")) {
      this.say("");
      this.warn();
    }
    this.host.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  release(): void {
    this.call((engine) => engine.release());
    this.commit();
  }

  commit(): void {
    if (!this.uncommitted) return;
    this.uncommitted = false;
    this.host.dispatchEvent(new Event("change", { bubbles: true }));
  }

  redraw(): void {
    this.dirty = true;
    if (this.visible && this.engine) this.frameRequest ||= requestAnimationFrame((time) => this.tick(time));
  }

  /** After a drawing it looks once more, so that a change made in every frame shows in every frame. */
  private tick(time: number): void {
    const last = this.ticked;
    [this.frameRequest, this.ticked] = [0, "nothing"];
    if (!this.dirty || !this.visible) {
      if (last === "moved") this.draw();
      return;
    }
    this.redraw();
    const playing = [this.layout.glider.tick(time), this.layout.transport.tick(time)].includes(true);
    const inMotion = last === "drew" || last === "moved";
    this.ticked = inMotion ? "moved" : "drew";
    this.draw(inMotion, last === "nothing" ? performance.now() + LONG_FRAME_MS : undefined);
    this.dirty ||= playing;
  }

  draw(inMotion = false, deadline = Number.POSITIVE_INFINITY): void {
    this.call((engine) => {
      this.theme.apply(engine);
      let frame = engine.render(inMotion) as Frame;
      this.dirty = performance.now() > deadline;
      if (this.dirty) {
        this.ticked = "computed";
        return;
      }
      this.layout.update(frame, inMotion);
      // A new panel has a size only once it is in the page.
      if (this.layout.measure(engine)) {
        frame = engine.render(inMotion) as Frame;
        this.layout.update(frame, inMotion);
      }
      this.layout.paint(engine);
      this.tasks.follow(frame.job);
      if (!frame.job && frame.alerts.length === 0) this.sources.forgetOld();
      // Listeners run later, so that none of them finds the figure half drawn.
      queueMicrotask(() => this.report(frame));
      if (frame.playhead || !frame.job || this.tasks.halted)
        this.listener.drawn(this.attributes, !frame.job || this.tasks.halted);
    });
  }

  /** Sends an `error` event for each mistake that is new. */
  private report({ alerts }: Frame): void {
    const before = this.reported;
    this.reported = alerts.map(({ name, text }) => name + text);
    for (const { name, text } of alerts.filter(({ name, text }) => !before.includes(name + text))) {
      this.listener.mistaken?.({ message: text, attribute: name });
    }
  }

  word(key: string, ...values: string[]): string {
    const known = values.length === 0 ? this.words.get(key) : undefined;
    if (known !== undefined) return known;
    const word = sentence(this.core, this.lang, key, values);
    if (values.length === 0) this.words.set(key, word);
    return word;
  }

  say(text: string): void {
    this.layout.messages.say(text);
  }

  /** Shows an alert that no attribute is to blame for, or with no key takes it away. */
  warn(key?: string, ...values: string[]): void {
    this.layout.messages.warn(key && this.word(key, ...values));
  }

  /** Shows the error that the figure has restarted after, and the way to meet it again. */
  recovered(report: HTMLElement): void {
    this.layout.messages.warn(this.word("figure.recovered"), report);
  }

  runs(): Record<string, Run> {
    return Object.fromEntries(this.call((engine) => engine.runs()) ?? []);
  }

  svg(): string | undefined {
    this.drawAfresh();
    return this.call((engine) => engine.svg());
  }
}
