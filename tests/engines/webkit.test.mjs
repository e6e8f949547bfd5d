// WebKitGTK's MiniBrowser on a virtual screen, through the WebDriver protocol.

import { join } from "node:path";
import { test } from "node:test";
import { LOOPBACK, startService } from "../../scripts/hosts/service.mjs";
import { ensureSystemProgram } from "../../scripts/hosts/tools.mjs";
import { BUILD } from "../../scripts/lib/paths.mjs";
import { testScenes, WINDOW } from "./scenes.mjs";

const PURPOSE = "to test in WebKit";
const skip = process.platform !== "linux" && "WebKitGTK needs Linux";

test("every scene loads and drags in WebKit", { skip }, async (t) => {
  const driver = ensureSystemProgram(["WebKitWebDriver"], ["webkit2gtk-driver"], PURPOSE);
  const screen = ["--auto-servernum", `--server-args=-screen 0 ${WINDOW.width}x${WINDOW.height}x24`];
  // Left to itself, xvfb-run keeps this in a temporary folder that a signal leaves behind.
  screen.push(`--auth-file=${join(BUILD, "Xauthority")}`);
  ensureSystemProgram(["xauth"], ["xauth"], PURPOSE);
  const { address, stop } = await startService(
    ensureSystemProgram(["xvfb-run"], ["xvfb"], PURPOSE),
    (port) => [...screen, driver, `--host=${LOOPBACK}`, `--port=${port}`],
  );
  t.after(stop);

  async function request(path, body) {
    const response = await fetch(address + path, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const alwaysMatch = { timeouts: { script: 120_000 } };
  const { sessionId, capabilities } = await request("session", { capabilities: { alwaysMatch } });
  const command = (path, body) => request(`session/${sessionId}/${path}`, body);
  t.diagnostic(`${capabilities.browserName} ${capabilities.browserVersion}`);
  await command("window/rect", WINDOW);

  await testScenes(t, "webkit", {
    open: (url) => command("url", { url }),
    evaluate: (script) => command("execute/sync", { script: `return (${script})()`, args: [] }),
    screenshot: async () => Buffer.from(await command("screenshot"), "base64"),
    drag(way) {
      const [first, ...rest] = way.map((point) => ({ type: "pointerMove", ...point }));
      const actions = [first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }];
      return command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  });
});
