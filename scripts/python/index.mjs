// Checking and building the Python widget in integrations/python.

import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOTICES } from "../build/licences.mjs";
import { BUILD, CACHE, DIST, ROOT } from "../lib/paths.mjs";
import { executable, printed, run } from "../lib/process.mjs";
import { ensureVenv } from "../setup/python.mjs";
import { readScenes } from "./scenes.mjs";

const PROJECT = join(ROOT, "integrations", "python");

/** The linters are held to one release each, since a new one may find new faults in the same code. */
const PACKAGES = ["anywidget", "scipy", "scipy-stubs", "pytest", "hatchling", "ruff==0.17.*", "mypy==2.5.*"];

/** Installs the widget's dependencies and tools if they are missing. */
async function interpreter() {
  const programs = await ensureVenv(join(CACHE, "python"), PACKAGES, "for the Python widget");
  // Byte code is kept out of the checkout, but is kept: compiling NumPy and SciPy takes longer than the tests.
  const env = { ...process.env, PYTHONPYCACHEPREFIX: join(CACHE, "python", "bytecode") };
  return { program: join(programs, executable("python")), env };
}

/** Makes sure of the tools, and returns a way to run a module. */
export async function ensurePythonTools() {
  const { program, env } = await interpreter();
  return (/** @type {string[]} */ ...args) => run(program, ["-m", ...args], { cwd: PROJECT, env });
}

export async function lintPython() {
  const python = await ensurePythonTools();
  python("ruff", "format", "--no-cache", "--check");
  python("ruff", "check", "--no-cache");
  python("mypy", "--cache-dir", join(BUILD, "mypy"));
}

export async function formatPython() {
  const python = await ensurePythonTools();
  python("ruff", "check", "--no-cache", "--fix-only");
  python("ruff", "format", "--no-cache");
}

/** Runs the unit tests, which need dist/ but no browser. */
export async function testPython() {
  const python = await ensurePythonTools();
  await writeAssets();
  python("pytest", "--quiet", "--tb=short", "-p", "no:cacheprovider");
}

/** The package's public names, as Python finds them. It needs dist/. */
export async function widgetSurface() {
  const { program, env } = await interpreter();
  await writeAssets();
  const options = { cwd: PROJECT, env: { ...env, PYTHONPATH: "src" } };
  return printed(program, ["tests/surface.py"], options).trim().split(/\r?\n/);
}

/** Builds the wheel from dist/ as it is, and returns its path. */
export async function buildWheel() {
  const [python, folder] = [await ensurePythonTools(), join(PROJECT, "dist")];
  await writeAssets();
  rmSync(folder, { recursive: true, force: true });
  python("hatchling", "build", "--target", "wheel");
  return join(folder, `${readdirSync(folder)[0]}`);
}

/** Writes what the package takes from the rest of the project: the script, the scenes and the licences. */
async function writeAssets() {
  // It may have been installed only just now.
  const { build } = await import("esbuild");
  const folder = join(PROJECT, "src", "cgviz_widget", "static");
  mkdirSync(folder, { recursive: true });
  await build({
    entryPoints: [join(PROJECT, "frontend", "index.ts")],
    outfile: join(folder, "widget.js"),
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "inline",
  });
  writeFileSync(join(folder, "scenes.json"), JSON.stringify(readScenes()));
  copyFileSync(join(ROOT, "LICENSE"), join(PROJECT, "LICENSE"));
  copyFileSync(join(DIST, NOTICES), join(PROJECT, NOTICES));
}
