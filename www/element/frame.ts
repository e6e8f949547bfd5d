// What the Rust side hands over for each frame; src/figure/frame.rs and controls.rs are the source.
// Every field that holds HTML was escaped there.

/** Attributes to set, or with no text to remove. */
export type Edits = [name: string, text?: string | undefined][];

export interface Frame {
  scene: string;
  lang: string;
  mode: "full" | "minimal" | "none";
  autoplay: boolean;
  caption: string;
  blocks: Block[];
  controls: Control[];
  playhead?: Playhead;
  summary: string;
  notes: string[];
  alerts: Alert[];
  job?: Request;
}

export interface Block {
  id: string;
  slot: "stage" | "side" | "below" | "fold";
  title: string;
  html?: string;
  panel?: Panel;
}

export interface Panel {
  label: string;
  backdrop: "still" | "pan" | "scrub" | "turn";
  handles: Handle[];
}

/** Whether a panel zooms, and moves under the arrow keys. */
export function roams({ backdrop }: Panel): boolean {
  return backdrop === "pan" || backdrop === "turn";
}

export interface Handle {
  name: string;
  label: string;
  value: string;
  x: number;
  y: number;
  ink: string;
}

export interface Control {
  name: string;
  kind: "matrix" | "vector" | "text" | "source" | "number" | "whole" | "switch" | "choice" | "set" | "button";
  place: "bar" | "problem" | "options";
  label: string;
  value: string;
  automatic?: string;
  understood?: string;
  slider?: { share: number; marks: { share: number; label: string; value: string }[] };
  options: Option[];
}

export interface Option {
  value: string;
  label: string;
  text: string;
  ink?: string;
  chosen: boolean;
}

export interface Playhead {
  at: number;
  end: number;
  label: string;
  text: string;
}

export interface Alert {
  name: string;
  text: string;
  html: string;
  named: string;
  position?: number;
}

export interface Request {
  id: number;
  scene: string;
  attributes: [name: string, text: string][];
}
