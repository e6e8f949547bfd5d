// The module that the bundle carries, and the one instance that all figures share.

import { bytes, length, unpacker } from "cgviz:packed";
import { type Core, instantiate } from "./instance";
import { breathe } from "./work/breathe";

export { type Core, memoryBytes } from "./instance";

/** How long unpacking may keep the page from answering. */
const SLICE_MS = 40;

/** How far past its result the unpacker may write; see packer/src/output.rs. */
const SLACK = 32;

let compiled: Promise<WebAssembly.Module> | undefined;
let shared: Promise<Core> | undefined;

/** Unpacks and compiles the module, once. The result can be posted to a worker. */
export function compile(): Promise<WebAssembly.Module> {
  compiled ??= expand().then((module) => WebAssembly.compile(module));
  return compiled;
}

/** The shared instance. Rejects where WebAssembly is missing or a content security policy forbids it. */
export function load(): Promise<Core> {
  shared ??= compile().then(instantiate);
  return shared;
}

/**
 * Makes the next `load` start a fresh instance, as is needed after a trap. Objects made by the old
 * instance still belong to it, and must not be passed to the new one.
 */
export function reset(): void {
  shared = undefined;
}

/** See packer/src/exports.rs. */
type Unpacker = {
  memory: WebAssembly.Memory;
  begin(start: number, plain: number, packed: number): void;
  advance(): number;
};

async function expand(): Promise<Uint8Array<ArrayBuffer>> {
  const packed = decodeBase64(bytes);
  if (!unpacker) {
    const inflated = new Response(packed).body?.pipeThrough(new DecompressionStream("deflate"));
    return new Uint8Array(await new Response(inflated).arrayBuffer());
  }
  const instance = await WebAssembly.instantiate(await WebAssembly.compile(decodeBase64(unpacker)));
  const { memory, begin, advance } = instance.exports as Unpacker;
  const room = length + SLACK;
  // Memory grows by pages of 2¹⁶ bytes.
  const start = memory.grow(((room + packed.length) >> 16) + 1) << 16;
  new Uint8Array(memory.buffer).set(packed, start + room);
  begin(start, room, packed.length);
  for (let since = performance.now(); advance(); ) {
    if (performance.now() - since < SLICE_MS) continue;
    await breathe();
    since = performance.now();
  }
  return new Uint8Array(memory.buffer, start, length);
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const decoded = new Uint8Array(binary.length);
  for (let i = 0; i < decoded.length; i++) decoded[i] = binary.charCodeAt(i);
  return decoded;
}
