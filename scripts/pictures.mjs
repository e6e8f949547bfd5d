// npm run pictures [-- --no-build]: makes the pictures of the README and the guide with the product itself.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildCommand } from "./build/command.mjs";
import { build } from "./build/index.mjs";
import { DIST, ROOT } from "./lib/paths.mjs";
import { main, run, say } from "./lib/process.mjs";
import { ensureChromium, launchChromium } from "./setup/chromium.mjs";

const FOLDER = join(ROOT, "docs", "pictures");

/** The arguments of `cgviz render` for each figure. */
const FIGURES = {
  "descent.gif": [
    "methods=sd cg",
    "details=false",
    "view=-0.8 0 8.4 3.6",
    "--steps=0-24",
    "--width=760",
    "--height=380",
  ],
  "bowl.png": ["lift=1", "--width=560", "--height=360"],
  "whitening.png": ["scene=whitening", "pair=false", "--width=560", "--height=360"],
  "spectrum.png": ["scene=spectrum", "panels=eigenvalues", "--width=560", "--height=360"],
  "nonlinear.png": ["scene=nonlinear", "--width=560", "--height=360"],
};

/** The link and the window for each picture of the page. */
const PAGES = {
  "page.png": { link: "scene=descent", width: 1180, height: 860 },
  "lecture.png": { link: "tour=lecture&stop=5&beat=4&present=true", width: 1024, height: 640 },
  "homework.png": { link: "scene=directions&preset=bfgs-by-hand", width: 1180, height: 900 },
};

await main(async () => {
  const { values } = parseArgs({ options: { "no-build": { type: "boolean" } } });
  ensureChromium();
  if (!values["no-build"]) await build();
  mkdirSync(FOLDER, { recursive: true });
  const command = buildCommand("release");
  for (const [name, args] of Object.entries(FIGURES))
    run(command, ["render", ...args, "-o", join(FOLDER, name)]);
  const browser = await launchChromium();
  try {
    for (const [name, { link, ...viewport }] of Object.entries(PAGES)) {
      const page = await browser.newPage({ viewport });
      await page.goto(`${pathToFileURL(join(DIST, "index.html"))}#${link}`);
      await page.locator("cg-viz").evaluate((figure) => Reflect.get(figure, "ready"));
      await page.screenshot({ path: join(FOLDER, name) });
    }
  } finally {
    await browser.close();
  }
  say("wrote docs/pictures/");
});
