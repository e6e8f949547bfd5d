// npm's `prepare` hook: builds dist/ for `npm pack`, `npm publish` and an installation from git.

import { build } from "./build/index.mjs";
import { main } from "./lib/process.mjs";

// npm also runs this hook after installing this checkout's own packages, when no build is wanted.
const installingHere =
  ["install", "ci"].includes(process.env.npm_command ?? "") &&
  process.env.npm_config_local_prefix === process.cwd();

// npm 10 runs it under `npm pack --ignore-scripts` too.
const declined = process.env.npm_config_ignore_scripts === "true" && process.env.npm_command === "pack";

if (!installingHere && !declined) await main(build);
