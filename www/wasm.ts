// The module that the bundle carries, and the one instance that all figures share.

import font from "cgviz:font";
import deflated from "cgviz:module";
import { decodeBase64 } from "./base64";
import { addMathFont } from "./font";
import { type Core, instantiate } from "./instance";

export { type Core, memoryBytes } from "./instance";

let compiled: Promise<WebAssembly.Module> | undefined;
let typeface: Promise<void> | undefined;
let instance: Core | undefined;
let shared: Promise<Core> | undefined;

/** Inflates and compiles the module, once. The result can be posted to a worker. */
export function compile(): Promise<WebAssembly.Module> {
  compiled ??= inflate().then((module) => WebAssembly.compile(module));
  return compiled;
}

/** The shared instance. Rejects where WebAssembly is missing or a content security policy forbids it. */
export function load(): Promise<Core> {
  shared ??= compile().then(async (module) => {
    [instance] = await Promise.all([instantiate(module), typeface]);
    return instance;
  });
  // The font is read while the module is inflated and compiled, so the first picture has it.
  typeface ??= addMathFont(() => decodeBase64(font));
  return shared;
}

/**
 * Makes the next `load` start a fresh instance, as is needed after a trap. Objects made by the old
 * instance still belong to it, and must not be passed to the new one.
 */
export function reset(): void {
  [shared, instance] = [undefined, undefined];
}

/** The shared instance, if it is there already. */
export function loaded(): Core | undefined {
  return instance;
}

const withFont = new WeakSet<Document>();

/** Gives the font of mathematics to a document other than the script's own. */
export function shareFont(other: Document): void {
  if (other === document || withFont.has(other)) return;
  withFont.add(other);
  addMathFont(() => decodeBase64(font), other);
}

function inflate(): Promise<ArrayBuffer> {
  const stream = new Response(decodeBase64(deflated)).body?.pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}
