// Firefox, through Puppeteer.

import { test } from "node:test";
import { launch } from "puppeteer-core";
import { ensureSystemProgram } from "../../scripts/hosts/tools.mjs";
import { testScenes, WINDOW } from "./scenes.mjs";

test("every scene loads and drags in Firefox", async (t) => {
  const firefox = await launch({
    browser: "firefox",
    executablePath:
      process.env.FIREFOX ??
      ensureSystemProgram(["firefox", "firefox-esr"], ["firefox-esr"], "to test in it"),
    defaultViewport: WINDOW,
    // No traffic of the browser's own.
    extraPrefsFirefox: { "network.dns.disabled": true },
  });
  t.after(() => firefox.close());
  t.diagnostic(await firefox.version());
  const page = await firefox.newPage();
  await testScenes(t, "firefox", {
    open: (url) => page.goto(url),
    evaluate: (script) => page.evaluate(script),
    screenshot: () => page.screenshot(),
    async drag([from, ...way]) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      for (const { x, y } of way) await page.mouse.move(x, y);
      await page.mouse.up();
    },
  });
});
