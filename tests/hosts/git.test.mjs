// The package installed from a git URL: npm clones the last commit, and builds it from nothing.

import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { output, say } from "../../scripts/lib/process.mjs";
import { npm, testConsumers } from "./consumer.mjs";

testConsumers((project) => {
  say("installing the last commit from a git URL, which compiles for some minutes");
  npm(project, "install", "--no-audit", `git+${pathToFileURL(ROOT)}#${output("git", ["rev-parse", "HEAD"])}`);
});
