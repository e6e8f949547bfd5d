// The page: a row of scenes, a question, a few sentences, and one figure whose state is the address.

import { h, setAttribute, setHtml } from "../element/dom";
import { encode, type State } from "../share/link";
import type { Core } from "../wasm";
import { Address } from "./address";

function start(core: Core): void {
  const find = (selector: string) => document.querySelector(selector) as HTMLElement;
  const figure = find("cg-viz");
  const night = matchMedia("(prefers-color-scheme: dark)");
  night.addEventListener("change", update);
  let embedded = false;
  const address = new Address(figure, core.attributes, () => (embedded ? [["embed", "true"]] : []));
  const scenes = core.scenes();
  const kept = (): State => address.state().filter(([name]) => ["lang", "theme"].includes(name));

  const links = scenes.map((scene) => {
    const link = h("a", { href: `#${encode([["scene", scene]])}` });
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      address.write("replaceState");
      address.apply([["scene", scene], ...kept()]);
      address.write("pushState");
      update();
    });
    return { scene, link };
  });
  find("nav").append(...links.map(({ link }) => link));

  function update(): void {
    const lang = figure.lang;
    const current = scenes.find((scene) => scene === figure.getAttribute("scene")) ?? `${scenes[0]}`;
    for (const { scene, link } of links) {
      setHtml(link, core.word(lang, "scene", scene, [], true));
      setAttribute(link, "aria-current", scene === current ? "page" : undefined);
    }
    setHtml(find("h1"), core.word(lang, "question", current, [], true));
    setHtml(find(".intro"), core.word(lang, "intro", current, [], true));
    document.title = `${core.word(lang, "scene", current, [], false)} · cgviz`;
    const theme = figure.getAttribute("theme");
    document.documentElement.dataset.theme =
      theme === "dark" || (theme !== "light" && night.matches) ? "dark" : "light";
    document.body.classList.toggle("embedded", embedded);
  }

  function arrive(): void {
    const state = address.read();
    embedded = new Map(state).has("embed");
    address.apply(state);
    update();
  }

  figure.setAttribute("page", location.href.replace(/#.*/s, ""));
  addEventListener("popstate", arrive);
  arrive();
}

// If the module cannot load, the figure says so itself.
cgviz.internals.load().then(start, () => {});
