// What the build provides; see scripts/build/bundle.mjs. `cgviz:core`, the types of the crate's
// exports, is mapped in tsconfig.json.

declare module "cgviz:glue" {
  /** Makes a copy of wasm-bindgen's glue with state of its own. */
  export default function createGlue(): typeof import("cgviz:core") & {
    __attach(module: WebAssembly.Module): Promise<{ memory: WebAssembly.Memory }>;
  };
}

declare module "cgviz:packed" {
  /** The WebAssembly module compressed, in base64. */
  export const bytes: string;
  /** The small module of packer/ that expands it, in base64. Empty if it is only deflated. */
  export const unpacker: string;
  /** The module's length once expanded. */
  export const length: number;
}

declare module "cgviz:worker" {
  /** www/worker.ts as a classic script. It is a string, so no later bundler can alter it. */
  const source: string;
  export default source;
}

declare module "*.css" {
  /** The style sheet, minified. */
  const text: string;
  export default text;
}

/** In dist/cgviz.js alone: the function around the whole script, which is `(${cgvizBundle})()`. */
declare const cgvizBundle: (() => void) | undefined;
