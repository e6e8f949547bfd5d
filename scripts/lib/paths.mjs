// Where the scripts read and write.

import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url)).replace(/[\\/]$/, "");
export const DIST = join(ROOT, "dist");

/** Intermediates of this checkout. */
export const BUILD = join(ROOT, ".build");

/** The module after wasm-bindgen, with its glue and types. */
export const CORE = join(BUILD, "core");

/** Where the tests leave pictures for a person to look at. */
export const SCREENSHOTS = join(BUILD, "screenshots");

/** Tools and findings that all of a user's checkouts share. */
export const CACHE = join(userCache(), "cgviz");

function userCache() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
