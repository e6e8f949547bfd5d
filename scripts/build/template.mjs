// Filling in the HTML files of www/.

import { readText } from "../lib/files.mjs";
import { Failure } from "../lib/process.mjs";

/**
 * A template with each {{name}} replaced by that part. Every part must have a place, and every place a part.
 * @param {string} path
 * @param {Record<string, string>} parts
 */
export function fill(path, parts) {
  const template = readText(path);
  const unplaced = Object.keys(parts).find((name) => !template.includes(`{{${name}}}`));
  if (unplaced) throw new Failure(`${path} must hold {{${unplaced}}}.`);
  return template.replace(/\{\{(\w+)\}\}/g, (marker, name) => {
    if (parts[name] === undefined) throw new Failure(`There is nothing to put for ${marker} in ${path}.`);
    return parts[name];
  });
}
