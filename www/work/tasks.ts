// The page's side of long work: the worker, the progress bar, and cancelling.

import workerSource from "cgviz:worker";
import type { Context } from "../element/context";
import { button, h, setAttribute, setText, show } from "../element/dom";
import type { Request } from "../element/frame";
import { trusted } from "../element/trusted";
import { instantiate } from "../instance";
import { crashOf, crashReport } from "../share/crash";
import { compile } from "../wasm";
import { type Order, perform, type Update } from "./perform";
import type { Sources } from "./sources";

/** An idle worker is ended after this long, which frees the memory of a large problem. */
const IDLE_MS = 5000;

let workerUrl: string | undefined;
let workersForbidden = false;

export class Tasks {
  private readonly bar = h("progress", { max: "1" });
  private readonly words = h("span");
  private readonly toggle = button("", () =>
    this.halted ? this.begin() : this.halt(this.context.word("work.cancelled")),
  );
  readonly element = h("div", { class: "work", hidden: "" }, this.bar, this.words, this.toggle);
  /** Whether the work was cancelled or broke down. */
  halted = false;
  private request: Request | undefined;
  private order: Order | undefined;
  private worker: Worker | undefined;
  private idleTimer = 0;

  constructor(
    private readonly context: Context,
    private readonly sources: Sources,
  ) {}

  /** Makes sure that the work being done is the work that the last frame asks for. */
  follow(request: Request | undefined): void {
    const changed = request?.id !== this.request?.id;
    this.request = request;
    if (changed) this.begin();
    show(this.element, request !== undefined);
    setAttribute(this.context.host, "aria-busy", request && !this.halted ? "true" : undefined);
    if (!request) return;
    show(this.bar, !this.halted);
    setAttribute(this.bar, "aria-label", this.context.word("work.busy"));
    setText(this.toggle, this.context.word(this.halted ? "work.again" : "work.cancel"));
  }

  private async begin(): Promise<void> {
    const { request } = this;
    // A worker that is reading a large file cannot look up to see a newer order.
    const reading = this.order?.attributes.some(
      ([, value]) => typeof value !== "string" || value.length > 1e6,
    );
    if (this.order && (reading || !request)) this.dispose();
    this.halted = false;
    this.bar.removeAttribute("value");
    setText(this.words, "");
    if (!request) return;
    clearTimeout(this.idleTimer);
    this.context.redraw();
    const order: Order = {
      ...request,
      attributes: request.attributes.map(([name, text]) => [name, this.sources.restore(text)]),
    };
    this.order = order;
    const module = await compile();
    if (this.order !== order) return;
    if (!workersForbidden) this.send(module, order);
    else
      await perform(
        await instantiate(module),
        order,
        () => this.order === order,
        (update) => this.receive(update),
      );
  }

  private send(module: WebAssembly.Module, order: Order): void {
    const goWithout = () => {
      workersForbidden = true;
      this.dispose();
      this.begin();
    };
    try {
      // From file:// a worker can only be made from a blob.
      workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
      const worker = this.worker ?? new Worker(trusted().createScriptURL(workerUrl));
      this.worker = worker;
      worker.onmessage = ({ data }: MessageEvent<Update | "unreadable">) =>
        data === "unreadable" ? goWithout() : this.receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        if (this.worker === worker) goWithout();
      };
      worker.postMessage({ module, order });
    } catch {
      goWithout();
    }
  }

  private receive({ id, progress, reply, failure, trapped }: Update): void {
    if (id !== this.order?.id) return;
    if (!reply) {
      const { core, host } = this.context;
      if (trapped)
        this.halt(this.context.word("work.crashed"), crashReport(core, host, crashOf(host, failure)));
      else this.halt(this.context.word("work.failed", `${failure}`));
      return;
    }
    const first = !this.bar.hasAttribute("value");
    this.bar.value = progress;
    this.context.call((engine) => engine.receive(id, reply, progress >= 1));
    if (progress >= 1) {
      this.order = undefined;
      this.idleTimer = setTimeout(() => this.dispose(), IDLE_MS);
    }
    // `ready` and `aria-busy` wait for the first and the last report, even out of sight. Drawing is a
    // task of its own, so that neither it nor reading the report holds the page for long.
    this.context.redraw();
    if (first || progress >= 1) setTimeout(() => this.context.draw());
  }

  private halt(reason: string, ...details: Node[]): void {
    this.dispose();
    this.halted = true;
    this.words.replaceChildren(reason, ...details);
    this.context.draw();
  }

  /** Stops the work and frees its memory. */
  dispose(): void {
    clearTimeout(this.idleTimer);
    this.worker?.terminate();
    [this.worker, this.order] = [undefined, undefined];
  }
}
