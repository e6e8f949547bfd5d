// Python with SciPy on one thread, in a virtual environment under .build.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { BUILD } from "../scripts/lib/paths.mjs";
import { executable, say } from "../scripts/lib/process.mjs";
import { ensureVenv } from "../scripts/setup/python.mjs";

const PACKAGES = ["scipy", "threadpoolctl"];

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
  const programs = await ensureVenv(join(BUILD, "venv"), PACKAGES, "to measure SciPy");
  const execute = (/** @type {string} */ code, /** @type {unknown} */ data) => {
    const options = { env: ENV, input: JSON.stringify(data), maxBuffer: 2 ** 28 };
    return JSON.parse(execFileSync(join(programs, executable("python")), ["-c", code], options).toString());
  };
  if (!described) say(execute(DESCRIBE, null));
  described = true;
  return execute(source, input);
}
