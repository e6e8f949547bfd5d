// Installing the npm packages.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { run, say } from "../lib/process.mjs";

/** Runs `npm ci` unless node_modules already holds what the lock file lists. */
export function ensurePackages() {
  if (upToDate()) return;
  say("installing the npm packages");
  // No package needs its install script, and this project's `prepare` must not start a second build.
  // The other flags undo settings inherited from an outer npm command, such as `npm pack --dry-run`.
  const args = ["ci", "--ignore-scripts", "--include=dev", "--include=optional", "--no-dry-run"];
  args.push("--no-global", "--no-audit", "--no-fund");
  run("npm", args, { shell: process.platform === "win32", stdio: ["ignore", 2, 2] });
}

function upToDate() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson("package-lock.json").packages;
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    const manifest = join(folder, "package.json");
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === version;
  });
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}
