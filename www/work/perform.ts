// Does one piece of long work in slices: in the worker, or on the page where workers are forbidden.

import { decodeBase64 } from "../base64";
import { type Core, isTrap } from "../instance";
import { breathe } from "./breathe";

export interface Order {
  id: number;
  scene: string;
  attributes: [name: string, value: string | Blob][];
}

export interface Update {
  id: number;
  /** The share that is done; 1 at the end. */
  progress: number;
  /** The results so far, for the engine. */
  reply?: Uint8Array;
  /** Why the work broke down. */
  failure?: string;
  /** Whether that was a fault of the module, and not, say, a file that has gone. */
  trapped?: boolean;
}

/** The time between looks at the event loop, and the least between reports. */
const SLICE_MS = 20;
const REPORT_MS = 120;

/** Larger files are refused by their readers, which need only the start to say so. */
const LARGEST_READ = 2 ** 28;

/** The start of a file that a saved page holds in an attribute. */
export const DATA_URL = /^data:[\w/+.-]*;base64,/;

async function read(value: string | Blob): Promise<string | Uint8Array> {
  if (typeof value !== "string") return new Uint8Array(await value.slice(0, LARGEST_READ).arrayBuffer());
  const header = DATA_URL.exec(value)?.[0];
  return header ? decodeBase64(value.slice(header.length)) : value;
}

/** Works until done, or until `wanted` says that a newer order has replaced this one. */
export async function perform(
  core: Core,
  order: Order,
  wanted: () => boolean,
  post: (update: Update) => void,
): Promise<void> {
  const { id, scene, attributes } = order;
  try {
    const values = await Promise.all(attributes.map(([, value]) => read(value)));
    // A slider sends many orders, and a job cannot be interrupted while it is being set up.
    await breathe();
    if (!wanted()) return;
    const job = new core.Job(
      scene,
      attributes.map(([name]) => name),
      values,
    );
    let due = performance.now() + REPORT_MS;
    for (let progress = 0; progress < 1 && wanted(); await breathe()) {
      const until = performance.now() + SLICE_MS;
      do progress = job.advance();
      while (progress < 1 && performance.now() < until);
      const now = performance.now();
      if (progress < 1 && now < due) continue;
      post({ id, progress, reply: job.reply() });
      // Reports take a fifth of the time at most.
      due = performance.now() + Math.max(REPORT_MS, 4 * (performance.now() - now));
    }
    job.free();
  } catch (error) {
    post({ id, progress: 1, failure: String(error), trapped: isTrap(error) });
  }
}
