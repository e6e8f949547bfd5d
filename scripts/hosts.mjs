// npm run test:hosts [-- NAME… --no-build]: builds each example with its real tool, and drags it.

import { runSuite } from "./hosts/suite.mjs";
import { main } from "./lib/process.mjs";

await main(() => runSuite("hosts"));
