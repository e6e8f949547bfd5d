// Another program's server on loopback, for the length of a test.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../lib/process.mjs";

export const LOOPBACK = "127.0.0.1";
const START_MS = 120_000;

/**
 * Starts a server on a free port, and waits until it answers.
 * @param {string} program
 * @param {(port: number) => string[]} args
 * @param {import("node:child_process").SpawnOptions} [options]
 */
export async function startService(program, args, options) {
  const port = await freePort();
  const address = `http://${LOOPBACK}:${port}/`;
  // In a group of its own, so that whatever it starts can be ended with it.
  const child = spawn(program, args(port), { ...options, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  await once(child, "spawn");
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const running = () => child.exitCode === null && child.signalCode === null;
  const end = () =>
    running() && (process.platform === "win32" ? child.kill() : process.kill(-Number(child.pid)));
  // The terminal's Ctrl-C does not reach another group.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  process.once("exit", end);

  const deadline = Date.now() + START_MS;
  while (!(await answers(address))) {
    if (!running() || Date.now() > deadline) {
      end();
      throw new Failure(`${program} did not start:\n${log}`);
    }
    await sleep(200);
  }
  async function stop() {
    end();
    await exited;
  }
  return { address, stop };
}

/** @param {string} address */
function answers(address) {
  return fetch(address, { redirect: "manual" })
    .then((response) => response.arrayBuffer())
    .then(Boolean, () => false);
}

async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = Object(server.address());
  await once(server.close(), "close");
  return Number(port);
}
