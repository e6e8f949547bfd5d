// npm run test:engines [-- NAME… --no-build]: loads and drags every scene in Firefox and WebKit.

import { runSuite } from "./hosts/suite.mjs";
import { main } from "./lib/process.mjs";

await main(() => runSuite("engines"));
