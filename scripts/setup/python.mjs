// Virtual environments with packages from PyPI.

import { join } from "node:path";
import { executable, Failure, output, run, say } from "../lib/process.mjs";
import { unlessDone } from "../lib/stamp.mjs";
import { aptInstall, isDebian } from "./apt.mjs";

/**
 * Makes the environment unless it has these packages already, and returns its folder of programs.
 * @param {string} folder
 * @param {string[]} packages
 * @param {string} purpose completes "… is needed"
 */
export async function ensureVenv(folder, packages, purpose) {
  const programs = join(folder, process.platform === "win32" ? "Scripts" : "bin");
  await unlessDone(join(folder, "stamp"), packages, () => {
    const python = ensurePython(purpose);
    say(`installing ${packages.join(" and ")} into ${folder}`);
    run(python, ["-m", "venv", "--clear", folder]);
    const pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"];
    run(join(programs, executable("python")), [...pip, ...packages]);
  });
  return programs;
}

/** @param {string} purpose */
function ensurePython(purpose) {
  const find = () => ["python3", "python"].find((name) => output(name, ["-c", "import ensurepip"]) === "");
  if (!find() && isDebian()) aptInstall(["python3-venv"], purpose);
  const python = find();
  if (!python) throw new Failure(`Python 3 with its venv module is needed ${purpose}.`);
  return python;
}
