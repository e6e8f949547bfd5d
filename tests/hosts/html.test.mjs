import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertDrags, awaitTheme, copyExample, screenshot, shownFigure, visit } from "./support.mjs";

const file = join(copyExample("html"), "index.html");

test("plain HTML: drags from file://, offline, and follows the system's theme", async () => {
  const page = await visit(file, { offline: true });
  const figure = await shownFigure(page);
  await assertDrags(figure);
  assert.equal(new URL(page.url()).hash, "");
  await awaitTheme(figure, "light");
  await screenshot(page, "html");
  await page.emulateMedia({ colorScheme: "dark" });
  await awaitTheme(figure, "dark");
});
