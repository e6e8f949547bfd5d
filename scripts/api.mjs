// npm run test:api: checks the crate's public items against api/crate.txt and against the last release.
//
// The release's tests and example must compile against today's crate, which checks the signatures that
// they use. Every other public item, method, field and variant must at least be there by its old path.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicItems } from "./api/items.mjs";
import { publicPaths } from "./api/paths.mjs";
import { checkListing } from "./lib/listing.mjs";
import { BUILD, CACHE, ROOT } from "./lib/paths.mjs";
import { Failure, main, run, say, succeeds } from "./lib/process.mjs";
import { extractRelease, RELEASE } from "./lib/release.mjs";
import { unlessDone } from "./lib/stamp.mjs";
import { requireCargo } from "./setup/rust.mjs";

/** The release's files, over which today's are laid. */
const FOLDER = join(BUILD, "api");
const TARGET_DIR = process.env.CARGO_TARGET_DIR ?? join(ROOT, "target");
const CRATE = ["src", "words", "build.rs"];

const IN_FOLDER = { cwd: FOLDER, env: { ...process.env, CARGO_TARGET_DIR: TARGET_DIR } };

await main(async () => {
  requireCargo();
  extractRelease(FOLDER);
  const manifest = sharedManifest();
  cpSync(join(ROOT, "Cargo.lock"), join(FOLDER, "Cargo.lock"));
  const paths = await releasedPaths(manifest);

  for (const name of CRATE) {
    rmSync(join(FOLDER, name), { recursive: true, force: true });
    if (existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(FOLDER, name), { recursive: true });
  }
  checkListing("api/crate.txt", publicItems(documentAll(manifest)), "npm run test:api");
  const compiles = succeeds(
    "cargo",
    ["check", "--quiet", "--keep-going", "--test", "*", "--examples"],
    IN_FOLDER,
  );
  // Unlike code, a link in a doc comment can name any method or field without knowing its types.
  const links = paths.map((path) => `//! [${path}]\n`).join("");
  writeFileSync(join(FOLDER, "examples/released_paths.rs"), `${links}fn main() {}\n`);
  const strict = ["-D", "rustdoc::broken_intra_doc_links"];
  const resolves = succeeds(
    "cargo",
    ["rustdoc", "-q", "--example", "released_paths", "--", ...strict],
    IN_FOLDER,
  );
  if (!compiles || !resolves) {
    throw new Failure(
      `Today's crate breaks programs written against ${RELEASE}, whose tests are in ${FOLDER}.`,
    );
  }
  say(`the tests and example of ${RELEASE} compile, and its ${paths.length} public names are all there`);
});

/** Today's manifest, so that the compiled dependencies serve, with any others that the release used. */
function sharedManifest() {
  // The folder is a workspace of its own, without today's other members.
  const today = readFileSync(join(ROOT, "Cargo.toml"), "utf8").replace(/^\[workspace\]\n(?:.+\n)*/m, "");
  const released = readFileSync(join(FOLDER, "Cargo.toml"), "utf8");
  const used = released.slice(released.indexOf("[dependencies]")).match(/^[\w-]+ = .*/gm) ?? [];
  const dropped = used.filter((line) => !today.includes(`\n${line.split(" ")[0]} = `));
  // The release's tests use deprecated names, and were not written for today's lints.
  const allowing = today.replace(/^\[lints\.rust\]\n(?:.+\n)*/m, '[lints.rust]\ndeprecated = "allow"\n');
  return `${allowing.replace("\n[dependencies]\n", `\n[dependencies]\n${dropped.join("\n")}\n`)}\n[workspace]\n`;
}

/**
 * The release's public names, from its documentation, which is made once for all of a user's checkouts.
 * @param {string} manifest
 * @returns {Promise<string[]>}
 */
async function releasedPaths(manifest) {
  const list = join(CACHE, `api-${RELEASE}.json`);
  const readers = ["api/pages.mjs", "api/paths.mjs"].map((name) =>
    readFileSync(new URL(name, import.meta.url)),
  );
  await unlessDone(`${list}.stamp`, readers, () => {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(list, JSON.stringify(publicPaths(documentAll(manifest))));
  });
  return JSON.parse(readFileSync(list, "utf8"));
}

/**
 * Documents the crate in the folder, hidden items and all, and returns the folder of its pages.
 * @param {string} manifest
 */
function documentAll(manifest) {
  const sources = readdirSync(join(FOLDER, "src"), { recursive: true, encoding: "utf8" });
  for (const file of sources
    .filter((name) => name.endsWith(".rs"))
    .map((name) => join(FOLDER, "src", name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("#[doc(hidden)]", ""));
  }
  // Under another name, it leaves the user's own documentation of the crate alone.
  const pages = join(TARGET_DIR, "doc/listed");
  rmSync(pages, { recursive: true, force: true });
  writeFileSync(join(FOLDER, "Cargo.toml"), manifest.replace("[lib]\n", '[lib]\nname = "listed"\n'));
  run("cargo", ["rustdoc", "--quiet", "--lib", "--", "--cap-lints", "allow"], IN_FOLDER);
  writeFileSync(join(FOLDER, "Cargo.toml"), manifest);
  return pages;
}
