// The <cg-viz> element: when it starts, stops and restarts.

import { type Crash, crashOf, crashReport } from "../share/crash";
import type { Run } from "../solve";
import css from "../style/figure.css";
import { type Core, load, reset, shareFont } from "../wasm";
import { sentence } from "../words";
import { ATTRIBUTES } from "./attributes";
import { Authorship } from "./authorship";
import type { Attributes } from "./dom";
import { button, h, langOf, styler } from "./dom";
import { Figure } from "./figure";
import { Measurer } from "./measure";
import type { FigureErrorDetail, FigureMembers } from "./members";
import { Placeholder } from "./placeholder";
import { followPrinting } from "./print";
import {
  adoptProperties,
  attributesFor,
  defineProperties,
  type FigureValue,
  valuesInUse,
} from "./properties";
import { assign, running } from "./running";
import { join, SYNCED, share } from "./sync";

/** The catalogues are inside the module, so these are the only words that cannot come from them. */
const CANNOT_START: Record<string, string> = {
  en: "This figure needs WebAssembly, which this browser or this page’s security policy ('wasm-unsafe-eval') does not allow.",
  ru: "Рисунку нужен WebAssembly, но браузер или политика безопасности страницы ('wasm-unsafe-eval') его запрещает.",
  fa: "این شکل به WebAssembly نیاز دارد، اما مرورگر یا سیاست امنیتی صفحه ('wasm-unsafe-eval') اجازه نمی‌دهد.",
};

/** A trap that comes after each good picture would restart a figure for ever, if this did not end it. */
const MOST_RESTARTS = 3;

