// A static server for one flat folder, on loopback.

import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { Failure } from "./process.mjs";

const HOST = "127.0.0.1";
const PORTS_TO_TRY = 100;

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript" };

/** A stream of server-sent events, one for each reload. The address keeps the figure's state across it. */
const RELOADS = "reloads";
const LISTENER = `<script>new EventSource("/${RELOADS}").onmessage = () => location.reload();</script>\n`;

/**
 * Serves the files of a folder on the first free port from `first` on; 0 means any port.
 * @param {string} folder
 * @param {number} first
 * @param {boolean} [live] whether its pages listen for `reload`
 */
export async function serve(folder, first, live = false) {
  /** @type {Set<import("node:http").ServerResponse>} */
  const listening = new Set();
  const reload = () => {
    for (const response of listening) response.write("data: reload\n\n");
  };
  const server = createServer(async (request, response) => {
    const name = request.url?.split("?")[0]?.slice(1) || "index.html";
    if (live && name === RELOADS) {
      listening.add(response.on("close", () => listening.delete(response)));
      return response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
    }
    const body = await read(folder, name).catch(() => undefined);
    const type = (body && TYPES[extname(name)]) ?? "text/plain";
    response.writeHead(body ? 200 : 404, {
      "content-type": `${type}; charset=utf-8`,
      "cache-control": "no-store",
    });
    response.write(body ?? "Not found\n");
    response.end(live && type === "text/html" ? LISTENER : "");
  });
  const last = Math.min(first + PORTS_TO_TRY - 1, 65535);
  for (let port = first; port <= last; port++) {
    try {
      await once(server.listen(port, HOST), "listening");
      return { server, reload, address: `http://${HOST}:${Object(server.address()).port}/` };
    } catch (error) {
      const { code, message } = Object(error);
      if (code !== "EADDRINUSE") throw new Failure(`The server could not start: ${message}`);
    }
  }
  throw new Failure(`No port from ${first} to ${last} is free. Choose another: npm start -- --port N`);
}

/**
 * Only a name that the folder lists is read, so no request can reach outside it.
 * @param {string} folder
 * @param {string} name
 */
async function read(folder, name) {
  return (await readdir(folder)).includes(name) ? readFile(join(folder, name)) : undefined;
}
