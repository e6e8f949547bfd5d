import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ensureSystemProgram } from "../../scripts/hosts/tools.mjs";
import { output, run } from "../../scripts/lib/process.mjs";
import { assertDrags, copyExample, screenshot, shownFigure, visit } from "./support.mjs";

test("pandoc: the self-contained file drags with no script beside it", async () => {
  const pandoc = ensureSystemProgram(["pandoc"], ["pandoc"], "to build its example");
  const embed = output(pandoc, ["--help"]).includes("--embed-resources")
    ? "--embed-resources"
    : "--self-contained";
  const cwd = copyExample("pandoc");
  run(pandoc, ["notes.md", "--standalone", embed, "-o", "notes.html"], { cwd });
  rmSync(join(cwd, "cgviz.js"));
  const page = await visit(join(cwd, "notes.html"), { offline: true });
  await assertDrags(await shownFigure(page));
  await screenshot(page, "pandoc");
});
