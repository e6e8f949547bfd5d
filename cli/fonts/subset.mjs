// Cuts the command's fonts down to the scripts that it writes. The results are committed.
//
//   npm install --no-save @expo-google-fonts/{inter,stix-two-text,stix-two-math,vazirmatn}
//   node cli/fonts/subset.mjs [the folder that holds those packages]

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";

/** @typedef {[first: number, last: number][]} Ranges */

/** @type {Record<string, Ranges>} */
const SCRIPTS = {
  ascii: [
    [0x20, 0x7e],
    [0xa0, 0xbf],
    [0xd7, 0xd7],
    [0x2000, 0x206f],
    [0x2212, 0x2212],
  ],
  european: [
    [0xc0, 0x17f],
    [0x300, 0x30c],
    [0x391, 0x3f5],
    [0x400, 0x45f],
    [0x490, 0x491],
    [0x2070, 0x209c],
  ],
  persian: [[0x600, 0x6ff]],
  symbols: [
    [0x2016, 0x2016],
    [0x2032, 0x2034],
    [0x2100, 0x214f],
    [0x2190, 0x21d5],
    [0x2200, 0x22ff],
    [0x25a0, 0x2606],
    [0x2713, 0x2717],
    [0x27c2, 0x27ef],
    [0x1d538, 0x1d550],
  ],
};

/** @type {[folder: string, family: string, styles: string[], scripts: string[]][]} */
const FONTS = [
  ["inter", "Inter", ["400Regular", "600SemiBold"], ["ascii", "european", "symbols"]],
  ["stix-two-text", "STIXTwoText", ["400Regular", "400Regular_Italic", "600SemiBold"], ["ascii", "european"]],
  ["stix-two-math", "STIXTwoMath", ["400Regular"], ["symbols"]],
  ["vazirmatn", "Vazirmatn", ["400Regular", "600SemiBold"], ["ascii", "persian"]],
];

/** Kerning, accents and the joining of Persian letters. */
const FEATURES = ["kern", "mark", "mkmk", "ccmp", "init", "medi", "fina", "isol", "rlig"];

const packages = process.argv[2] ?? "node_modules/@expo-google-fonts";

for (const [folder, family, styles, scripts] of FONTS) {
  const text = scripts
    .flatMap((script) => SCRIPTS[script] ?? [])
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    )
    .join("");
  for (const style of styles) {
    const whole = readFileSync(join(packages, folder, style, `${family}_${style}.ttf`));
    // Names 13 and 14 are the licence, and 16 and 17 the family and style that a font is found by.
    const options = { noHinting: true, keepFeatures: FEATURES, preserveNameIds: [13, 14, 16, 17] };
    const subset = await subsetFont(whole, text, { targetFormat: "sfnt", ...options });
    writeFileSync(new URL(`${family}_${style}.ttf`, import.meta.url), subset);
  }
  const licence = new URL(`${family.replace(/Text|Math/, "")}-OFL.txt`, import.meta.url);
  writeFileSync(licence, readFileSync(join(packages, folder, "LICENSE_FONT")));
}
