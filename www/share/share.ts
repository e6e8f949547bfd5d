// The buttons that take a figure away: links, snippets and files.

import type { Context } from "../element/context";
import { button, h, setText, show } from "../element/dom";
import type { Transport } from "../element/transport";
import { filesOf } from "../work/sources";
import { encode, LONGEST_LINK, type State, stateOf } from "./link";
import { elementSnippet, iframeSnippet, wholePage } from "./snippets";
import { copy, save } from "./transfer";
import { record } from "./video";

/** Device pixels of a PNG to one of the picture's. */
const PNG_SCALE = 3;

/** dist/index.html stands beside dist/cgviz.js, so that is where links lead unless `page` says otherwise. */
const SCRIPT = typeof document === "undefined" ? null : document.currentScript;
const FOLDER = /^(https?|file):[^?#]*\//.exec((SCRIPT as HTMLScriptElement | null)?.src ?? "")?.[0];

export class Share {
  readonly element = h("div", { class: "buttons" });
  private readonly buttons = new Map<string, HTMLButtonElement>();

  constructor(
    private readonly context: Context,
    private readonly transport: Transport,
  ) {
    this.add("link", () => this.copy((state) => `${this.page()}#${encode(state)}`));
    this.add("element", () => this.copy(elementSnippet));
    this.add("iframe", () =>
      this.copy((state) => iframeSnippet(this.page(), state, this.title(), this.height())),
    );
    // Only the classic script can read its own source.
    if (typeof cgvizBundle === "function") this.add("html", () => this.saveHtml(`(${cgvizBundle})();`));
    this.add("svg", () =>
      this.save("svg", new Blob([context.call((engine) => engine.svg()) ?? ""], { type: "image/svg+xml" })),
    );
    this.add("png", () => this.savePng());
    this.add("csv", () =>
      this.save("csv", new Blob([context.call((engine) => engine.csv()) ?? ""], { type: "text/csv" })),
    );
    this.add("video", () => this.saveVideo());
  }

  private add(name: string, act: () => unknown): void {
    let busy = false;
    const made = button("", async () => {
      if (busy) return;
      busy = true;
      this.context.draw();
      try {
        await act();
      } catch (error) {
        this.context.say(String(error));
      }
      busy = false;
    });
    made.dataset.share = name;
    this.buttons.set(name, made);
    this.element.append(made);
  }

  update(): void {
    const { context } = this;
    for (const [name, made] of this.buttons) {
      setText(made, context.word(made.hasAttribute("aria-busy") ? "share.recording" : `share.${name}`));
      if (name === "link" || name === "iframe")
        show(made, Boolean(FOLDER) || context.host.hasAttribute("page"));
    }
  }

  /** The whole address of the page that links lead to; empty if none is known. */
  private page(): string {
    const href = this.context.host.getAttribute("page") ?? (FOLDER && `${FOLDER}index.html`);
    return href === undefined ? "" : h("a", { href }).href.replace(/#.*/s, "");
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
    return this.context.host.getAttribute("caption") || this.context.word(`question.${this.scene()}`);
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
    if (
      state.some(([, value]) => files.has(value) || value.length > LONGEST_LINK) ||
      encode(state).length > LONGEST_LINK
    ) {
      this.context.say(this.context.word("share.too-large"));
      this.buttons.get("html")?.focus();
    } else await copy(this.context, write(state), this.element);
  }

  private save(extension: string, content: Blob): void {
    save(`cgviz-${this.scene()}.${extension}`, content);
    this.context.say(this.context.word("share.saved"));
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
    if (surface) this.context.call((engine) => engine.poster(surface, PNG_SCALE));
    const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (picture) this.save("png", picture);
  }

  private async saveVideo(): Promise<void> {
    const made = this.buttons.get("video");
    made?.setAttribute("aria-busy", "true");
    const video = await record(this.context, this.transport).finally(() => {
      made?.removeAttribute("aria-busy");
      this.update();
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
