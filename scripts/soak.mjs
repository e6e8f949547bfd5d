// npm run test:soak [-- NAME… --no-build]: the browser tests that repeat something thousands of times.

import { runSuite } from "./hosts/suite.mjs";
import { main } from "./lib/process.mjs";

await main(() => runSuite("soak"));
