// What the build provides; see scripts/build/bundle.mjs. `cgviz:core`, the types of the crate's
// exports, is mapped in tsconfig.json.

declare module "cgviz:glue" {
  /** Makes a copy of wasm-bindgen's glue with state of its own. */
  export default function createGlue(): typeof import("cgviz:core") & {
    __attach(module: WebAssembly.Module): Promise<{ memory: WebAssembly.Memory }>;
  };
}

declare module "cgviz:module" {
  /** The WebAssembly module, deflated, in base64. */
  const deflated: string;
  export default deflated;
}

declare module "cgviz:font" {
  /** The font of mathematics, as WOFF2 in base64. */
  const font: string;
  export default font;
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
