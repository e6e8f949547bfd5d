// The last release, which the API check and the benchmarks compare with.

import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure, output, run } from "./process.mjs";

const COMMIT = "d75a1e543300cb4573d6a87777edb0a0f6a916b4";

export const RELEASE = COMMIT.slice(0, 7);

/**
 * Fills a folder with the release's files from the git history, in place of whatever it held.
 * @param {string} folder an absolute path
 */
export function extractRelease(folder) {
  if (output("git", ["cat-file", "-t", COMMIT]) !== "commit") throw new Failure(whyMissing());
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // An index of its own leaves the user's untouched.
  const index = join(folder, "git-index");
  const env = { ...process.env, GIT_INDEX_FILE: index };
  run("git", ["read-tree", COMMIT], { env });
  // The release has no .gitattributes, and its catalogues need their line endings.
  run("git", ["-c", "core.autocrlf=false", "checkout-index", "--all", `--prefix=${folder}/`], { env });
  rmSync(index);
}

function whyMissing() {
  const need = `This needs the release's commit, ${RELEASE},`;
  return output("git", ["rev-parse", "--is-shallow-repository"]) === "true"
    ? `${need} which a shallow clone leaves out. Run this, then try again:\n\n  git fetch --unshallow`
    : `${need} which is not here. Run it in a git clone of the project with its whole history.`;
}
