// npm start [-- --port N] [--quick | --js]: builds the page and serves it.
// npm run watch: the same with quick builds, and after each change builds again and reloads the page.

import { parseArgs } from "node:util";
import { build } from "./build/index.mjs";
import { DIST } from "./lib/paths.mjs";
import { Failure, main } from "./lib/process.mjs";
import { serve } from "./lib/server.mjs";
import { rebuildOnChange } from "./lib/watch.mjs";

await main(async () => {
  const { values } = parseArgs({
    options: {
      port: { type: "string" },
      quick: { type: "boolean" },
      js: { type: "boolean" },
      watch: { type: "boolean" },
    },
  });
  const port = values.port ?? process.env.PORT ?? "8000";
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Failure(`The port must be a whole number up to 65535, not "${port}".`);
  }
  await build({ ...values, quick: values.quick || values.watch });
  const { address, reload } = await serve(DIST, Number(port), values.watch);
  if (values.watch) rebuildOnChange(reload);
  console.log(`\ncgviz is at ${address}\nPress Ctrl+C to stop. dist/index.html also opens without a server.`);
});
