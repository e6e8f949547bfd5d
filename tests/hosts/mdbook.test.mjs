import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ensurePythonProgram } from "../../scripts/hosts/tools.mjs";
import { run } from "../../scripts/lib/process.mjs";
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

const cwd = copyExample("mdbook");
run(await ensurePythonProgram("mdbook"), ["build"], { cwd, stdio: "ignore" });
const chapter = join(cwd, "book/cg.html");

test("mdBook: drags, and keeps its keys only while it has the focus", async () => {
  const page = await visit(chapter);
  const figure = await shownFigure(page);
  await assertDrags(figure);
  await assertArrowMoves(figure);
  await assertTypes(figure, "sin/?");
  assert.match(page.url(), /cg\.html$/);
  await page.locator("main p").first().click();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/exercises\.html$/);
});

test("mdBook: follows each theme", async () => {
  const page = await visit(chapter);
  const figure = await shownFigure(page);
  for (const [name, theme] of Object.entries({
    Coal: "dark",
    Light: "light",
    Ayu: "dark",
    Rust: "light",
    Navy: "dark",
  })) {
    const item = page.getByRole("menuitem", { name });
    if (!(await item.isVisible())) await page.getByTitle("Change theme").click();
    await item.click();
    await awaitTheme(figure, theme);
  }
  await page.keyboard.press("Escape");
  await screenshot(page, "mdbook");
});
