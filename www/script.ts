// The classic script: the package as the global `cgviz`. Loading it again changes nothing.

import { assign, glide, warn } from "./element/running";
import * as api from "./index";
import { load, memoryBytes } from "./wasm";
import { filesOf } from "./work/sources";

/** What the page and the tests need beyond the public surface. It may change in any release. */
const internals = { load, memoryBytes, filesOf, warn, assign, glide };

declare global {
  var cgviz: typeof api & { internals: typeof internals };
}

globalThis.cgviz ??= Object.defineProperty({ ...api }, "internals", { value: internals }) as typeof cgviz;
