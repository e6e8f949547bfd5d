import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { delimiter, dirname, join } from "node:path";
import { after, test } from "node:test";
import { LOOPBACK, startService } from "../../scripts/hosts/service.mjs";
import { ensurePythonProgram } from "../../scripts/hosts/tools.mjs";
import {
  assertArrowMoves,
  assertDrags,
  assertTypes,
  awaitTheme,
  copyExample,
  screenshot,
  shownFigure,
  visit,
} from "./support.mjs";

const cwd = copyExample("jupyter");
const lab = await ensurePythonProgram("jupyter-lab");
const token = randomUUID();
/** The user's own settings and kernels stay out of it. */
const FOLDERS = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"];
const env = {
  ...process.env,
  ...Object.fromEntries(FOLDERS.map((name) => [name, join(cwd, ".home", name)])),
  PATH: dirname(lab) + delimiter + process.env.PATH,
  JUPYTER_TOKEN: token,
};
const OFFLINE = [
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];
const { address, stop } = await startService(
  lab,
  (port) => [
    "--no-browser",
    "--allow-root",
    "--expose-app-in-browser",
    `--ip=${LOOPBACK}`,
    `--port=${port}`,
    ...OFFLINE,
  ],
  { cwd, env },
);
after(stop);

test("JupyterLab: a cell's figure drags, keeps its keys, follows the theme and is saved", async () => {
  const page = await visit(`${address}lab/tree/notes.ipynb?token=${token}`, {
    viewport: { width: 1280, height: 1100 },
  });
  const command = (id, args) =>
    page.evaluate(([id, args]) => jupyterapp.commands.execute(id, args).then(() => {}), [id, args]);
  await page.waitForFunction(
    () => globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle",
  );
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
