// The module that the bundle carries, and the one instance that all figures share.

import packed from "cgviz:packed";
import { type Core, instantiate } from "./instance";

export { type Core, memoryBytes } from "./instance";

let compiled: Promise<WebAssembly.Module> | undefined;
let shared: Promise<Core> | undefined;

/** Unpacks and compiles the module, once. The result can be posted to a worker. */
export function compile(): Promise<WebAssembly.Module> {
  compiled ??= unpack().then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}

/** The shared instance. Rejects where WebAssembly is missing or a content security policy forbids it. */
export function load(): Promise<Core> {
  shared ??= compile().then(instantiate);
  return shared;
}

/**
 * Makes the next `load` start a fresh instance, as is needed after a trap. Objects made by the old
 * instance still belong to it, and must not be passed to the new one.
 */
export function reset(): void {
  shared = undefined;
}

async function unpack(): Promise<ArrayBuffer> {
  // Not Blob.stream(), which may take a trip through another process.
  const stream = new Response(decodeBase64(packed)).body?.pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
