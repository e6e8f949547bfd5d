// The <cg-link> element: words in the prose that take a figure to a state.

import { ATTRIBUTES } from "./attributes";
import { Authorship } from "./authorship";
import { h, styler } from "./dom";
import { prefersStillness } from "./motion";
import { glide } from "./running";

const STYLE = `:host{cursor:pointer;text-decoration:underline dotted var(--cg-accent,currentColor) .1em;text-underline-offset:.2em}
:host(:hover){text-decoration-style:solid}@media print{:host{text-decoration:none}}`;

export function defineLink(): void {
  if (typeof customElements === "undefined" || customElements.get("cg-link")) return;
  const addStyles = styler(STYLE);

  class CgLink extends HTMLElement {
    #root = this.attachShadow({ mode: "open" });

    constructor() {
      super();
      this.#root.append(h("slot"));
      this.addEventListener("click", () => this.#follow());
      this.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        event.stopPropagation();
        this.#follow();
      });
    }

    connectedCallback(): void {
      addStyles(this.#root);
      if (!this.hasAttribute("role")) this.setAttribute("role", "button");
      if (!this.hasAttribute("tabindex")) this.tabIndex = 0;
    }

    #follow(): void {
      const id = this.getAttribute("for") ?? "";
      const figure = (this.getRootNode() as Document | ShadowRoot).getElementById(id);
      if (figure?.localName !== "cg-viz") {
        console.warn(`<cg-link for="${id}">: no <cg-viz> has this id.`);
        return;
      }
      const state = Authorship.of(figure).authored();
      // Its own `lang` is that of its words.
      for (const name of ATTRIBUTES.filter((name) => name !== "lang" && this.hasAttribute(name))) {
        state.set(name, this.getAttribute(name) ?? "");
      }
      figure.scrollIntoView({ block: "nearest", behavior: prefersStillness() ? "instant" : "smooth" });
      glide(figure, [state], { forward: true, as: "reader" });
    }
  }

  customElements.define("cg-link", CgLink);
}
