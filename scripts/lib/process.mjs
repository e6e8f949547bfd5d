// Running other programs, and ending with advice rather than a stack trace.

import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "./paths.mjs";

/** A failure whose message tells the user all there is to know. */
export class Failure extends Error {}

/**
 * Runs a command's body, and turns a Failure or a bad option into a message and exit code 1.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const badOption = String(Object(error).code).startsWith("ERR_PARSE_ARGS");
    if (!(error instanceof Failure || badOption)) throw error;
    console.error(`\n${Object(error).message}`);
    process.exitCode = 1;
  }
}

/**
 * Reports progress. It goes to stderr, since `npm pack` prints its own result on stdout.
 * @param {string} text
 */
export function say(text) {
  console.error(`cgviz: ${text}`);
}

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/**
 * Runs a program in the project's root, on the user's terminal, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function succeeds(program, args, options) {
  return spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options }).status === 0;
}

/**
 * Like `succeeds`, but throws a Failure.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) {
    throw new Failure(`This command failed: ${[program, ...args].join(" ")}`);
  }
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: ROOT, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * What a program prints. Its errors go to the user's terminal, and a failure throws.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function printed(program, args, options) {
  /** @type {Options} */
  const piped = { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"], maxBuffer: 2 ** 28 };
  const { status, stdout } = spawnSync(program, args, { ...piped, ...options });
  if (status !== 0) throw new Failure(`This command failed: ${[program, ...args].join(" ")}`);
  return String(stdout);
}

/**
 * Runs a command of an installed npm package, without depending on the shell or on PATH.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 */
export function runPackage(script, args) {
  run(process.execPath, [join("node_modules", script), ...args]);
}

/**
 * The file name of a program on this system.
 * @param {string} name
 */
export function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/**
 * The full path of a program on PATH.
 * @param {string} name
 */
export function which(name) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, executable(name))).find(isProgram);
}

/** @param {string} path */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
