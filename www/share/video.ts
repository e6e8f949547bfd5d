// A video of the animation, recorded from a canvas while the figure plays.

import type { Context } from "../element/context";
import { h } from "../element/dom";
import type { Transport } from "../element/transport";
import type { Choices } from "./choices";

const TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp9", "video/webm", "video/mp4"];
const FRAME_MS = 1000 / 30;
/** The first and last pictures are held for this many frames. */
const HELD_FRAMES = 20;
const SCALE = 2;

/** The video, or nothing where the browser cannot record one. */
export async function record(
  context: Context,
  transport: Transport,
  choices: Choices,
): Promise<Blob | undefined> {
  const mimeType =
    typeof MediaRecorder === "function" && TYPES.find((type) => MediaRecorder.isTypeSupported(type));
  const canvas = h("canvas");
  const surface = canvas.getContext("2d", { alpha: false });
  if (!mimeType || !surface) return undefined;
  const before = context.host.getAttribute("step") ?? undefined;
  const showAt = (step: number) => {
    transport.jump(step);
    context.draw();
    context.call((engine) => engine.poster(surface, SCALE, choices.layout()));
  };
  // Choices that cannot be drawn are refused before the playhead moves.
  context.call((engine) => engine.poster(surface, SCALE, choices.layout()));
  const scene = context.host.getAttribute("scene");
  const sameFigure = () => context.host.isConnected && context.host.getAttribute("scene") === scene;
  showAt(0);
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType, videoBitsPerSecond: 8e6 });
  const parts: Blob[] = [];
  recorder.ondataavailable = ({ data }) => parts.push(data);
  const stopped = new Promise((resolve) => recorder.addEventListener("stop", resolve));
  recorder.start();
  for (let [frame, step, held] = [0, 0, 0]; held < HELD_FRAMES && sameFigure(); frame++) {
    const wait = new Promise((resolve) => setTimeout(resolve, FRAME_MS));
    if (frame >= HELD_FRAMES)
      step = context.call((engine) => engine.played(step, FRAME_MS / 1000)) ?? transport.end;
    if (step >= transport.end) held++;
    showAt(step);
    await wait;
  }
  recorder.stop();
  await stopped;
  if (sameFigure()) context.edit(() => [["step", before ?? null]]);
  context.commit();
  return parts.some((part) => part.size > 0) ? new Blob(parts, { type: mimeType }) : undefined;
}
