// The native command, `cgviz render`.

import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { executable, run } from "../lib/process.mjs";
import { requireCargo } from "../setup/rust.mjs";

/**
 * Builds it, and returns its path.
 * @param {"debug" | "release"} profile
 */
export function buildCommand(profile) {
  requireCargo();
  run("cargo", ["build", "--package", "cgviz-cli", ...(profile === "release" ? ["--release"] : [])]);
  return join(process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"), profile, executable("cgviz"));
}
