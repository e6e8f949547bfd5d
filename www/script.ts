// The classic script: the package as the global `cgviz`. Loading it again changes nothing.

import { BRIDGE, type Bridge } from "./bridge";
import { assign, glide, warn } from "./element/running";
import * as api from "./index";
import { load, memoryBytes } from "./wasm";
import { filesOf } from "./work/sources";

/** Not for users, and closed to additions. */
const internals = { load, memoryBytes, filesOf, warn };
const bridge: Bridge = { load, filesOf, warn, assign, glide };

const scope = globalThis as { cgviz?: typeof api };
scope.cgviz ??= Object.defineProperties(
  { ...api },
  { internals: { value: internals }, [BRIDGE]: { value: bridge } },
);
