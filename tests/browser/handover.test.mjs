// The button that carries a problem to Step by step.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage } from "./support.mjs";

test("the page follows the figure to Step by step, and Back returns", async () => {
  const page = await openPage("scene=newton&preset=learning&open=problem");
  await page.getByRole("button", { name: "Work through it step by step" }).click();
  await page.waitForSelector("nav [aria-current][data-scene=directions]");
  assert.equal(await page.locator("cg-viz").getAttribute("methods"), "bfgs");
  await page.goBack();
  await page.waitForSelector("nav [aria-current][data-scene=newton]");
  assert.equal(await page.locator("cg-viz").getAttribute("preset"), "learning");
});
