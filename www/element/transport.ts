// Play, pause, step and scrub, the same in every scene.

import type { Context } from "./context";
import { button, h, setAttribute, setName, show } from "./dom";
import type { Edits, Frame } from "./frame";
import { setHtml } from "./html";
import { prefersStillness, secondsSince } from "./motion";

/** The time that the buttons take over one step. */
const STEP_SECONDS = 0.35;

/** The time for which a loop shows its last picture. */
const LOOP_REST_SECONDS = 1.2;

/** The playhead on its way. */
interface Motion {
  at: number;
  /** Where a step button is taking it; nothing while it plays. */
  goal?: number;
  /** Where playing stops, if not at the end. */
  until?: number;
  time?: number;
  /** The seconds that a loop has spent on its last picture. */
  lingered?: number;
  /** The attributes as this motion left them. Any other value means that something else took over. */
  wrote: string | null;
  scene: string | null;
}

export class Transport {
  private readonly playButton = button("icon play", () => (this.playing ? this.pause() : this.play()));
  private readonly back = button("icon back", () => this.step(-1));
  private readonly forward = button("icon forward", () => this.step(1));
  private readonly range = h("input", { type: "range", min: "0", step: "any" });
  private readonly label = h("span", { class: "position" });
  readonly element = h(
    "div",
    { class: "transport", part: "transport" },
    this.back,
    this.playButton,
    this.forward,
    this.range,
    this.label,
  );
  private at = 0;
  private motion: Motion | undefined;
  private scene = "";
  private autoplayed = false;
  private resting = true;
  private loops = false;
  /** The last step. */
  end = 0;

  constructor(private readonly context: Context) {
    this.range.addEventListener("input", () => this.jump(this.range.valueAsNumber));
    this.range.addEventListener("change", () => context.commit());
    this.range.addEventListener("keydown", (event) => {
      const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!way) return;
      event.preventDefault();
      this.jump(this.neighbour(this.at, way));
      context.commit();
    });
  }

  get moving(): boolean {
    return this.motion !== undefined;
  }

  private get playing(): boolean {
    return this.motion !== undefined && this.motion.goal === undefined;
  }

  update({ scene, playhead, mode, autoplay }: Frame): void {
    const { context, range } = this;
    if (scene !== this.scene) [this.scene, this.autoplayed] = [scene, false];
    [this.at, this.end] = [playhead?.at ?? 0, playhead?.end ?? 0];
    [this.resting, this.loops] = [playhead?.resting ?? true, playhead?.loops ?? false];
    if (playhead && autoplay !== this.autoplayed) {
      this.autoplayed = autoplay;
      if (autoplay && !prefersStillness()) this.play();
      else this.motion = undefined;
    }
    show(this.element, mode !== "none");
    // With nothing to play, a figure in prose keeps the room and shows no dead buttons.
    this.element.classList.toggle("idle", mode === "play" && playhead?.end === 0);
    if (this.element.hidden) return;
    setName(this.playButton, context.word(this.playing ? "play.pause" : "play.play"));
    this.playButton.classList.toggle("pause", this.playing);
    setName(this.back, context.word("play.back"));
    setName(this.forward, context.word("play.forward"));
    setAttribute(range, "aria-label", context.word("play.scrub"));
    setAttribute(range, "aria-valuetext", playhead?.text);
    setAttribute(range, "max", String(this.end));
    for (const part of [this.back, this.playButton, this.forward, range]) part.disabled = this.end === 0;
    if (range.valueAsNumber !== this.at) range.valueAsNumber = this.at;
    setHtml(this.label, playhead?.label ?? "");
  }

  private neighbour(at: number, way: number): number {
    return way > 0 ? Math.floor(at) + 1 : Math.ceil(at) - 1;
  }

  private seek(step: number): void {
    this.context.edit((engine) => engine.seek(step) as Edits);
  }

  /** Stops any motion and puts the playhead at `step`. */
  jump(step: number): void {
    this.motion = undefined;
    this.at = Math.max(0, Math.min(step, this.end));
    this.seek(step);
    this.context.redraw();
  }

  private start(at: number, goal?: number): void {
    const { host } = this.context;
    this.motion = { at, goal, wrote: host.getAttribute("step"), scene: host.getAttribute("scene") };
    this.context.redraw();
  }

  private play(): void {
    this.start(this.at < this.end && !this.resting ? this.at : 0);
  }

  /** Plays on from where the playhead is, as far as `step`. */
  playTo(step: number): void {
    this.start(this.at);
    if (this.motion) this.motion.until = step;
  }

  /** Stops any motion, with no event. */
  halt(): void {
    this.motion = undefined;
  }

  private pause(): void {
    this.motion = undefined;
    this.context.commit();
    this.context.redraw();
  }

  /** From the end, forward starts again. */
  private step(way: number): void {
    const again = way > 0 && (this.motion?.goal ?? this.at) >= this.end;
    const goal = again ? 1 : Math.max(0, this.neighbour(this.motion?.goal ?? this.at, way));
    if (prefersStillness()) {
      this.jump(goal);
      this.context.commit();
    } else this.start(again ? 0 : this.at, goal);
  }

  /** Moves the playhead on, and says whether it needs another frame. */
  tick(time: number): boolean {
    const { motion, context } = this;
    if (!motion) return false;
    const { host } = context;
    if (motion.wrote !== host.getAttribute("step") || motion.scene !== host.getAttribute("scene")) {
      this.pause();
      return false;
    }
    const seconds = secondsSince(motion.time, time);
    const { at, goal = Math.min(this.end, motion.until ?? this.end) } = motion;
    const stride = (seconds / STEP_SECONDS) * Math.max(1, Math.abs(goal - at));
    motion.at = this.playing
      ? Math.min(goal, context.call((engine) => engine.played(at, seconds)) ?? goal)
      : Math.max(at - stride, Math.min(at + stride, goal));
    motion.time = time;
    this.seek(motion.at);
    motion.wrote = host.getAttribute("step");
    if (motion.at === goal && this.playing && this.loops && motion.until === undefined && goal > 0) {
      motion.lingered = (motion.lingered ?? 0) + seconds;
      if (motion.lingered >= LOOP_REST_SECONDS) [motion.at, motion.lingered] = [0, 0];
    } else if (motion.at === goal) this.pause();
    return this.motion !== undefined;
  }
}
