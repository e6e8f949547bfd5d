// The crate as it would be published.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { requireCargo } from "../../scripts/setup/rust.mjs";

const cargo = (...args) => execFileSync("cargo", args, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });

test("cargo package compiles the crate from its own files, which leave out the page", () => {
  requireCargo();
  cargo("package", "--allow-dirty", "--locked");
  const files = cargo("package", "--allow-dirty", "--list").trim().split(/\r?\n/);
  for (const name of ["README.md", "LICENSE", "examples/solve.rs"]) assert.ok(files.includes(name), name);
  assert.deepEqual(
    files.filter((name) => /\.(m?js|ts|html|css)$/.test(name)),
    [],
  );
});
