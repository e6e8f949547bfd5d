import assert from "node:assert/strict";
import { after, test } from "node:test";
import { LOOPBACK, startService } from "../../scripts/hosts/service.mjs";
import { ensurePythonProgram } from "../../scripts/hosts/tools.mjs";
import {
  assertDrags,
  assertTypes,
  awaitTheme,
  copyExample,
  screenshot,
  shownFigure,
  visit,
} from "./support.mjs";

// Instant navigation works only over HTTP, at the address that the site was built for.
const { address, stop } = await startService(
  await ensurePythonProgram("mkdocs"),
  (port) => ["serve", "--strict", "--no-livereload", "--dev-addr", `${LOOPBACK}:${port}`],
  { cwd: copyExample("mkdocs", { "cgviz.js": "docs/cgviz.js" }) },
);
after(stop);

test("MkDocs Material: drags after instant navigation, there and back", async () => {
  const page = await visit(address);
  await page.waitForLoadState("networkidle");
  const loaded = await page.evaluate(() => performance.timeOrigin);
  for (let round = 0; round < 2; round++) {
    await page.locator("article").getByRole("link", { name: "conjugate gradients" }).click();
    await assertDrags(await shownFigure(page));
    await page.goBack();
    await page.locator("cg-viz").waitFor({ state: "detached" });
  }
  assert.equal(await page.evaluate(() => performance.timeOrigin), loaded, "the page was loaded again");
});

test("MkDocs Material: follows the dark toggle, and keeps typing from the shortcuts", async () => {
  const page = await visit(`${address}cg/`);
  const figure = await shownFigure(page);
  await awaitTheme(figure, "light");
  await page.getByTitle("Switch to dark mode").click();
  await awaitTheme(figure, "dark");
  await screenshot(page, "mkdocs");
  await assertTypes(figure, "sf/p,n.");
  await page.getByTitle("Switch to light mode").click();
  await awaitTheme(figure, "light");
});
