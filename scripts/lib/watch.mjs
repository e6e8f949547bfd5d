// Building again whenever a source changes.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "./paths.mjs";
import { say } from "./process.mjs";

const FOLDERS = ["src", "words", "www"];

/** Editors write scratch files beside a source, under other endings. */
const MODULE_SOURCE = /\.(rs|txt)$|^Cargo\.toml$/;
const PAGE_SOURCE = /^www[\\/].*\.(ts|css|html)$/;

/** Saving several files makes one build, if they come this close together. */
const SETTLE_MS = 100;

/**
 * Runs a quick build after each change, or only bundles if the module's sources are as they were.
 * @param {() => void} built is called after each build that succeeds
 */
export function rebuildOnChange(built) {
  let [changed, moduleStale, building] = [false, false, false];
  /** @type {NodeJS.Timeout | undefined} */
  let timer;

  async function rebuild() {
    if (building) return;
    building = true;
    while (changed) {
      const compile = moduleStale;
      [changed, moduleStale] = [false, false];
      // A process of its own keeps the server answering while cargo runs.
      const args = ["scripts/build.mjs", compile ? "--quick" : "--js"];
      const [code] = await once(spawn(process.execPath, args, { cwd: ROOT, stdio: "inherit" }), "exit");
      if (code === 0) built();
      else {
        moduleStale ||= compile;
        say("the build failed; waiting for the next change");
      }
    }
    building = false;
  }

  watchSources((path) => {
    if (MODULE_SOURCE.test(path)) moduleStale = true;
    else if (!PAGE_SOURCE.test(path)) return;
    changed = true;
    clearTimeout(timer);
    timer = setTimeout(rebuild, SETTLE_MS);
  });
}

/**
 * Watches folders and not files, since many editors save by putting a new file in the old one's place.
 * @param {(path: string) => void} notice is given the path from the project's root
 */
function watchSources(notice) {
  /** @type {Map<string, import("node:fs").FSWatcher>} */
  const watchers = new Map();
  /** @param {string} folder */
  const add = (folder) => {
    watchers.get(folder)?.close();
    const watcher = watch(folder, (_, name) => {
      if (!name) return;
      notice(relative(ROOT, join(folder, name)));
      if (folder !== ROOT || FOLDERS.includes(name)) addTree(join(folder, name));
    });
    // Windows reports a folder's removal as an error.
    watchers.set(
      folder,
      watcher.on("error", () => watcher.close()),
    );
  };
  /** @param {string} path */
  const addTree = (path) => {
    try {
      const inner = readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isDirectory());
      add(path);
      for (const { name } of inner) addTree(join(path, name));
    } catch (error) {
      if (!["ENOENT", "ENOTDIR"].includes(Object(error).code)) throw error;
    }
  };
  add(ROOT);
  for (const folder of FOLDERS) addTree(join(ROOT, folder));
}
