// The files of dist/, from www/ and .build/core.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { build } from "esbuild";
import { CORE, DIST, ROOT } from "../lib/paths.mjs";
import { Failure } from "../lib/process.mjs";
import { DEFLATED, lastCrates } from "./core.mjs";
import { mathFont } from "./font.mjs";
import { BUNDLED_PACKAGES, banner, NOTICES, notices, ownNotice, thirdParties } from "./licences.mjs";
import { proseNumbers } from "./prose.mjs";
import { fill } from "./template.mjs";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */
/** @typedef {import("esbuild").OnLoadResult} Loaded */

/** Stands for the glue until minifying is over. The worker's copy is then the same text, and gzips to nothing. */
const GLUE = "CGVIZ_GLUE";

/** Has Chrome compile the script's functions in the background while it downloads, and not at first call. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";

/** @type {import("esbuild").Plugin} */
const STYLES_AS_TEXT = {
  name: "styles",
  setup: (build) => build.onLoad({ filter: /\.css$/ }, async ({ path }) => text(await styleSheet(path))),
};

/** Writes cgviz.mjs, cgviz.js, index.html and the licence notices. */
export async function bundleAll() {
  mkdirSync(DIST, { recursive: true });
  const components = thirdParties(lastCrates());
  const legal = banner(components);
  writeFileSync(join(DIST, NOTICES), notices(components));
  writeFileSync(join(DIST, "cgviz.mjs"), legal + (await bundle("www/index.ts", { format: "esm" })));
  // The name lets the script read its own source, to save a figure as a self-contained page. The banner
  // stands inside, to go along.
  const script = `(function cgvizBundle(){${legal}${await classicScript("www/script.ts")}})();\n`;
  writeFileSync(join(DIST, "cgviz.js"), COMPILE_HINT + script);
  writeFileSync(join(DIST, "index.html"), await page(script));
}

/** @param {string} script */
async function page(script) {
  const [style, code] = await Promise.all([
    styleSheet("www/page/page.css"),
    classicScript("www/page/page.ts"),
  ]);
  return fill("www/page/index.html", {
    banner: `<!-- ${ownNotice()} -->`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>\n<script>${code}</script>`,
  });
}

/**
 * A script that can stand inside a script element, in a page of any character set.
 * @param {string} entry
 */
export async function classicScript(entry) {
  // esbuild escapes "</script" and most that is not ASCII, but leaves regular expressions alone.
  const code = (await bundle(entry, { format: "iife" }))
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("<!--", "<!\\x2d-");
  if (/<\/script/i.test(code)) throw new Failure(`The bundle of ${entry} holds "</script".`);
  new Script(code, { filename: entry }); // Throws if an escape has broken the syntax.
  return code;
}

/** @param {string} entry */
export function styleSheet(entry) {
  const numbers = provide(entry, {
    "cgviz:prose": async () => ({ contents: proseNumbers(), loader: "css" }),
  });
  // Nested rules are flattened for Safari 16.4, the first with SIMD.
  return bundle(entry, { plugins: [numbers], supported: { nesting: false } });
}

/**
 * @param {string} entry
 * @param {BuildOptions} options
 * @returns {Promise<string>}
 */
async function bundle(entry, options) {
  try {
    const { outputFiles, metafile } = await build({
      absWorkingDir: ROOT,
      entryPoints: [entry],
      bundle: true,
      minify: true,
      target: "es2022",
      legalComments: "none",
      logOverride: { "empty-import-meta": "error" },
      plugins: [modules(entry), STYLES_AS_TEXT],
      ...options,
      write: false,
      metafile: true,
    });
    requireNotices(Object.keys(metafile.inputs));
    return (outputFiles[0]?.text.trimEnd() ?? "").replace(GLUE, () =>
      readFileSync(join(CORE, "glue.js"), "utf8"),
    );
  } catch (error) {
    // esbuild has already printed its own errors, with their places.
    throw "errors" in Object(error) ? new Failure(`${entry} could not be bundled.`) : error;
  }
}

/** @param {string[]} inputs the paths of what a bundle holds */
function requireNotices(inputs) {
  for (const input of inputs) {
    const name = input.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
    if (name && !BUNDLED_PACKAGES.includes(name)) {
      throw new Failure(`${name} is bundled, so add it to BUNDLED_PACKAGES in scripts/build/licences.mjs.`);
    }
  }
}

/**
 * Provides the modules that www/modules.d.ts declares.
 * @param {string} entry
 * @returns {import("esbuild").Plugin}
 */
function modules(entry) {
  const worker = "www/worker.ts";
  /** @type {Record<string, () => Promise<Loaded>>} */
  const sources = {
    "cgviz:glue": async () => ({ contents: `export default ${GLUE}` }),
  };
  // The worker is sent the compiled module, so it must not bring a second copy of the bytes.
  if (entry !== worker) {
    sources["cgviz:module"] = async () => ({ contents: readFileSync(DEFLATED), loader: "base64" });
    sources["cgviz:font"] = async () => ({ contents: await mathFont(), loader: "base64" });
    sources["cgviz:worker"] = async () => text(await classicScript(worker));
  }
  return provide(entry, sources);
}

/**
 * @param {string} entry
 * @param {Record<string, () => Promise<Loaded>>} sources by the names that they are imported by
 * @returns {import("esbuild").Plugin}
 */
function provide(entry, sources) {
  return {
    name: "cgviz",
    setup(build) {
      build.onResolve({ filter: /^cgviz:/ }, ({ path }) =>
        path in sources
          ? { path, namespace: "cgviz" }
          : { errors: [{ text: `${entry} cannot hold ${path}` }] },
      );
      build.onLoad({ filter: /./, namespace: "cgviz" }, ({ path }) => sources[path]?.());
    },
  };
}

/**
 * @param {string} contents
 * @returns {Loaded}
 */
function text(contents) {
  return { contents, loader: "text" };
}
