import { join } from "node:path";
import { test } from "node:test";
import { ensurePythonProgram } from "../../scripts/hosts/tools.mjs";
import { run } from "../../scripts/lib/process.mjs";
import { assertDrags, assertTypes, copyExample, screenshot, shownFigure, visit } from "./support.mjs";

test("Sphinx: drags, and a fraction's slash does not open the search", async () => {
  const cwd = copyExample("sphinx", { "cgviz.js": "_static/cgviz.js" });
  run(await ensurePythonProgram("sphinx-build"), ["-q", "-W", ".", "_build"], { cwd });
  const page = await visit(join(cwd, "_build/index.html"));
  const figure = await shownFigure(page);
  await assertDrags(figure);
  await screenshot(page, "sphinx");
  await assertTypes(figure, "1/3 2");
});
