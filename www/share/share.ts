// The buttons that take a figure away: links, snippets and files.

import type { Context } from "../element/context";
import { button, h, langOf, setText, show } from "../element/dom";
import type { Block } from "../element/frame";
import type { Transport } from "../element/transport";
import { filesOf } from "../work/sources";
import { Choices } from "./choices";
import { givenPage, pageOf } from "./home";
import { encode, holdsFile, LONGEST_LINK, type State, stateOf } from "./link";
import { elementSnippet, fallbackPicture, iframeSnippet, wholePage } from "./snippets";
import { copy, save } from "./transfer";
import { record } from "./video";

/** Device pixels of a PNG to one of the picture's. */
const PNG_SCALE = 3;
/** The room that `controls="play"` gives the pictures in a column of 700 pixels. */
const FALLBACK_SIZE = [680, 420] as const;

export class Share {
  readonly element = h("div", { class: "share" });
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private readonly choices: Choices;

  constructor(
    private readonly context: Context,
    private readonly transport: Transport,
  ) {
    this.choices = new Choices(context);
    const live = [
      this.button("link", () => this.copy((state) => `${this.page()}#${encode(state)}`)),
      this.button("element", () => this.copy((state) => this.calmSnippet(state))),
      this.button("whole", () => this.copy(elementSnippet)),
      this.button("iframe", () =>
        this.copy((state) => iframeSnippet(this.page(), state, this.title(), this.height())),
      ),
    ];
    // Only the classic script can read its own source.
    if (typeof cgvizBundle === "function")
      live.push(this.button("html", () => this.saveHtml(`(${cgvizBundle})();`)));
    const files = [
      this.button("svg", () => this.saveSvg()),
      this.button("png", () => this.savePng()),
      this.button("video", () => this.saveVideo()),
      this.button("latex", () => this.copyLatex()),
      this.button("csv", () =>
        this.save("csv", new Blob([context.call((engine) => engine.csv()) ?? ""], { type: "text/csv" })),
      ),
    ];
    const row = (buttons: HTMLElement[]) => h("div", { class: "buttons" }, ...buttons);
    this.element.append(row(live), this.choices.element, row(files));
  }

  private button(name: string, act: () => unknown): HTMLButtonElement {
    let busy = false;
    const made = button("", async () => {
      if (busy) return;
      busy = true;
      this.context.draw();
      try {
        await act();
      } catch (error) {
        this.context.say(error instanceof Error ? error.message : String(error));
      }
      busy = false;
    });
    made.dataset.share = name;
    this.buttons.set(name, made);
    return made;
  }

  update(blocks: Block[]): void {
    this.choices.update(this.scene(), blocks);
    this.nameButtons();
  }

  private nameButtons(): void {
    const { context } = this;
    for (const [name, made] of this.buttons) {
      setText(made, context.word(made.hasAttribute("aria-busy") ? "share.recording" : `share.${name}`));
      if (name === "link" || name === "iframe") show(made, givenPage(context.host) !== undefined);
      if (name === "latex") show(made, this.choices.readouts !== "");
    }
  }

  private page(): string {
    return pageOf(this.context.host);
  }

  /** The figure's height without these buttons, and with some room for a message. */
  private height(): number {
    return this.context.host.offsetHeight - this.element.offsetHeight + 24;
  }

  private scene(): string {
    return this.element.closest("figure")?.dataset.scene ?? "";
  }

  private lang(): string {
    return this.element.closest("figure")?.lang ?? "en";
  }

  private title(): string {
    const { core, host } = this.context;
    const caption = core.prose(langOf(host), host.getAttribute("caption") ?? "", false);
    return caption || this.context.word(`question.${this.scene()}`);
  }

  /** The attributes. Folding this very panel open is no part of the figure, but an inherited language is. */
  private state(): State {
    const state = new Map([
      ["scene", this.scene()],
      ...stateOf(this.context.host, this.context.core.attributes(this.scene())),
    ]);
    const open = (state.get("open") ?? "").replace(/(^|[ ,])share\b/, "").trim();
    if (open) state.set("open", open);
    else state.delete("open");
    if (this.lang() !== "en") state.set("lang", this.lang());
    return [...state];
  }

  private async copy(write: (state: State) => string): Promise<void> {
    const [state, files] = [this.state(), filesOf(this.context.host)];
    if (holdsFile(state, files) || encode(state).length > LONGEST_LINK) {
      this.context.say(this.context.word("share.too-large"));
      this.buttons.get("html")?.focus();
    } else await copy(this.context, write(state), this.element);
  }

  /** The figure for a column of prose, with its picture for wherever the script does not run. */
  private calmSnippet(state: State): string {
    const { context, choices } = this;
    const calm = new Map([...state, ["controls", "play"]]);
    calm.delete("open");
    if (choices.panels) calm.set("panels", choices.panels);
    let picture: string | undefined;
    try {
      const layout = new context.core.Layout(...FALLBACK_SIZE, choices.panels, false);
      picture = context.call((engine) => engine.picture(layout, calm.get("theme") === "dark"));
    } catch {
      // A figure of read-outs alone has no picture.
    }
    return elementSnippet([...calm], picture && fallbackPicture(picture, this.title()));
  }

  private async copyLatex(): Promise<void> {
    const latex = this.context.call((engine) => engine.latex(this.choices.readouts));
    if (latex) await copy(this.context, latex, this.element);
  }

  private save(extension: string, content: Blob): void {
    this.context.say(this.context.word(save(`cgviz-${this.scene()}.${extension}`, content)));
  }

  private saveSvg(): void {
    const layout = this.choices.layout();
    const svg = this.context.call((engine) => (layout ? engine.picture(layout) : engine.svg()));
    if (svg) this.save("svg", new Blob([svg], { type: "image/svg+xml" }));
  }

  private async saveHtml(code: string): Promise<void> {
    const state = this.state();
    for (const pair of state) {
      const file = filesOf(this.context.host).get(pair[1]);
      if (file) pair[1] = await dataUrl(file);
    }
    // A path on this computer would be of no use to those who get the file, and is not theirs to see.
    if (this.page().startsWith("http")) state.push(["page", this.page()]);
    this.save("html", new Blob([wholePage(state, this.title(), this.lang(), code)], { type: "text/html" }));
  }

  private async savePng(): Promise<void> {
    const canvas = h("canvas");
    const surface = canvas.getContext("2d", { alpha: false });
    if (surface) this.context.call((engine) => engine.poster(surface, PNG_SCALE, this.choices.layout()));
    const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (picture) this.save("png", picture);
  }

  private async saveVideo(): Promise<void> {
    const made = this.buttons.get("video");
    made?.setAttribute("aria-busy", "true");
    const video = await record(this.context, this.transport, this.choices).finally(() => {
      made?.removeAttribute("aria-busy");
      this.nameButtons();
    });
    if (video) this.save(video.type.includes("mp4") ? "mp4" : "webm", video);
    else this.context.say(this.context.word("share.no-video"));
  }
}

function dataUrl(file: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([file]));
  });
}
