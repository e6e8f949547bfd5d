// A student checks a problem line by line.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, attribute, CLIPBOARD, control, copied, field, openFigure, runs, unfold } from "./figure.mjs";
import { dragByMouse, nextFrame, openPage } from "./support.mjs";

const SHEWCHUK = 'scene="directions" preset="shewchuk"';
const summary = (page) => page.locator("[part=summary]");

test("a typed problem of three unknowns is solved in fractions", async () => {
  const page = await openFigure('scene="directions" open="problem"');
  await field(page, "a").fill("4 1 0; 1 3 1; 0 1 2");
  await field(page, "b").fill("1 2 3");
  await nextFrame(page);
  assert.deepEqual(await alerts(page), []);
  assert.equal(await field(page, "x0").inputValue(), "0 0 0");
  assert.deepEqual((await runs(page)).cg.exact.path.at(-1), ["2/9", "1/9", "13/9"]);
});

test("the table copies as LaTeX, Markdown and CSV", async () => {
  const page = await openFigure(SHEWCHUK, CLIPBOARD);
  await unfold(page);
  for (const [format, entry] of [
    ["LaTeX", /frac\{46\}\{75\}/],
    ["Markdown", /\|.*46\/75.*\|/],
    ["CSV", /,.*-46\/75/],
  ]) {
    assert.match(
      await copied(page, () => page.getByRole("button", { name: `Copy ${format}` }).click()),
      entry,
    );
  }
});

test("where copying is forbidden, the text is shown to copy by hand", async () => {
  const init = () => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("No", "NotAllowedError"));
    document.execCommand = () => false;
  };
  const page = await openFigure(SHEWCHUK, { init });
  await unfold(page);
  await page.getByRole("button", { name: "Copy CSV" }).click();
  assert.match(await page.locator("textarea[readonly]").inputValue(), /-46\/75/);
});

test("practice hides the next step, takes a typed or dragged guess, and judges it", async () => {
  const page = await openFigure(SHEWCHUK);
  const table = () => page.locator("[data-block=table]").textContent();
  await control(page, "practice").getByRole("checkbox").check();
  await summary(page).getByText("Where is").waitFor();
  assert.doesNotMatch(await table(), /46/);
  await field(page, "guess").fill("2/25 -46/75");
  await control(page, "reveal").getByRole("button").click();
  await summary(page).getByText("Exactly right").waitFor();
  assert.match(await table(), /46/);

  await control(page, "next").getByRole("button").click();
  await summary(page).getByText("Where is").waitFor();
  await dragByMouse(page, "guess", { dx: 30, dy: 20 });
  assert.equal(await field(page, "guess").inputValue(), await attribute(page, "guess"));
  await control(page, "reveal").getByRole("button").click();
  await summary(page).getByText("% of the step").waitFor();
});

test("on a phone the methods wait behind one button, and all of them then fit the width", async () => {
  const page = await openPage("scene=spectrum", { viewport: { width: 360, height: 740 } });
  const chips = page.locator("[data-control=methods] label:visible");
  assert.equal(await chips.count(), 0);
  await page.getByRole("button", { name: "Methods…" }).click();
  const edges = await chips.evaluateAll((all) => all.map((chip) => chip.getBoundingClientRect().right));
  assert.ok(edges.length === 6 && Math.max(...edges) <= 360, `${edges}`);
});
