// A student checks a problem line by line.

import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, attribute, CLIPBOARD, control, copied, field, openFigure, runs, unfold } from "./figure.mjs";
import { dragByMouse, nextFrame, openPage, PHONE } from "./support.mjs";

const SHEWCHUK = 'scene="directions" preset="shewchuk"';
const verdict = (page) => page.locator("[data-control=check] .verdict");
const SMALL_PHONE = { ...PHONE, viewport: { width: 375, height: 667 } };

/** Asserts that all of an element is on the screen, and not scrolled out of its table. */
async function assertInSight(locator, what) {
  const { x, y, width, height } = await locator.boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= 375.5 && y + height <= 667.5, `${what} is at ${x}, ${y}`);
}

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
      await copied(page, () => page.locator(`[data-block=table] [data-format=${format}]`).click()),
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
  await verdict(page).getByText("Where is").waitFor();
  assert.doesNotMatch(await table(), /46/);
  await field(page, "guess").fill("2/25 -46/75");
  await control(page, "check").getByRole("button").click();
  await verdict(page).getByText("Exactly right").waitFor();
  assert.match(await table(), /46/);

  await control(page, "next").getByRole("button").click();
  await verdict(page).getByText("Where is").waitFor();
  await dragByMouse(page, "guess", { dx: 30, dy: 20 });
  assert.equal(await field(page, "guess").inputValue(), await attribute(page, "guess"));
  await control(page, "reveal").getByRole("button").click();
  await verdict(page).getByText("% of the step").waitFor();
});

test("on a phone an exercise is typed as posed, and α and β are in sight", async () => {
  const page = await openPage("scene=directions", SMALL_PHONE);
  const isStale = async () => (await page.locator("[data-stale]").count()) > 0;
  for (const name of ["f", "x0", "methods"]) await assertInSight(control(page, name), name);
  await field(page, "f").tap();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("4x1+3x2=24");
  await page.keyboard.press("Enter");
  await nextFrame(page);
  assert.ok(await isStale());
  await page.keyboard.type("3x1+4x2-x3=30; -x2+4x3=-24");
  await page.keyboard.press("Enter");
  await nextFrame(page);
  assert.equal(await attribute(page, "f"), "4x1+3x2=24\n3x1+4x2-x3=30; -x2+4x3=-24");
  assert.ok(!(await isStale()));
  assert.deepEqual((await runs(page)).cg.exact.path.at(-1), ["3", "4", "-5"]);

  await field(page, "f").fill("x^2+3(y-1)^4");
  // The start that is filled in changes with the number of variables.
  await nextFrame(page);
  await field(page, "x0").fill("[1 2]T");
  await control(page, "methods").locator("select").selectOption("cg-fr");
  await nextFrame(page);
  assert.deepEqual(await alerts(page), []);
  const row = page.locator("[data-block=table] tr").nth(1);
  await row.evaluate((row) => row.scrollIntoView({ block: "center" }));
  for (const number of ["0.106632", "0.0171932"]) {
    await assertInSight(row.locator("td", { hasText: number }).locator(".m"), number);
  }
  const cells = page.locator("[data-block=table] td");
  const cut = await cells.evaluateAll((all) => all.filter((cell) => cell.scrollWidth > cell.clientWidth + 1));
  assert.equal(cut.length, 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
});

test("on a phone each number of the table has its symbol, and none covers another", async () => {
  const rosenbrock = `f=${encodeURIComponent("100(y-x^2)^2+(1-x)^2")}&x0=-1.2 1&methods=newton`;
  for (const problem of [rosenbrock, "methods=gd"]) {
    const page = await openPage(`scene=directions&${problem}`, SMALL_PHONE);
    const cells = await page.locator("[data-block=table] td:has(mn)").evaluateAll((all) =>
      all.map((cell) => ({
        symbol: getComputedStyle(cell, "::before").content,
        ...cell.querySelector(".m").getBoundingClientRect().toJSON(),
      })),
    );
    assert.ok(cells.length > 20);
    for (const [i, { symbol, left, right, top, bottom }] of cells.entries()) {
      assert.match(symbol, /^"(x|g|d|α|f\(x\)|F) = "$/);
      assert.ok(left >= 0 && right <= 375, `${symbol} is from ${left} to ${right}`);
      const covers = (other) =>
        other.left < right && other.right > left && other.top < bottom && other.bottom > top;
      assert.ok(!cells.slice(0, i).some(covers), `cell ${i} covers another`);
    }
  }
});

test("on a phone Enter checks an answer, the verdict is in sight, and nonsense reveals nothing", async () => {
  const page = await openPage("scene=directions&practice=true&f=x1%5E2%2Bx1x2%2Bx2%5E2-2x1", SMALL_PHONE);
  const answer = async (name, text) => {
    await field(page, name).fill(text);
    await field(page, name).press("Enter");
    await nextFrame(page);
  };
  await answer("guess", "1 o");
  await control(page, "reveal").getByRole("button").tap();
  assert.equal(await attribute(page, "revealed"), null);
  assert.equal(await page.locator("[data-stale]").count(), 0);
  await answer("guess", "-1 0");
  assert.match(await verdict(page).textContent(), /sign of/);
  await assertInSight(verdict(page), "The verdict");
  await answer("guess", "1 0");
  assert.match(await verdict(page).textContent(), /Exactly right/);
  await control(page, "another").getByRole("button").tap();
  await verdict(page).getByText("Where is").waitFor();
  assert.equal(await field(page, "f").inputValue(), "4x1^2 - 2x1x2 + 2x2^2 - 4x1 - 2x2");
});

test("on a phone the methods wait behind one button, and all of them then fit the width", async () => {
  const page = await openPage("scene=spectrum", { viewport: { width: 360, height: 740 } });
  const chips = page.locator("[data-control=methods] label:visible");
  assert.equal(await chips.count(), 0);
  await page.getByRole("button", { name: "Methods…" }).click();
  const edges = await chips.evaluateAll((all) => all.map((chip) => chip.getBoundingClientRect().right));
  assert.ok(edges.length === 6 && Math.max(...edges) <= 360, `${edges}`);
});
