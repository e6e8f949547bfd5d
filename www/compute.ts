// Calls into the module for the public functions.

import type { Run } from "./solve";
import { type Core, load, reset } from "./wasm";

/** Gets a run from the module. After a trap, the next call starts a fresh instance. */
export async function compute(call: (core: Core) => object): Promise<Run> {
  try {
    return call(await load()) as Run;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) reset();
    throw error;
  }
}
