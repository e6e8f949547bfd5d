// The <cg-viz> element: its public surface, and when it starts, stops and restarts.

import type { Run } from "../solve";
import css from "../style/figure.css";
import { load, reset } from "../wasm";
import { button, h, setAttribute, styler } from "./dom";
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
  /** Each method's run, for the attributes as they are now. */
  readonly runs: Record<string, Run>;
  /** The figure as an SVG document. */
  toSVG(): string;
}

/** The catalogues are inside the module, so these are the only words that cannot come from them. */
const CANNOT_START: Record<string, string> = {
  en: "This figure needs WebAssembly, which this browser or this page’s security policy ('wasm-unsafe-eval') does not allow.",
};

/** Defines the element, unless there is no DOM or another copy of the script has done it. */
export function define(): void {
  if (typeof customElements === "undefined" || customElements.get("cg-viz")) return;
  const addStyles = styler(css);
  const connected = new Set<CgViz>();
  const nearness = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) (entry.target as CgViz).see(entry.isIntersecting);
    },
    { rootMargin: "200px" },
  );

  class CgViz extends HTMLElement implements CgVizElement {
    #root = this.attachShadow({ mode: "open" });
    #figure: Figure | undefined;
    #starting = false;
    #visible = false;
    /** Traps since the last picture, and the attributes of that picture. */
    #traps = 0;
    #lastGood = new Map<string, string>();
    #settle: ((error?: unknown) => void) | undefined;
    #ready = new Promise<void>((resolve, reject) => {
      this.#settle = (error) => (error ? reject(error) : resolve());
    });

    constructor() {
      super();
      addStyles(this.#root);
      this.#root.append(h("slot"));
      this.#ready.catch(() => {});
    }

    get ready(): Promise<void> {
      if (this.isConnected) this.start();
      return this.#ready;
    }

    get runs(): Record<string, Run> {
      return this.#figure?.runs() ?? {};
    }

    toSVG(): string {
      if (!this.#figure) throw new Error("The figure has not started: await its ready promise first.");
      return this.#figure.svg();
    }

    connectedCallback(): void {
      connected.add(this);
      nearness.observe(this);
    }

    disconnectedCallback(): void {
      connected.delete(this);
      nearness.unobserve(this);
      // A figure that is only being moved keeps running.
      queueMicrotask(() => this.isConnected || this.#stop());
    }

    see(visible: boolean): void {
      this.#visible = visible;
      if (visible) this.start();
      this.#figure?.see(visible);
    }

    async start(): Promise<void> {
      if (this.#figure || this.#starting || this.#traps > 1) return;
      this.#starting = true;
      const core = await load().catch((error) => this.#fail(error));
      this.#starting = false;
      if (!core || !this.isConnected) return;
      const recovered = this.#traps > 0;
      const figure = new Figure(this, this.#root, core, {
        drawn: (attributes) => {
          [this.#traps, this.#lastGood] = [0, attributes];
          this.#settle?.();
        },
        trapped: (error) => this.#recover(error),
      });
      this.#figure = figure;
      figure.see(this.#visible);
      figure.draw();
      if (recovered && this.#figure === figure) figure.say(figure.word("figure.recovered"));
    }

    print(): void {
      this.#figure?.draw();
    }

    #stop(): void {
      this.#figure?.dispose();
      this.#figure = undefined;
      this.#root.replaceChildren(h("slot"));
    }

    /** A trap may have left the shared instance in any state, so every figure moves to a new one. */
    #recover(error: unknown): void {
      this.#traps++;
      reset();
      for (const figure of connected) {
        if (!figure.#figure) continue;
        figure.#stop();
        figure.start();
      }
      if (this.#traps > 1) this.#giveUp(error);
      else this.#report(String(error));
    }

    async #giveUp(error: unknown): Promise<void> {
      const core = await load();
      const word = (name: string, ...values: string[]) =>
        core.word(this.#lang(), "figure", name, values, false);
      const back = button("", () => {
        for (const name of core.attributes(this.getAttribute("scene") ?? "")) this.removeAttribute(name);
        for (const [name, value] of this.#lastGood) setAttribute(this, name, value);
        this.#traps = 0;
        this.start();
      });
      back.append(word("reset"));
      this.#fail(error, word("broken", String(error)));
      this.#root.append(back);
    }

    #lang(): string {
      return this.closest("[lang]")?.getAttribute("lang") ?? "";
    }

    #fail(
      error: unknown,
      message = CANNOT_START[this.#lang().slice(0, 2)] ?? `${CANNOT_START.en}`,
    ): undefined {
      this.#root.replaceChildren(h("slot"), h("p", { role: "alert" }, message));
      this.#settle?.(new Error(message, { cause: error }));
      this.#report(message);
    }

    #report(message: string): void {
      this.dispatchEvent(new CustomEvent<FigureErrorDetail>("error", { detail: { message } }));
    }
  }

  // Figures that were never scrolled to are printed too. With the module loaded they start in time.
  addEventListener("beforeprint", () => {
    for (const figure of connected) figure.start().then(() => figure.print());
  });
  customElements.define("cg-viz", CgViz);
}

declare global {
  interface HTMLElementTagNameMap {
    "cg-viz": CgVizElement;
  }
}
