// Starting instances of the module. The bytes are not here, so that a worker can do without them.

/// <reference path="./modules.d.ts" />

import createGlue from "cgviz:glue";

/** What the crate exports through wasm-bindgen. */
export type Core = typeof import("cgviz:core");

const memories = new WeakMap<Core, WebAssembly.Memory>();

/** Starts an instance that shares no state with any other. */
export async function instantiate(module: WebAssembly.Module): Promise<Core> {
  const core = createGlue();
  const { memory } = await core.__attach(module);
  core.keep_panic_messages();
  memories.set(core, memory);
  return core;
}

/** Whether an error is a panic, a trap or an overflow of the stack, after which its instance is unfit for use. */
export function isTrap(error: unknown): boolean {
  return error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
}

/** The size of an instance's memory in bytes. It never shrinks, so steady growth means a leak. */
export function memoryBytes(core: Core): number {
  return memories.get(core)?.buffer.byteLength ?? 0;
}
