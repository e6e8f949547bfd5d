// What the page, which is a script of its own, asks of the classic script beyond its public surface.

import type { assign, glide, warn } from "./element/running";
import type { load } from "./wasm";
import type { filesOf } from "./work/sources";

export interface Bridge {
  load: typeof load;
  filesOf: typeof filesOf;
  warn: typeof warn;
  assign: typeof assign;
  glide: typeof glide;
}

/** Its key on the global `cgviz`. It is no name, since every name there is public for good. */
export const BRIDGE = Symbol.for("cgviz.page");

export function bridge(): Bridge {
  return Reflect.get(globalThis, "cgviz")[BRIDGE];
}
