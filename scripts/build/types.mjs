// dist/cgviz.d.mts: the compiler's declarations for www/index.ts, joined into one file.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import { DIST, ROOT } from "../lib/paths.mjs";
import { Failure } from "../lib/process.mjs";
import { ownNotice } from "./licences.mjs";

export function writeTypes() {
  const filePath = join(ROOT, "www/index.ts");
  const types = declarations(filePath);
  const outside = types.match(/^import .*|\bimport\(".*/m);
  if (outside) throw new Failure(`The public types must stand alone, but hold: ${outside[0]}`);
  writeFileSync(join(DIST, "cgviz.d.mts"), `/*! ${ownNotice()} */\n/// <reference lib="dom" />\n${types}`);
}

/** @param {string} filePath */
function declarations(filePath) {
  const output = { noBanner: true, inlineDeclareGlobals: true, exportReferencedTypes: false };
  const preferredConfigPath = join(ROOT, "tsconfig.json");
  try {
    return generateDtsBundle([{ filePath, output }], { preferredConfigPath }).join("");
  } catch (error) {
    throw new Failure(`The types could not be written: ${Object(error).message}`);
  }
}
