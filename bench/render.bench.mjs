// A PDF of `descent` by `cgviz render`, beside a matplotlib script that draws the same.
//
// Each time is that of a whole process, from its start until the file is written, as in a document's build.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildCommand } from "../scripts/build/command.mjs";
import { BUILD, ROOT } from "../scripts/lib/paths.mjs";
import { executable } from "../scripts/lib/process.mjs";
import { ensureVenv } from "../scripts/setup/python.mjs";
import { medians } from "./support.mjs";

const FIGURE = ["scene=descent", "a=3 2; 2 6", "b=2 -8", "x0=-2 -2", "methods=sd cg"];
const ROUNDS = 9;

/** @returns {Promise<import("./report.mjs").Row[]>} */
export default async function () {
  const command = buildCommand("release");
  const programs = await ensureVenv(join(BUILD, "venv-matplotlib"), ["matplotlib"], "to measure matplotlib");
  const time = (/** @type {string} */ name, /** @type {string} */ program, /** @type {string[]} */ args) => {
    const [file, start] = [join(BUILD, `descent-${name}.pdf`), performance.now()];
    // Python must be free to keep its compiled modules, as it is for any user.
    execFileSync(program, [...args, file], { env: { ...process.env, PYTHONDONTWRITEBYTECODE: undefined } });
    const ms = performance.now() - start;
    if (!readFileSync(file, "latin1").startsWith("%PDF")) throw new Error(`${name} wrote no PDF.`);
    return ms;
  };
  const sides = {
    cgviz: () => time("cgviz", command, ["render", ...FIGURE, "-o"]),
    peer: () => time("matplotlib", join(programs, executable("python")), [join(ROOT, "bench/render.py")]),
  };
  // The first run fills Python's caches of modules and fonts.
  await medians(1, sides);
  const { cgviz, peer } = await medians(ROUNDS, sides);
  const name = "cgviz render, a PDF of descent";
  return [{ name, unit: "ms", cgviz, peer: { name: "matplotlib", value: peer }, target: { atMost: 0.2 } }];
}
