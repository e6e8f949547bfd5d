// Adapting wasm-bindgen's glue, which serves one instance for ever, to serve any number.

import { Failure } from "../lib/process.mjs";

const LOADER_EXPORT = "export { initSync, __wbg_init as default };";
const LOADER_TYPES = "export type InitInput";

/** Replaces the glue's own loader, which is mostly about fetching URLs. */
const ATTACH = `export async function __attach(module) {
  return __wbg_finalize_init(await WebAssembly.instantiate(module, __wbg_get_imports()), module);
}`;

/**
 * The whole glue as one minified function, each call of which has fresh state.
 * @param {string} glue as wasm-bindgen writes it for the `web` target
 */
export async function glueFactory(glue) {
  expect(glue, [LOADER_EXPORT, "function __wbg_finalize_init(", "function __wbg_get_imports("]);
  const { transform } = await import("esbuild");
  const source = glue.replace(LOADER_EXPORT, ATTACH);
  const { code } = await transform(source, {
    format: "iife",
    globalName: "glue",
    minify: true,
    target: "es2022",
  });
  return `(()=>{${code.trimEnd()}return glue})`;
}

/**
 * The types of `cgviz:core`: the crate's exports, without the loader.
 * @param {string} types as wasm-bindgen writes them
 */
export function glueTypes(types) {
  expect(types, [LOADER_TYPES]);
  return `${types.slice(0, types.indexOf(LOADER_TYPES))}export {};\n`;
}

/**
 * @param {string} text
 * @param {string[]} parts
 */
function expect(text, parts) {
  const missing = parts.find((part) => !text.includes(part));
  if (missing)
    throw new Failure(`wasm-bindgen no longer writes "${missing}": update scripts/build/glue.mjs.`);
}
