// Calls into the module for the public functions.

import { type Core, load, reset } from "./wasm";

/** Gets a result from the module. After a trap, the next call starts a fresh instance. */
export async function compute<Result>(call: (core: Core) => unknown): Promise<Result> {
  try {
    return call(await load()) as Result;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) reset();
    throw error;
  }
}