/** Defines the element, unless there is no DOM or another copy of the script has done it. */
export function define(): void {
  if (typeof customElements === "undefined" || customElements.get("cg-viz")) return;
  // A DOM without layout, such as jsdom, gets the properties and the fallback content.
  const draws = typeof IntersectionObserver === "function" && typeof matchMedia === "function";
  const addStyles = styler(css);
  const connected = new Set<CgViz>();
  let nearness: IntersectionObserver | undefined;
  let measurer: Measurer | undefined;

  class CgViz extends HTMLElement implements FigureMembers {
    static observedAttributes = ATTRIBUTES;

    #root = this.attachShadow({ mode: "open" });
    #placeholder = new Placeholder(this);
    #authorship = Authorship.of(this);
    #starting = false;
    #visible: boolean | undefined;
    #awaited = false;
    /** Whether it shows why it cannot run. Only new attributes make it try again. */
    #failed = false;
    #retries = new MutationObserver(() => this.#retry());
    /** Traps since the last picture, and since the user last touched the figure. */
    #traps = 0;
    #restarts = 0;
    #lastGood: Attributes = new Map();
    /** The last trap, until it has been shown. */
    #crash: Crash | undefined;
    #settle: ((error?: Error) => void) | undefined;
    #ready = this.#promise();

    static {
      defineProperties(CgViz.prototype);
      if (draws) CgViz.#watchPage();
    }

    static #watchPage(): void {
      const see = ({ target, isIntersecting }: IntersectionObserverEntry) =>
        (target as CgViz).#see(isIntersecting);
      nearness = new IntersectionObserver((entries) => entries.forEach(see), { rootMargin: "200px" });
      followPrinting(connected, (element, core) => element.#canStart && element.#run(core));
      measurer = new Measurer(() =>
        [...connected]
          .filter((host) => host.#canStart)
          .map((host) => ({
            host,
            root: host.#root,
            placeholder: host.#placeholder,
            trapped: (error) => host.#recover(error),
          })),
      );
    }

    constructor() {
      super();
      this.#root.append(this.#placeholder.element);
      for (const type of ["pointerdown", "keydown"]) {
        this.#root.addEventListener(type, () => {
          this.#restarts = 0;
        });
      }
    }

    get ready(): Promise<void> {
      this.#awaited = true;
      this.#start();
      return this.#ready;
    }

    get runs(): Record<string, Run> {
      return running.get(this)?.runs() ?? {};
    }

    get state(): Record<string, string> {
      return Object.fromEntries(valuesInUse(this));
    }

    set state(values: Record<string, FigureValue>) {
      assign(this, attributesFor(this, values ?? {}));
    }

    reset(): void {
      running.get(this)?.layout.glider.stop();
      this.#authorship.revert();
    }

    toSVG(): string {
      const svg = running.get(this)?.svg();
      if (!svg) throw new Error("The figure is not running: await its ready promise first.");
      return svg;
    }

    connectedCallback(): void {
      adoptProperties(this);
      if (!draws) return;
      // A style sheet and a font belong to one document, and the figure may have come from another.
      addStyles(this.#root);
      shareFont(this.ownerDocument);
      connected.add(this);
      nearness?.observe(this);
      // The module is then there by the time that the figure is seen or printed.
      const prepare = () => {
        join(this, connected);
        measurer?.soon();
      };
      load().then(prepare, () => {});
      if (this.#awaited) this.#start();
    }

    disconnectedCallback(): void {
      connected.delete(this);
      nearness?.unobserve(this);
      measurer?.leave(this);
      // A figure that is only being moved keeps running.
      queueMicrotask(() => this.isConnected || this.#stop());
    }

    attributeChangedCallback(name: string, before: string | null, now: string | null): void {
      if (!this.#authorship.writing) {
        running.get(this)?.layout.glider.stop();
        this.#authorship.scripted(name, before !== now);
      }
      if (before === now) return;
      if (!running.has(this)) {
        this.#placeholder.update();
        if (!SYNCED.includes(name)) measurer?.soon();
      }
      if (!connected.has(this) || !this.hasAttribute("sync")) return;
      if (name === "sync") join(this, connected);
      // One gesture may change all three, and they are shared together.
      else if (name === "preset" || SYNCED.includes(name)) {
        queueMicrotask(() => share(this, connected, this.#authorship.changed ? "edit" : "author"));
      }
    }

    #promise(): Promise<void> {
      const promise = new Promise<void>((resolve, reject) => {
        this.#settle = (error) => {
          [this.#settle, this.#awaited] = [undefined, false];
          if (error) reject(error);
          else resolve();
        };
      });
      promise.catch(() => {});
      return promise;
    }

    #see(visible: boolean): void {
      this.#visible = visible;
      if (visible) this.#start();
      running.get(this)?.see(visible);
    }

    get #canStart(): boolean {
      return draws && this.isConnected && !running.has(this) && !this.#failed;
    }

    async #start(): Promise<void> {
      if (!this.#canStart || this.#starting) return;
      this.#starting = true;
      const loading = load();
      const core = await loading.catch((error) => {
        this.#fail(error, CANNOT_START[langOf(this).slice(0, 2)] ?? `${CANNOT_START.en}`);
      });
      this.#starting = false;
      if (!core || !this.#canStart) return;
      // Another figure may have trapped this instance while it was awaited.
      if (loading !== load()) return this.#start();
      try {
        this.#run(core);
      } catch (error) {
        // A security policy has refused something that drawing needs.
        this.#stop();
        this.#fail(error, sentence(core, langOf(this), "figure.refused", [String(error)]));
      }
    }

    #run(core: Core): void {
      measurer?.leave(this);
      const figure = new Figure(this, core, {
        drawn: (attributes) => {
          [this.#traps, this.#lastGood] = [0, attributes];
          this.#settle?.();
        },
        trapped: (error) => this.#recover(error),
        mistaken: (detail) => this.dispatchEvent(new CustomEvent<FigureErrorDetail>("error", { detail })),
      });
      const crash = this.#crash;
      this.#crash = undefined;
      running.set(this, figure);
      this.#root.replaceChildren(...figure.elements);
      if (this.#visible !== undefined) figure.see(this.#visible);
      figure.draw();
      if (crash && running.has(this)) figure.recovered(crashReport(core, this, crash));
    }

    #stop(): void {
      const figure = running.get(this);
      if (!figure) return;
      running.delete(this);
      this.#placeholder.reserve(this.offsetHeight);
      figure.dispose();
      this.#root.replaceChildren(this.#placeholder.element);
      if (!this.#settle) this.#ready = this.#promise();
    }

    /** A trap may have left the shared instance in any state, so every figure moves to a new one. */
    #recover(error: unknown): void {
      this.#failed = ++this.#traps > 1 || ++this.#restarts > MOST_RESTARTS;
      const crash = crashOf(this, error);
      this.#crash = this.#failed ? undefined : crash;
      reset();
      for (const element of connected) {
        measurer?.leave(element);
        if (!running.has(element)) continue;
        element.#stop();
        element.#start();
      }
      if (this.#failed) this.#giveUp(error, crash);
      else this.#report(crash.message);
    }

    async #giveUp(error: unknown, crash: Crash): Promise<void> {
      const core = await load();
      const word = (name: string) => sentence(core, langOf(this), `figure.${name}`);
      const back = button("", () => {
        const scene = this.getAttribute("scene");
        // One that never drew has no last picture, and goes to its scene's first.
        assign(this, this.#lastGood.size > 0 ? this.#lastGood : new Map(scene ? [["scene", scene]] : []));
        this.#retry();
        this.dispatchEvent(new Event("change", { bubbles: true }));
      });
      back.append(word("reset"));
      const shown = [word("broken"), crashReport(core, this, crash)];
      this.#fail(error, `${word("broken")} ${crash.message}`, shown);
      this.#root.append(back);
      this.#retries.observe(this, { attributes: true });
    }

    #retry(): void {
      this.#retries.disconnect();
      [this.#failed, this.#traps, this.#restarts] = [false, 0, 0];
      if (!this.#settle) this.#ready = this.#promise();
      this.#start();
    }

    #fail(error: unknown, message: string, shown: (string | Node)[] = [message]): void {
      this.#failed = true;
      this.#root.replaceChildren(h("slot"), h("p", { role: "alert", dir: "auto" }, ...shown));
      this.#settle?.(new Error(message, { cause: error }));
      this.#report(message);
    }

    #report(message: string): void {
      this.dispatchEvent(new CustomEvent<FigureErrorDetail>("error", { detail: { message } }));
    }
  }

  customElements.define("cg-viz", CgViz);
}
