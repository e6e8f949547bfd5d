// The package's and the Python widget's public names, against their listings in api/.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import * as exported from "../../dist/cgviz.mjs";
import { checkListing } from "../../scripts/lib/listing.mjs";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";
import { widgetSurface } from "../../scripts/python/index.mjs";
import { declaredIn } from "./declarations.mjs";

const COMMAND = "node --test tests/package/surface.test.mjs";

function entryPoints() {
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return Object.entries(exports).flatMap(([path, target]) =>
    (typeof target === "string" ? [""] : Object.keys(target)).map((when) => `entry ${path} ${when}`.trim()),
  );
}

/** The globals that the classic script makes, and every name that can be reached through them. */
function globals() {
  const before = Object.getOwnPropertyNames(globalThis);
  runInThisContext(readFileSync(join(DIST, "cgviz.js"), "utf8"));
  const within = (path, value) => [
    `global ${path}`,
    ...Object.getOwnPropertyNames(typeof value === "object" ? value : {}).flatMap((name) =>
      within(`${path}.${name}`, value[name]),
    ),
  ];
  return Object.getOwnPropertyNames(globalThis)
    .filter((name) => !before.includes(name))
    .flatMap((name) => within(name, globalThis[name]));
}

test("the package has exactly the entry points, exports and types that are listed", () => {
  const items = [
    ...entryPoints(),
    ...Object.keys(exported).map((name) => `export ${name}`),
    ...globals(),
    ...declaredIn(join(DIST, "cgviz.d.mts")),
  ];
  checkListing("api/package.txt", items, COMMAND);
});

test("the Python widget has exactly the names that are listed", async () => {
  checkListing("api/widget.txt", await widgetSurface(), COMMAND);
});

test("a listing refuses what is new or gone, and updating it only ever adds", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "cgviz-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "listing.txt");
  const check = (items, update) => () => checkListing(file, items, "the check", update);
  writeFileSync(file, "b\nc\n");
  check(["c", "b"], false)();
  assert.throws(check(["a", "b", "c"], false), /not listed.*\n {2}a\n.*UPDATE=1 the check$/);
  assert.throws(check(["b"], false), /are gone:\n {2}c\n/);
  assert.equal(readFileSync(file, "utf8"), "b\nc\n");
  assert.throws(check(["b", "a"], true), /are gone:\n {2}c\n/);
  assert.equal(readFileSync(file, "utf8"), "a\nb\nc\n");
});
