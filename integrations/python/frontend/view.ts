// Keeps one figure in step with the widget: Python's script goes in, and reports come out.

import { type Model, newId, type Report, type Script } from "./model";
import { RunSender } from "./runs";

/** Reports are at least this far apart. */
const PAUSE_MS = 80;

/** The attributes that give the others their defaults. */
const CHOOSING = ["scene", "preset"];
/** Those that `sync` changes from another figure, with no event. */
const SYNCED = ["a", "b", "x0"];

const urls = new WeakMap<DataView, Promise<string>>();

/** A file as an attribute holds one. */
function dataUrl(file: DataView<ArrayBuffer>): Promise<string> {
  const url =
    urls.get(file) ??
    new Promise<string>((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(String(reader.result));
      reader.onerror = () => reject(reader.error);
      reader.readAsDataURL(new Blob([file], { type: "application/gzip" }));
    });
  urls.set(file, url);
  return url;
}

export class View {
  private readonly id = newId();
  private readonly figure = document.createElement("cg-viz");
  private readonly observer = new MutationObserver(() => this.changedByItself());
  private readonly sender: RunSender;
  /** The revision that the figure shows, and its attributes, files included. */
  private revision = 0;
  private authored: Record<string, string> = {};
  private implied: string[] = [];
  private awaitsWork = false;
  /** Whether the reader is in the middle of a drag or an edit. */
  private editing = false;
  private timer: number | undefined;
  private disposed = false;

  constructor(
    private readonly model: Model,
    private readonly parent: HTMLElement,
  ) {
    const { figure } = this;
    this.sender = new RunSender(model);
    figure.addEventListener("input", () => {
      this.editing = true;
      if (model.get("continuous_update")) this.reportSoon();
    });
    figure.addEventListener("change", () => {
      this.editing = false;
      this.reportSoon();
    });
    this.observer.observe(figure, { attributeFilter: ["aria-busy", ...SYNCED] });
    model.on("change:_script", this.followScript);
    model.on("change:_report", this.followOtherView);
    this.followScript();
  }

  dispose(): void {
    this.disposed = true;
    this.model.off("change:_script", this.followScript);
    this.model.off("change:_report", this.followOtherView);
    this.observer.disconnect();
    this.figure.remove();
  }

  private readonly followScript = async (): Promise<void> => {
    // A host may set the traits of one message one by one.
    await Promise.resolve();
    const script = this.model.get("_script");
    const files = Object.entries(this.model.get("_files"));
    const read = await Promise.all(files.map(async ([name, file]) => [name, await dataUrl(file)] as const));
    if (this.disposed || script.revision <= this.revision) return;
    this.authored = { ...script.texts, ...Object.fromEntries(read) };
    this.implied = script.implied;

    if (this.revision === 0) {
      // A view that opens later, as after a reload, starts where the reader left off.
      const { edits = {}, revision = 0 } = this.model.get("_report");
      this.replace(revision >= script.replaced ? edits : {});
      this.writeSince(revision, script);
      this.parent.append(this.figure);
    } else if (script.replaced > this.revision) this.replace({});
    else this.writeSince(this.revision, script);
    this.revision = script.revision;
    this.reportSoon();
  };

  private readonly followOtherView = (): void => {
    const { view, revision, edits = {} } = this.model.get("_report");
    if (view === this.id || revision !== this.revision) return;
    if (this.differsFrom(edits)) this.replace(edits);
  };

  private changedByItself(): void {
    const synced = this.figure.hasAttribute("sync") && !this.editing;
    const finished = this.awaitsWork && !this.figure.hasAttribute("aria-busy");
    if (finished || (synced && this.differsFrom(this.model.get("_report").edits ?? {}))) this.reportSoon();
  }

  private differsFrom(edits: Report["edits"]): boolean {
    const own = this.edits();
    return Object.keys({ ...own, ...edits }).some((name) => own[name] !== edits[name]);
  }

  /** Gives the figure the script's attributes, with these on top. */
  private replace(edits: Report["edits"]): void {
    const [figure, implied] = [this.figure, this.implied];
    const all = Object.entries({ ...this.authored, ...edits });
    // `state` leaves out what the preset gives anyway. Keywords must not be: an explicit `tol` means more.
    const isImplied = (name: string) => implied.includes(name) && !(name in edits) && name !== "page";
    figure.state = {};
    figure.removeAttribute("page");
    figure.state = Object.fromEntries(all.filter(([name]) => isImplied(name) || CHOOSING.includes(name)));
    for (const [name, text] of all) if (!isImplied(name)) this.write(name, text);
  }

  private writeSince(revision: number, { written }: Script): void {
    for (const [name, when] of Object.entries(written)) {
      if (when > revision) this.write(name, this.authored[name] ?? null);
    }
  }

  private write(name: string, text: string | null): void {
    if (text === null) this.figure.removeAttribute(name);
    else this.figure.setAttribute(name, text);
  }

  private edits(): Report["edits"] {
    const names = Object.keys({ ...this.figure.state, ...this.authored });
    const texts = names.map((name) => [name, this.figure.getAttribute(name)] as const);
    return Object.fromEntries(texts.filter(([name, text]) => text !== (this.authored[name] ?? null)));
  }

  private reportSoon(): void {
    this.timer ??= setTimeout(async () => {
      // One that cannot start says why in an alert, which is reported like any other.
      await this.figure.ready.catch(() => {});
      this.timer = undefined;
      if (!this.disposed) this.report();
    }, PAUSE_MS);
  }

  private report(): void {
    const { figure, model } = this;
    try {
      // A figure out of sight does not draw by itself, and only drawing finds mistakes and starts long work.
      figure.toSVG();
    } catch {
      // It has no picture to give, but has drawn what it can.
    }
    this.awaitsWork = figure.hasAttribute("aria-busy");
    const alerts = [...(figure.shadowRoot?.querySelectorAll("[role=alert]:not([hidden])") ?? [])];
    const edits = this.edits();
    const isNews = ([name]: [string, string]) => name in edits || !(name in model.get("_files"));
    const errors = alerts.map((alert) => alert.textContent.trim()).filter(Boolean);
    // After a mistake the figure shows its last good picture, or the preset's, whose runs would mislead.
    const runs = this.awaitsWork
      ? (model.get("_report").runs ?? null)
      : this.sender.send(errors.length > 0 ? {} : figure.runs);
    model.set("_report", {
      view: this.id,
      revision: this.revision,
      edits,
      state: Object.fromEntries(Object.entries(figure.state).filter(isNews)),
      errors,
      busy: this.awaitsWork,
      runs,
    });
    model.save_changes();
  }
}
