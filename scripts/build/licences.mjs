// Whose work the built files hold, and the notices that must go with it.

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText } from "../lib/files.mjs";
import { ROOT } from "../lib/paths.mjs";
import { Failure, printed } from "../lib/process.mjs";
import { TARGET } from "../setup/rust.mjs";

/**
 * @typedef {object} Component
 * @property {string} name
 * @property {string} [version]
 * @property {string} licence an SPDX expression
 * @property {string} [source] where its code is kept
 * @property {string[]} texts its licence files
 */

export const NOTICES = "THIRD-PARTY-LICENSES.txt";

/** The npm packages whose code or fonts go into the bundles. Bundling any other fails. */
export const BUNDLED_PACKAGES = ["@fontsource/stix-two-math"];

const LICENCE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice|ofl)/i;

/**
 * The crates that are linked into the module. Macros and build scripts run only in the compiler.
 * @param {import("../setup/rust.mjs").Toolchain} toolchain
 * @returns {Component[]}
 */
export function linkedCrates({ cargo, env }) {
  // The metadata alone would count optional crates that no feature turns on.
  const tree = ["tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none"];
  const linked = printed(cargo, tree, { env })
    .split("\n")
    .map((line) => line.split(/\s/, 2).join(" "));
  const metadata = printed(cargo, ["metadata", "--format-version", "1", "--filter-platform", TARGET], {
    env,
  });
  /** @type {(Record<"name" | "version" | "license" | "repository" | "manifest_path", string> & { authors: string[] })[]} */
  const packages = JSON.parse(metadata).packages;
  return packages
    .filter(({ name, version }) => name !== "cgviz" && linked.includes(`${name} v${version}`))
    .map(({ name, version, license, repository, manifest_path, authors }) =>
      component({ name, version, licence: license, source: repository }, dirname(manifest_path), authors),
    );
}

/**
 * Everything in the bundles that is not cgviz's own.
 * @param {Component[]} crates
 * @returns {Component[]}
 */
export function thirdParties(crates) {
  const packages = BUNDLED_PACKAGES.map((name) => {
    const folder = join(ROOT, "node_modules", name);
    const { version, license, homepage } = JSON.parse(readText(folder, "package.json"));
    return component({ name, version, licence: license, source: homepage }, folder);
  });
  return [standardLibrary(), ...crates, ...packages];
}

/** A toolchain need not install its licence file. */
function standardLibrary() {
  const [licence, source] = ["MIT OR Apache-2.0", "https://github.com/rust-lang/rust"];
  return {
    name: "the Rust standard library",
    licence,
    source,
    texts: [mit(["The Rust Project Contributors"])],
  };
}

/**
 * The text of the MIT licence, which is also ours, for other holders.
 * @param {string[]} holders
 */
function mit(holders) {
  return readText("LICENSE")
    .replace(/^Copyright .*/m, () => `Copyright (c) ${holders.join(", ")}`)
    .trim();
}

/**
 * @param {Omit<Component, "texts">} facts
 * @param {string} folder of the package
 * @param {string[]} [authors]
 * @returns {Component}
 */
function component(facts, folder, authors = []) {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map(({ name }) => name)
    .sort()
    .map((name) => readText(folder, name).replace(/^\n+|\s+$/g, ""))
    // plotters was published with the path of a symbolic link in place of the text.
    .filter((text) => /\s/.test(text));
  if (texts.length === 0 && facts.licence === "MIT" && authors.length > 0) texts.push(mit(authors));
  if (!facts.licence || texts.length === 0) {
    throw new Failure(`${facts.name} names no licence or has no licence file, so it cannot be bundled.`);
  }
  return { ...facts, texts };
}

/** The line that heads each built file. */
export function ownNotice() {
  const { name, version, license } = JSON.parse(readText("package.json"));
  return `${name} ${version} | ${readText("LICENSE").match(/^Copyright .*/m)?.[0]} | ${license} licence`;
}

/**
 * A comment that minifiers keep. It names the third parties, since a script often travels alone.
 * @param {Component[]} components
 */
export function banner(components) {
  /** @type {Map<string, Set<string>>} */
  const names = new Map();
  for (const { name, licence } of components) names.set(licence, (names.get(licence) ?? new Set()).add(name));
  return [
    `/*! ${ownNotice()}`,
    ` * Includes these, whose copyright notices and licences are in the package's ${NOTICES}:`,
    ...[...names].map(([licence, held]) => ` * ${licence}: ${[...held].join(", ")}`),
    " */\n",
  ].join("\n");
}

/**
 * The list, and then each distinct licence text once, under the names of all that it covers.
 * @param {Component[]} components
 */
export function notices(components) {
  /** @param {Component} component */
  const title = ({ name, version }) => (version ? `${name} ${version}` : name);
  /** @type {Map<string, string[]>} */
  const covered = new Map([[readText("LICENSE").trim(), ["cgviz"]]]);
  for (const one of components) {
    for (const text of one.texts) covered.set(text, [...(covered.get(text) ?? []), title(one)]);
  }
  const list = components.map(
    (one) => `- ${[title(one), one.licence, one.source].filter(Boolean).join(" | ")}`,
  );
  const rule = "=".repeat(80);
  return [
    `${ownNotice()}\n`,
    "cgviz.js, cgviz.mjs and the pages include the following. The licence texts come after the list.\n",
    ...list,
    ...[...covered].map(([text, titles]) => `\n${rule}\n${titles.join("\n")}\n${rule}\n\n${text}`),
    "",
  ].join("\n");
}
