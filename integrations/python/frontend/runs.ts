// Sends runs to Python with their numbers in binary, and only when they have changed.

import type { Run } from "../../../www/index";
import { type Model, newId } from "./model";

/** Jupyter's server drops the connection at a message of 10 MiB. */
const PART_BYTES = 2 ** 22;

type Nested = (number | null | Nested)[];

function shapeOf(values: Nested): number[] {
  return Array.isArray(values[0]) ? [values.length, ...shapeOf(values[0])] : [values.length];
}

/** Moves every array into one, and leaves its start and shape in its place. */
function pack(runs: Record<string, Run>): { runs: Record<string, unknown>; numbers: Float64Array } {
  const numbers: number[] = [];
  const add = (values: Nested) => {
    for (const value of values) {
      if (Array.isArray(value)) add(value);
      else numbers.push(value ?? Number.NaN);
    }
  };
  const packed = Object.entries(runs).map(([method, run]) => {
    const { x, f, residual, alpha, beta, path, h, steps, stop, notes, exact } = run;
    const arrays: Record<string, { start: number; shape: number[] }> = {};
    const all = { x, f, residual, alpha, beta, path, h, bad_direction: run.badDirection };
    for (const [name, values] of Object.entries(all)) {
      if (!values) continue;
      const shape = values === path ? [path.length, x.length] : shapeOf(values);
      arrays[name] = { start: numbers.length, shape };
      add(values);
    }
    return [method, { steps, stop, notes, exact: exact ?? null, arrays }];
  });
  return { runs: Object.fromEntries(packed), numbers: Float64Array.from(numbers) };
}

export class RunSender {
  private last: { id: string; outline: string; numbers: Float64Array } | undefined;

  constructor(private readonly model: Model) {}

  /** Returns the runs' id. They leave with the model's next `save_changes`. */
  send(all: Record<string, Run>): string {
    const { runs, numbers } = pack(all);
    const [last, model, outline] = [this.last, this.model, JSON.stringify(runs)];
    const same = last?.outline === outline && numbers.every((value, i) => Object.is(value, last.numbers[i]));
    // Another view may have sent others since.
    if (same && model.get("_runs").id === last.id) return last.id;

    const id = newId();
    const part = (i: number) => new DataView(numbers.buffer.slice(i * PART_BYTES, (i + 1) * PART_BYTES));
    const parts = Math.floor(numbers.byteLength / PART_BYTES);
    for (let i = 0; i < parts; i++) model.send({ id, part: i }, undefined, [part(i)]);
    model.set("_runs", { id, runs, numbers: part(parts), parts });
    this.last = { id, outline, numbers };
    return id;
  }
}
