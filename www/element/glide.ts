// Takes a figure through some states, with the motion that the engine plans for each.

import type { Context } from "./context";
import { type Attributes, h } from "./dom";
import type { Edits, GlidePlan } from "./frame";
import { prefersStillness, secondsSince } from "./motion";
import type { Transport } from "./transport";

/** Where a figure is to go. */
interface Journey {
  /** Whole states, in turn. The last is where it ends. */
  states: Attributes[];
  /** Whether a later `step` is played. Going back, it is only wound. */
  forward: boolean;
  /** Gives the figure a whole state. */
  write(state: Attributes): void;
}

const FADE_MS = 320;

export class Glider {
  private journey: Journey | undefined;
  private plan: GlidePlan = { seconds: 0, cuts: false };
  private elapsed = 0;
  private time: number | undefined;
  private phase: "moving" | "arrived" | "playing" = "moving";

  constructor(
    private readonly context: Context,
    private readonly transport: Transport,
    private readonly figure: HTMLElement,
  ) {}

  get moving(): boolean {
    return this.journey !== undefined;
  }

  start(journey: Journey): void {
    this.transport.halt();
    this.journey = { ...journey, states: journey.states.slice(prefersStillness() ? -1 : 0) };
    if (prefersStillness()) this.finish();
    else this.beginLeg();
  }

  /** Leaves the figure where it is, as when the reader takes hold of it. */
  stop(): void {
    this.journey = undefined;
  }

  private beginLeg(): void {
    const { journey, context } = this;
    const target = journey?.states[0];
    if (!target) return;
    // The plan starts from what is on the screen.
    context.draw();
    const plan = context.call((engine) => engine.plan([...target].flat(), journey.forward) as GlidePlan);
    if (!plan) return;
    // The state that a motion begins from is gone to, with none of the steps before it played.
    if (journey.states.length > 1) plan.playsFrom = undefined;
    [this.plan, this.elapsed, this.time, this.phase] = [plan, 0, undefined, "moving"];
    if (plan.cuts) this.fade();
    this.write(0);
    context.redraw();
  }

  /** Writes the state after this share of the leg, or with no share the one that playing starts from. */
  private write(share?: number): void {
    const state = new Map(this.journey?.states[0]);
    const moved = share === undefined ? [] : this.context.call((engine) => engine.glided(share) as Edits);
    for (const [name, text] of moved ?? []) state.set(name, text ?? "");
    if (this.plan.playsFrom !== undefined) state.set("step", String(this.plan.playsFrom));
    this.journey?.write(state);
  }

  private finish(): void {
    this.plan = { seconds: 0, cuts: false };
    this.write();
    this.stop();
    this.context.commit();
  }

  /** Moves on, and says whether it needs another frame. */
  tick(time: number): boolean {
    const { journey, plan, transport } = this;
    if (!journey) return false;
    this.elapsed += secondsSince(this.time, time);
    this.time = time;
    if (this.phase === "moving") {
      const arrived = this.elapsed >= plan.seconds;
      this.write(arrived ? undefined : this.elapsed / plan.seconds);
      if (arrived) this.phase = "arrived";
    } else if (this.phase === "arrived") {
      // There is nothing to play until long work has ended, and nothing to see until the fade has.
      if (this.context.host.hasAttribute("aria-busy") || (plan.cuts && this.elapsed < FADE_MS / 1000))
        return true;
      if (plan.playsFrom !== undefined) transport.playTo(Number(journey.states[0]?.get("step")));
      this.phase = "playing";
    } else if (!transport.moving) {
      journey.states.shift();
      if (journey.states.length > 0) this.beginLeg();
      else {
        this.stop();
        this.context.commit();
      }
    }
    return this.moving;
  }

  /** Lays a copy of each picture over the figure, and lets it fade away. */
  private fade(): void {
    const around = this.figure.getBoundingClientRect();
    // A slide may be scaled by CSS.
    const scale = around.width / this.figure.offsetWidth || 1;
    for (const old of this.figure.querySelectorAll(".ghost")) old.remove();
    for (const canvas of this.figure.querySelectorAll("canvas")) {
      if (canvas.width === 0 || canvas.height === 0) continue;
      const { left, top, width, height } = canvas.getBoundingClientRect();
      const size = { width: String(canvas.width), height: String(canvas.height) };
      const ghost = h("canvas", { class: "ghost", "aria-hidden": "true", ...size });
      ghost.getContext("2d", { alpha: false })?.drawImage(canvas, 0, 0);
      const box = { left: left - around.left, top: top - around.top, width, height };
      for (const [side, pixels] of Object.entries(box)) ghost.style.setProperty(side, `${pixels / scale}px`);
      this.figure.append(ghost);
      ghost.animate(
        { opacity: [1, 0] },
        { duration: FADE_MS, easing: "ease-out", fill: "forwards" },
      ).onfinish = () => ghost.remove();
    }
  }
}
