import assert from "node:assert/strict";
import { test } from "node:test";
import { ensurePythonProgram } from "../../scripts/hosts/tools.mjs";
import { startLab } from "./lab.mjs";
import {
  assertArrowMoves,
  assertDrags,
  assertTypes,
  awaitTheme,
  copyExample,
  screenshot,
  shownFigure,
} from "./support.mjs";

const openNotebook = await startLab(await ensurePythonProgram("jupyter-lab"), copyExample("jupyter"));

test("JupyterLab: a cell's figure drags, keeps its keys, follows the theme and is saved", async () => {
  const { page, command } = await openNotebook("notes.ipynb");
  await command("notebook:run-all-cells");
  const figure = await shownFigure(page);
  const cells = () =>
    page.evaluate(() => jupyterapp.shell.currentWidget.model.toJSON().cells.map(({ source }) => source));
  const before = await cells();
  await assertDrags(figure);
  await assertArrowMoves(figure);
  // Outside a field these add cells, cut one and make one a heading.
  await assertTypes(figure, "abx1");
  assert.deepEqual(await cells(), before);

  await awaitTheme(figure, "light");
  await command("apputils:change-theme", { theme: "JupyterLab Dark" });
  await awaitTheme(figure, "dark");

  await command("docmanager:save");
  await page.reload();
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
  await assertDrags(await shownFigure(page));
  await screenshot(page, "jupyter");
});
