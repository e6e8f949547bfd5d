// The page: a row of scenes, a question, a few sentences, and one figure whose state is the address.

import { bridge } from "../bridge";
import { button, h, setAttribute, setName, setText, show } from "../element/dom";
import { setHtml } from "../element/html";
import { encode, type State } from "../share/link";
import type { Core } from "../wasm";
import { sentence } from "../words";
import { Address } from "./address";
import { Builder } from "./builder";
import { LessonLinks } from "./lesson";
import { Presenter } from "./present";
import type { Site } from "./site";
import { Tour } from "./tour";

/** Each language by its own name. */
const LANGUAGES = { en: "English", ru: "Русский", fa: "فارسی" };
/** The attributes that belong to the reader, and so go from one figure to the next. */
const READERS = ["lang", "theme"];

const find = (selector: string) => document.querySelector(selector) as HTMLElement;

class Page implements Site {
  readonly figure = find("cg-viz");
  private readonly night = matchMedia("(prefers-color-scheme: dark)");
  private readonly tour = new Tour(this);
  private readonly builder = new Builder(this, this.tour);
  private readonly presenter: Presenter = new Presenter(this, this.tour, {
    scene: (place, relative) =>
      this.visit(this.scenes[place + (relative ? this.scenes.indexOf(this.scene) : 0)]),
    switchTheme: () => this.switchTheme(),
  });
  private readonly lesson = new LessonLinks();
  private readonly tourButton = button("tour-button", () => this.tour.start("lecture"));
  private readonly presentButton = button("present-button", () => this.presenter.set(!this.presenter.active));
  private readonly themeButton = button("theme-button", () => this.switchTheme());
  private readonly language = h(
    "select",
    {},
    ...Object.entries(LANGUAGES).map(([lang, name]) => h("option", { value: lang, lang }, name)),
  );
  private readonly scenes: string[];
  private readonly address: Address;
  private embedded = false;

  constructor(private readonly core: Core) {
    this.scenes = core.scenes();
    // This listens before the address does, which would overwrite the entry that Back returns to.
    this.figure.addEventListener("change", () => this.followScene());
    this.address = new Address(this.figure, core.attributes, () => this.keys());
    find("nav").append(...this.scenes.map((scene) => this.link(scene)));
    find(".settings").append(
      this.lesson.whole,
      this.tourButton,
      this.presentButton,
      this.language,
      this.themeButton,
    );
    find(".intro").append(" ", this.lesson.section);
    find(".lead").append(this.tour.element);
    find("main").append(this.builder.element, this.presenter.element);
    this.language.addEventListener("change", () => this.choose("lang", this.language.value));
    this.night.addEventListener("change", () => this.update());
    this.figure.setAttribute("page", location.href.replace(/#.*/s, ""));
    addEventListener("popstate", () => this.arrive());
    this.arrive();
  }

  private get scene(): string {
    return this.scenes.find((scene) => scene === this.figure.getAttribute("scene")) ?? `${this.scenes[0]}`;
  }

  /** The link's language, or else the first of the browser's that there are words for. */
  private get lang(): string {
    const wanted = [this.figure.lang, ...(this.figure.lang ? [] : navigator.languages)];
    return wanted.map((tag) => tag.slice(0, 2).toLowerCase()).find((tag) => tag in LANGUAGES) ?? "en";
  }

  private get dark(): boolean {
    const theme = this.figure.getAttribute("theme");
    return theme === "dark" || (theme !== "light" && this.night.matches);
  }

  private link(scene: string): HTMLElement {
    const link = h("a", { href: `#${encode([["scene", scene]])}`, "data-scene": scene });
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.visit(scene);
    });
    return link;
  }

  private visit(scene: string | undefined): void {
    if (!scene) return;
    if (this.tour.active) this.tour.leave();
    this.go([["scene", scene]]);
  }

  /** Catches up with a control that has taken the figure to another scene. */
  private followScene(): void {
    if (find("nav [aria-current]").dataset.scene === this.scene) return;
    this.address.write("pushState");
    if (this.tour.active) this.tour.leave();
    this.update();
    scrollTo(0, 0);
  }

  private switchTheme(): void {
    this.choose("theme", this.dark ? "light" : "dark");
  }

  private choose(name: string, value: string): void {
    this.figure.setAttribute(name, value);
    this.changed();
  }

