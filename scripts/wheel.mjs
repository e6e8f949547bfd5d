// npm run build:python [-- --no-build]: builds the wheel of the Python widget.

import { parseArgs } from "node:util";
import { build } from "./build/index.mjs";
import { main, say } from "./lib/process.mjs";
import { buildWheel, ensurePythonTools } from "./python/index.mjs";
import { ensurePackages } from "./setup/packages.mjs";

await main(async () => {
  const { values } = parseArgs({ options: { "no-build": { type: "boolean" } } });
  await ensurePythonTools();
  if (values["no-build"]) ensurePackages();
  else await build();
  say(`wrote ${await buildWheel()}`);
});
