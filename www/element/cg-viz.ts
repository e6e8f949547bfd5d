// The <cg-viz> element: its public surface, and when it starts, stops and restarts.

import type { Run } from "../solve";
import css from "../style/figure.css";
import { load, reset } from "../wasm";
import { button, h, langOf, setAttribute, styler } from "./dom";
import { Figure } from "./figure";

/** What an `error` event carries. */
export interface FigureErrorDetail {
  /** The cause, in the figure's language. */
  message: string;
  /** The attribute to blame, if there is one. */
  attribute?: string;
}

/** The `<cg-viz>` element. Its attributes are its whole state. */
export interface CgVizElement extends HTMLElement {
  /** Resolves after the first picture. Asking for it starts a figure that is still out of sight. */
  readonly ready: Promise<void>;
  /** Each method's run. While long work goes on, the element has `aria-busy` and these are the latest results. */
  readonly runs: Record<string, Run>;
  /** The figure as an SVG document. */
  toSVG(): string;
}

/** The catalogues are inside the module, so these are the only words that cannot come from them. */
const CANNOT_START: Record<string, string> = {
  en: "This figure needs WebAssembly, which this browser or this page’s security policy ('wasm-unsafe-eval') does not allow.",
  ru: "Рисунку нужен WebAssembly, но браузер или политика безопасности страницы ('wasm-unsafe-eval') его запрещает.",
  fa: "این شکل به WebAssembly نیاز دارد، اما مرورگر یا سیاست امنیتی صفحه ('wasm-unsafe-eval') اجازه نمی‌دهد.",
};

/** A trap that comes after each good picture would restart a figure for ever, if this did not end it. */
const MOST_RESTARTS = 3;

const running = new WeakMap<Element, Figure>();

/** Shows a sentence of the catalogue as an alert under a started figure, until the user's next edit. */
export function warn(element: Element, key?: string, ...values: string[]): void {
  running.get(element)?.warn(key, ...values);
}

/** The fallback content, in about a figure's room, so that those further down stay out of sight. */
function placeholder(): HTMLElement {
  const slot = h("slot");
  slot.style.cssText = "display:block;min-height:var(--cg-height,26em)";
  return slot;
}

/** Defines the element, unless there is no DOM or another copy of the script has done it. */
export function define(): void {
  if (typeof customElements === "undefined" || customElements.get("cg-viz")) return;
  const addStyles = styler(css);
  const connected = new Set<CgViz>();
  let nearness: IntersectionObserver;

  class CgViz extends HTMLElement implements CgVizElement {
    #root = this.attachShadow({ mode: "open" });
    #starting = false;
    #visible = false;
    #awaited = false;
    /** Whether it shows why it cannot run. Only new attributes make it try again. */
    #failed = false;
    #retries = new MutationObserver(() => this.#retry());
    /** Traps since the last picture, and since the user last touched the figure. */
    #traps = 0;
    #restarts = 0;
    #lastGood = new Map<string, string>();
    #settle: ((error?: Error) => void) | undefined;
    #ready = this.#promise();

    static {
      const see = ({ target, isIntersecting }: IntersectionObserverEntry) =>
        (target as CgViz).#see(isIntersecting);
      nearness = new IntersectionObserver((entries) => entries.forEach(see), { rootMargin: "200px" });
      // Figures that were never scrolled to are printed too. With the module loaded they start in time.
      const print = () => {
        for (const element of connected) element.#start().then(() => running.get(element)?.drawAfresh());
      };
      addEventListener("beforeprint", print);
      // Only this one comes after the page has been laid out for the paper.
      matchMedia("print").addEventListener("change", print);
    }

    constructor() {
      super();
      addStyles(this.#root);
      this.#root.append(placeholder());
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

    toSVG(): string {
      const svg = running.get(this)?.svg();
      if (!svg) throw new Error("The figure is not running: await its ready promise first.");
      return svg;
    }

    connectedCallback(): void {
      connected.add(this);
      nearness.observe(this);
      if (this.#awaited) this.#start();
      // The module is then there by the time that the figure is seen or printed.
      else load().catch(() => {});
    }

    disconnectedCallback(): void {
      connected.delete(this);
      nearness.unobserve(this);
      // A figure that is only being moved keeps running.
      queueMicrotask(() => this.isConnected || this.#stop());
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

    async #start(): Promise<void> {
      if (running.has(this) || this.#starting || this.#failed || !this.isConnected) return;
      this.#starting = true;
      const loading = load();
      const core = await loading.catch((error) => {
        this.#fail(error, CANNOT_START[langOf(this).slice(0, 2)] ?? `${CANNOT_START.en}`);
      });
      this.#starting = false;
      if (!core || !this.isConnected) return;
      // Another figure may have trapped this instance while it was awaited.
      if (loading !== load()) return this.#start();
      const figure = new Figure(this, this.#root, core, {
        drawn: (attributes) => {
          [this.#traps, this.#lastGood] = [0, attributes];
          this.#settle?.();
        },
        trapped: (error) => this.#recover(error),
      });
      const recovered = this.#traps > 0;
      running.set(this, figure);
      figure.see(this.#visible);
      figure.draw();
      if (recovered && running.has(this)) figure.warn("figure.recovered");
    }

    #stop(): void {
      const figure = running.get(this);
      if (!figure) return;
      running.delete(this);
      figure.dispose();
      this.#root.replaceChildren(placeholder());
      if (!this.#settle) this.#ready = this.#promise();
    }

    /** A trap may have left the shared instance in any state, so every figure moves to a new one. */
    #recover(error: unknown): void {
      this.#failed = ++this.#traps > 1 || ++this.#restarts > MOST_RESTARTS;
      reset();
      for (const element of connected) {
        if (!running.has(element)) continue;
        element.#stop();
        element.#start();
      }
      if (this.#failed) this.#giveUp(error);
      else this.#report(String(error));
    }

    async #giveUp(error: unknown): Promise<void> {
      const core = await load();
      const word = (name: string, ...values: string[]) =>
        core.word(langOf(this), "figure", name, values, false);
      const back = button("", () => {
        const names = (scene?: string | null) => core.attributes(scene ?? "");
        const scene = this.getAttribute("scene");
        for (const name of names(scene)) this.removeAttribute(name);
        // One that never drew has no last picture, and goes to its scene's first.
        const good = this.#lastGood.size > 0 ? this.#lastGood : new Map([["scene", scene ?? undefined]]);
        for (const name of names(good.get("scene"))) setAttribute(this, name, good.get(name));
        this.#retry();
        this.dispatchEvent(new Event("change", { bubbles: true }));
      });
      back.append(word("reset"));
      this.#fail(error, word("broken", String(error)));
      this.#root.append(back);
      this.#retries.observe(this, { attributes: true });
    }

    #retry(): void {
      this.#retries.disconnect();
      [this.#failed, this.#traps, this.#restarts] = [false, 0, 0];
      if (!this.#settle) this.#ready = this.#promise();
      this.#start();
    }

    #fail(error: unknown, message: string): void {
      this.#failed = true;
      this.#root.replaceChildren(h("slot"), h("p", { role: "alert", dir: "auto" }, message));
      this.#settle?.(new Error(message, { cause: error }));
      this.#report(message);
    }

    #report(message: string): void {
      this.dispatchEvent(new CustomEvent<FigureErrorDetail>("error", { detail: { message } }));
    }
  }

  customElements.define("cg-viz", CgViz);
}

declare global {
  interface HTMLElementTagNameMap {
    "cg-viz": CgVizElement;
  }
}
