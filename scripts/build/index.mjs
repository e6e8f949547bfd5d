// The whole build, with its set-up.

import { ensurePackages } from "../setup/packages.mjs";
import { buildCore, lastProfile } from "./core.mjs";

/**
 * Writes dist/. The two short cuts are for work on the page, and leave the types and the lesson as
 * they were.
 * @param {object} [options]
 * @param {boolean} [options.quick] compile without the slow optimisations
 * @param {boolean} [options.js] keep the last module, and only bundle again
 * @param {boolean} [options.lesson] write the lesson even with a short cut
 */
export async function build({ quick = false, js = false, lesson = false } = {}) {
  ensurePackages();
  if (!js || !lastProfile()) await buildCore(quick || js ? "quick" : "release");
  // These import npm packages, which may have been installed only just now.
  await (await import("./bundle.mjs")).bundleAll();
  if (!quick && !js) (await import("./types.mjs")).writeTypes();
  if (lesson || (!quick && !js)) await (await import("./lesson/index.mjs")).writeLessons();
}
