// Installing Debian's packages.

import { existsSync, readFileSync } from "node:fs";
import { Failure, output, run, say, succeeds } from "../lib/process.mjs";

let refreshed = false;

/** Derivatives such as Ubuntu do not count: they lack rustc-web, and their chromium is a snap. */
export function isDebian() {
  const release = "/etc/os-release";
  return existsSync(release) && /^ID="?debian"?$/m.test(readFileSync(release, "utf8"));
}

/**
 * Says what it is about to install system-wide, and installs it. Never asks for a password:
 * without the rights, it fails with the one command to run.
 * @param {string[]} packages
 * @param {string} purpose completes "… are needed"
 * @param {string} [manual] the command for the user, where it is to install more than `packages`
 */
export function aptInstall(packages, purpose, manual = aptCommand(packages)) {
  const root = process.getuid?.() === 0;
  if (!root && output("sudo", ["-n", "true"]) === undefined) {
    throw new Failure(`System packages are needed ${purpose}. Run this, then try again:\n\n  ${manual}`);
  }
  say(`installing system-wide with apt-get, ${purpose}: ${packages.join(" ")}`);
  const program = root ? "env" : "sudo";
  const apt = [...(root ? [] : ["-n", "env"]), "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"];
  /** @type {import("../lib/process.mjs").Options} */
  const options = { stdio: ["ignore", 2, 2] };
  // One unreachable source fails the update, but need not stop the installation.
  if (!refreshed) refreshed = succeeds(program, [...apt, "update"], options);
  // --no-remove: a conflict, as between rustc-web and rustc, is for the user to settle.
  run(program, [...apt, "install", "-y", "--no-install-recommends", "--no-remove", ...packages], options);
}

/**
 * The shell command with which a user installs some packages.
 * @param {string[]} packages
 */
export function aptCommand(packages) {
  return `sudo apt-get update && sudo apt-get install --no-install-recommends ${packages.join(" ")}`;
}
