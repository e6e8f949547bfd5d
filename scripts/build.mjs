// npm run build [-- --quick | --js] [--lesson]

import { parseArgs } from "node:util";
import { build } from "./build/index.mjs";
import { main, say } from "./lib/process.mjs";

await main(async () => {
  const { values } = parseArgs({
    options: { quick: { type: "boolean" }, js: { type: "boolean" }, lesson: { type: "boolean" } },
  });
  await build(values);
  say("built dist/");
});