  /** The page's own keys in the address. */
  private keys(): State {
    const switches = Object.entries({ embed: this.embedded, present: this.presenter.active });
    return [
      ...this.tour.keys(),
      ...switches.filter(([, on]) => on).map(([name]): [string, string] => [name, "true"]),
    ];
  }

  private arrive(): void {
    const state = this.address.read();
    const keys = new Map(state);
    const on = (name: string) => keys.has(name) && keys.get(name) !== "false";
    [this.embedded, this.presenter.active] = [on("embed"), on("present")];
    this.address.apply(state);
    this.say("");
    // An address that names a scene holds the stop as it was left; one that does not, as it begins.
    const stop = this.tour.arrive(keys);
    if (stop && !keys.has("scene")) this.address.apply([...stop, ...state]);
    this.update();
  }

  state(): State {
    return [...new Map([["scene", this.scene], ...this.address.state()])].filter(
      ([name]) => !READERS.includes(name),
    );
  }

  go(state: State): void {
    this.address.apply(this.forReader(state));
    this.record("pushState");
    scrollTo(0, 0);
  }

  replace(state: State): void {
    this.address.apply(this.forReader(state));
    this.changed();
  }

  glide(states: State[], { forward, remembered }: { forward: boolean; remembered: boolean }): void {
    const whole = states.map((state) => this.address.understood(this.forReader(this.presenter.dress(state))));
    bridge().warn(this.figure);
    bridge().glide(this.figure, whole, { forward, as: "author" });
    this.record(remembered ? "pushState" : "replaceState");
    scrollTo(0, 0);
  }

  /** `state` in the reader's language and theme. */
  private forReader(state: State): State {
    return [...state, ...this.address.state().filter(([name]) => READERS.includes(name))];
  }

  changed(): void {
    this.record("replaceState");
  }

  private record(how: "pushState" | "replaceState"): void {
    this.address.write(how);
    this.say("");
    this.update();
  }

  word(key: string, ...values: string[]): string {
    return sentence(this.core, this.lang, key, values);
  }

  html(key: string): string {
    return sentence(this.core, this.lang, key, [], "html");
  }

  prose(text: string): string {
    return this.core.prose(this.lang, text, true);
  }

  say(text: string): void {
    setText(find(".notice"), text);
  }

  private update(): void {
    const [root, { scene, lang }] = [document.documentElement, this];
    setAttribute(root, "lang", lang);
    setAttribute(root, "dir", lang === "fa" ? "rtl" : "ltr");
    setAttribute(root, "data-theme", this.dark ? "dark" : "light");
    root.classList.toggle("embedded", this.embedded);
    document.title = `${this.word(`scene.${scene}`)} · cgviz`;
    const nav = find("nav");
    nav.ariaLabel = this.word("page.scenes");
    for (const link of nav.querySelectorAll("a")) {
      setHtml(link, this.html(`scene.${link.dataset.scene}`));
      setAttribute(link, "aria-current", link.dataset.scene === scene ? "page" : undefined);
    }
    const [row, current] = [nav.getBoundingClientRect(), find("nav [aria-current]").getBoundingClientRect()];
    nav.scrollLeft += current.left + current.width / 2 - (row.left + row.width / 2);
    setHtml(find("h1"), this.tour.headline || this.html(`question.${scene}`));
    setHtml(find(".intro > span"), this.html(`intro.${scene}`));
    this.lesson.update(lang, scene);
    show(find(".intro"), !this.tour.active);
    setText(this.tourButton, this.word("page.tour"));
    setText(this.presentButton, this.word(this.presenter.active ? "keys.leave" : "page.present"));
    setName(this.themeButton, this.word("page.theme"));
    setName(this.language, this.word("page.language"));
    this.language.value = lang;
    for (const part of [this.tour, this.builder, this.presenter]) part.update();
    // A figure without controls takes the rest of the window.
    const bare = this.presenter.active
      ? !this.presenter.withControls
      : this.tour.active && this.figure.getAttribute("controls") === "play";
    root.classList.toggle("touring", this.tour.active);
    root.classList.toggle("filled", bare);
    this.figure.toggleAttribute("data-fill", bare);
  }
}

// If the module cannot load, the figure says so itself.
bridge()
  .load()
  .then(
    (core) => new Page(core),
    () => {},
  );
