// JupyterLab on loopback, with nothing of the user's own and no look-ups on the network.

import { randomUUID } from "node:crypto";
import { delimiter, dirname, join } from "node:path";
import { after } from "node:test";
import { LOOPBACK, startService } from "../../scripts/hosts/service.mjs";
import { visit } from "./support.mjs";

const FOLDERS = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"];
const OFFLINE = [
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];

/**
 * Serves a folder until the tests end, and returns a way to open one of its notebooks.
 * @param {string} lab the path of `jupyter-lab`
 * @param {string} cwd
 * @param {Record<string, string>} [variables] for its environment
 */
export async function startLab(lab, cwd, variables) {
  const token = randomUUID();
  const env = {
    ...process.env,
    ...Object.fromEntries(FOLDERS.map((name) => [name, join(cwd, ".home", name)])),
    PATH: dirname(lab) + delimiter + process.env.PATH,
    JUPYTER_TOKEN: token,
    ...variables,
  };
  const flags = ["--no-browser", "--allow-root", "--expose-app-in-browser", `--ip=${LOOPBACK}`, ...OFFLINE];
  const { address, stop } = await startService(lab, (port) => [...flags, `--port=${port}`], { cwd, env });
  after(stop);

  return async (notebook) => {
    const page = await visit(`${address}lab/tree/${notebook}?token=${token}`, {
      viewport: { width: 1280, height: 1100 },
    });
    await page.waitForFunction(
      () => globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle",
    );
    const command = (id, args) =>
      page.evaluate(([id, args]) => jupyterapp.commands.execute(id, args).then(() => {}), [id, args]);
    return { page, command };
  };
}
