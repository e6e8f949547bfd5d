// A running figure: attributes go to the engine, frames come back to the layout, and gestures
// become attributes again.

import type { Engine } from "cgviz:core";
import type { Run } from "../solve";
import type { Core } from "../wasm";
import { Sources } from "../work/sources";
import { Tasks } from "../work/tasks";
import type { Context } from "./context";
import { langOf, setAttribute } from "./dom";
import type { Edits, Frame } from "./frame";
import { Layout } from "./layout";
import { Theme } from "./theme";

interface Listener {
  drawn(attributes: Map<string, string>): void;
  trapped(error: unknown): void;
}

export class Figure implements Context {
  private engine: Engine | undefined;
  private readonly layout: Layout;
  private readonly theme: Theme;
  private readonly tasks: Tasks;
  private readonly sources = new Sources();
  private readonly observer = new MutationObserver(() => this.attributesChanged());
  private readonly listening = new AbortController();
  private readonly words = new Map<string, string>();
  private attributes = new Map<string, string>();
  private lang = "";
  private stale = true;
  private dirty = true;
  private visible = false;
  private frameRequest = 0;
  private uncommitted = false;
  private reported: string[] = [];

  constructor(
    readonly host: HTMLElement,
    root: ShadowRoot,
    readonly core: Core,
    private readonly listener: Listener,
  ) {
    this.engine = new core.Engine();
    this.tasks = new Tasks(this, this.sources);
    this.layout = new Layout(this, this.tasks.element);
    this.theme = new Theme(this, this.layout.element);
    root.replaceChildren(this.layout.element, this.theme.probe);
    this.observer.observe(host, { attributes: true });
    this.observer.observe(document.documentElement, { attributeFilter: ["lang"], subtree: true });
    // A slide's new scale, or another screen's pixel ratio, changes no element's size.
    addEventListener("resize", () => this.refresh(), { signal: this.listening.signal });
    this.watchPixelRatio();
    // A host's own shortcuts and swipes stay out of the figure.
    host.toggleAttribute("data-prevent-swipe", true);
    host.toggleAttribute("data-lm-suppress-shortcuts", true);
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
    this.visible = visible;
    if (visible) this.refresh();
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
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      this.engine = undefined;
      this.listener.trapped(error);
      return undefined;
    }
  }

  private configure(engine: Engine): void {
    this.stale = false;
    this.attributes = new Map([...this.host.attributes].map(({ name, value }) => [name, value]));
    this.lang = langOf(this.host);
    engine.configure(["lang", this.lang, ...this.sources.abridge(this.host, this.attributes)]);
  }

  edit(make: (engine: Engine) => Edits): void {
    const edits = this.call(make) ?? [];
    if (edits.every(([name, text]) => (this.host.getAttribute(name) ?? undefined) === text)) return;
    for (const [name, text] of edits) setAttribute(this.host, name, text);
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
    this.frameRequest = 0;
    if (!this.dirty || !this.visible) return;
    this.redraw();
    const playing = this.layout.transport.tick(time);
    this.draw();
    this.dirty ||= playing;
  }

  draw(): void {
    this.call((engine) => {
      this.dirty = false;
      this.theme.apply(engine);
      let frame = engine.render() as Frame;
      this.layout.update(frame);
      // A new panel has a size only once it is in the page.
      if (this.layout.measure(engine)) {
        frame = engine.render() as Frame;
        this.layout.update(frame);
      }
      this.layout.paint(engine);
      this.tasks.follow(frame.job);
      if (!frame.job && frame.alerts.length === 0) this.sources.forgetOld();
      // Listeners run later, so that none of them finds the figure half drawn.
      queueMicrotask(() => this.report(frame));
      if (frame.playhead || !frame.job || this.tasks.halted) this.listener.drawn(this.attributes);
    });
  }

  /** Sends an `error` event for each mistake that is new. */
  private report({ alerts }: Frame): void {
    const before = this.reported;
    this.reported = alerts.map(({ name, text }) => name + text);
    for (const { name, text } of alerts.filter(({ name, text }) => !before.includes(name + text))) {
      this.host.dispatchEvent(new CustomEvent("error", { detail: { message: text, attribute: name } }));
    }
  }

  word(key: string, ...values: string[]): string {
    const [family = "", name = ""] = key.split(".");
    if (values.length > 0) return this.core.word(this.lang, family, name, values, false);
    const known = this.words.get(this.lang + key) ?? this.core.word(this.lang, family, name, [], false);
    this.words.set(this.lang + key, known);
    return known;
  }

  say(text: string): void {
    this.layout.messages.say(text);
  }

  /** Shows an alert that no attribute is to blame for, or with no key takes it away. */
  warn(key?: string, ...values: string[]): void {
    this.layout.messages.warn(key && this.word(key, ...values));
  }

  runs(): Record<string, Run> {
    return Object.fromEntries(this.call((engine) => engine.runs()) ?? []);
  }

  svg(): string | undefined {
    this.drawAfresh();
    return this.call((engine) => engine.svg());
  }
}
