// npm run pictures: makes the README's pictures with the product itself.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "./build/index.mjs";
import { DIST, ROOT } from "./lib/paths.mjs";
import { main, say } from "./lib/process.mjs";
import { ensureChromium, launchChromium } from "./setup/chromium.mjs";

/** Each picture's link. */
const PICTURES = {
  descent: "scene=descent",
  whitening: "scene=whitening",
  directions: "scene=directions&preset=three-steps",
  spectrum: "scene=spectrum",
  nonlinear: "scene=nonlinear",
};

await main(async () => {
  ensureChromium();
  await build();
  const folder = join(ROOT, "docs", "pictures");
  mkdirSync(folder, { recursive: true });
  const browser = await launchChromium();
  try {
    for (const [name, link] of Object.entries(PICTURES)) {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 860 },
        deviceScaleFactor: name === "descent" ? 1.5 : 1,
      });
      await page.goto(`${pathToFileURL(join(DIST, "index.html"))}#${link}&controls=minimal`);
      await page.locator("cg-viz").evaluate((figure) => Reflect.get(figure, "ready"));
      const [figure, stage] = await Promise.all(
        ["figure", ".stages"].map((part) => page.locator(`cg-viz ${part}`).boundingBox()),
      );
      // Down to the end of the main picture, with the figure's own margin all round.
      const clip =
        figure && stage ? { ...figure, height: stage.height + 2 * (stage.y - figure.y) } : undefined;
      await page
        .locator("cg-viz .transport")
        .evaluate((transport) => transport.style.setProperty("visibility", "hidden"));
      await page.screenshot({ path: join(folder, `${name}.png`), clip });
      say(`wrote docs/pictures/${name}.png`);
    }
  } finally {
    await browser.close();
  }
});
