// The last release, built, as a peer: `baselineScript()` is its cgviz.js, to load as `CGVIZ` is loaded.

import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { CACHE } from "../scripts/lib/paths.mjs";
import { Failure, run, say } from "../scripts/lib/process.mjs";
import { extractRelease, RELEASE } from "../scripts/lib/release.mjs";
import { unlessDone } from "../scripts/lib/stamp.mjs";

/** The peer's name in the table. */
export const BASELINE = RELEASE;

/** @type {string | undefined} */
let given;

/**
 * Uses a ready build of the release, and so builds none.
 * @param {string} folder its dist/, from where the user ran the command
 */
export function useBaseline(folder) {
  given = resolve(process.env.INIT_CWD ?? ".", folder);
  if (!existsSync(join(given, "cgviz.js"))) {
    throw new Failure(
      `--baseline must name the dist/ of a build of ${RELEASE}, but ${given} has no cgviz.js.`,
    );
  }
}

/** The path of the release's dist/. It is built by its own scripts, once for all of a user's checkouts. */
async function baselineDist() {
  if (given) return given;
  const folder = join(CACHE, `release-${RELEASE}`);
  await unlessDone(join(folder, "stamp"), [RELEASE], () => {
    say(`building ${RELEASE} into ${folder}, which takes some minutes`);
    extractRelease(folder);
    run(process.execPath, ["scripts/build.mjs"], { cwd: folder });
    for (const spent of [".build", "node_modules"]) rmSync(join(folder, spent), { recursive: true });
  });
  return join(folder, "dist");
}

/** The path of the release's cgviz.js. */
export async function baselineScript() {
  return join(await baselineDist(), "cgviz.js");
}
