// Written from the Rust types in src/figure by `UPDATE=1 cargo test`. HTML is escaped there.

/**
 * Attributes to set, or with no text to remove. A later edit of a name replaces an earlier one.
 */
export type Edits = Array<[string, string | null]>;

/**
 * Everything but the pixels.
 */
export type Frame = { scene: string, lang: string, mode: "full" | "minimal" | "play" | "none", autoplay: boolean, caption: string, blocks: Array<Block>, controls: Array<Control>, playhead?: Playhead,
/**
 * The words that mark the results as those of an earlier input, while they are.
 */
stale?: string,
/**
 * What the figure shows now, as HTML.
 */
summary: string,
/**
 * Remarks, as HTML.
 */
notes: Array<string>,
/**
 * What is wrong with the attributes.
 */
alerts: Array<Alert>,
/**
 * The long work that is awaited.
 */
job?: Request, };

export type Block = { id: string, slot: "stage" | "side" | "below" | "fold", title: string, html?: string,
/**
 * Whether its read-outs are those of the last frame, and so are left out.
 */
unchanged: boolean, panel?: Panel, };

export type Panel = { label: string, backdrop: "still" | "pan" | "scrub" | "turn", handles: Array<Handle>, };

export type Handle = { name: string, label: string, value: string, x: number, y: number, ink: string, };

/**
 * One control, for the element to show.
 */
export type Control = { name: string, kind: "matrix" | "vector" | "text" | "source" | "number" | "whole" | "switch" | "choice" | "set" | "button", place: "bar" | "problem" | "options", label: string,
/**
 * The text as given, even if it is wrong.
 */
value: string, automatic?: string, understood?: string, slider?: Slider, options: Array<Option>,
/**
 * For a button, the fields in which Enter presses it.
 */
submits?: Array<string>, };

/**
 * A slider runs from 0 to 1; [`Figure::slid`] gives the value.
 */
export type Slider = { share: number, marks: Array<Mark>, };

export type Mark = { share: number, label: string, value: string, };

export type Option = { value: string, label: string, text: string, ink?: string, chosen: boolean, };

export type Playhead = { at: number, end: number,
/**
 * Whether it has been left alone, so that playing starts at the beginning.
 */
resting: boolean,
/**
 * Whether playing starts again at the end.
 */
loops: boolean, label: string, text: string, };

/**
 * A value that could not be used.
 */
export type Alert = {
/**
 * The attribute.
 */
name: string,
/**
 * The cause, as plain text.
 */
text: string, html: string,
/**
 * The cause with the attribute's name in front, for where there is no field.
 */
named: string, position?: number, };

/**
 * The work that the figure is waiting for.
 */
export type Request = {
/**
 * Grows with each new request, so that late replies can be told from fresh ones.
 */
id: number,
/**
 * The scene.
 */
scene: string,
/**
 * The attributes to start a [`Job`] with.
 */
attributes: Array<[string, string]>, };

/**
 * What the element needs to know of a glide.
 */
export type GlidePlan = {
/**
 * How long the numbers take to move.
 */
seconds: number,
/**
 * Whether something changes at once, so that the old picture should fade out.
 */
cuts: boolean,
/**
 * The step to play from, once the numbers have arrived.
 */
playsFrom?: number, };
