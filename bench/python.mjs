// Python with SciPy on one thread, in a virtual environment under .build.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { BUILD } from "../scripts/lib/paths.mjs";
import { executable, Failure, output, run, say } from "../scripts/lib/process.mjs";
import { unlessDone } from "../scripts/lib/stamp.mjs";
import { aptInstall, isDebian } from "../scripts/setup/apt.mjs";

const PACKAGES = ["scipy", "threadpoolctl"];
const VENV = join(BUILD, "venv");
const PYTHON = join(VENV, process.platform === "win32" ? "Scripts" : "bin", executable("python"));

const ENV = {
  ...process.env,
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
  VECLIB_MAXIMUM_THREADS: "1",
  // Some machines pin an old OpenBLAS kernel with these, which would slow the peer unfairly.
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
};

const DESCRIBE = `
import json, scipy.linalg, threadpoolctl
pools = {f"{p['internal_api']} {p.get('architecture')}, threads: {p['num_threads']}"
         for p in threadpoolctl.threadpool_info()}
print(json.dumps("; ".join([f"SciPy {scipy.__version__}", *sorted(pools)])))`;

let described = false;

/**
 * Runs a Python program that reads JSON from stdin, if it likes, and prints JSON.
 * @param {string} source
 * @param {unknown} [input]
 * @returns {Promise<any>}
 */
export async function python(source, input = null) {
  await unlessDone(join(VENV, "stamp"), PACKAGES, install);
  if (!described) say(execute(DESCRIBE, null));
  described = true;
  return execute(source, input);
}

/**
 * @param {string} source
 * @param {unknown} input
 */
function execute(source, input) {
  const options = { env: ENV, input: JSON.stringify(input), maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(PYTHON, ["-c", source], options).toString());
}

function install() {
  const find = () => ["python3", "python"].find((name) => output(name, ["-c", "import ensurepip"]) === "");
  if (!find() && isDebian()) aptInstall(["python3-venv"], "to measure SciPy");
  const system = find();
  if (!system) throw new Failure("Python 3 with its venv module is needed to measure SciPy.");
  say(`installing SciPy into ${VENV}`);
  run(system, ["-m", "venv", "--clear", VENV]);
  run(PYTHON, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PACKAGES]);
}
