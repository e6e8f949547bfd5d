// The user's own matrix or data: chosen, dropped or pasted.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  alerts,
  assertNear,
  attribute,
  CLIPBOARD,
  control,
  copied,
  field,
  openFigure,
  paste,
  runs,
  saved,
  set,
  settle,
  share,
  svg,
  word,
} from "./figure.mjs";
import { openHost, openPage } from "./support.mjs";

const SPECTRUM = 'scene="spectrum" open="problem share" methods="cg"';

/** The matrix with 4 on its diagonal and −1 beside it, in Matrix Market. Past n = 2500 no link can hold it. */
function market(n) {
  const rows = Array.from({ length: n }, (_, i) => `${i + 1} ${i + 1} 4\n${i ? `${i + 1} ${i} -1\n` : ""}`);
  return `%%MatrixMarket matrix coordinate real symmetric\n${n} ${n} ${2 * n - 1}\n${rows.join("")}`;
}

/** Does something that gives the figure a new value, and waits for its results. */
async function give(page, name, act) {
  const before = await attribute(page, name);
  await act();
  const changed = ([name, before]) => document.querySelector("cg-viz").getAttribute(name) !== before;
  await page.waitForFunction(changed, [name, before]);
  await settle(page);
}

function choose(page, name, file, content) {
  return give(page, name, async () => {
    const pressed = control(page, name).getByRole("button").click();
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), pressed]);
    await chooser.setFiles({ name: file, mimeType: "text/plain", buffer: Buffer.from(content) });
  });
}

/** Asserts that the figure's CG run is that of cgviz.solve on the same text. */
async function assertSolves(page, a, b) {
  const { cg } = await runs(page);
  const solved = await page.evaluate((problem) => cgviz.solve({ ...problem, method: "cg" }), { a, b });
  assert.deepEqual([await alerts(page), cg.stop, cg.steps], [[], "converged", solved.steps]);
  assertNear(cg.residual[0] / solved.residual[0], 1, 1e-12);
}

test("a small file becomes the attribute's text, whatever its encoding, and so fits a link", async () => {
  const page = await openFigure(SPECTRUM, CLIPBOARD);
  for (const [n, encode] of [
    [20, (text) => text],
    [21, (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    [22, gzipSync],
  ]) {
    await choose(page, "a", "small.mtx", encode(market(n)));
    assert.equal(await field(page, "a").inputValue(), market(n));
    await assertSolves(page, market(n));
  }
  const link = await copied(page, () => share(page, "link"));
  assert.equal(new URLSearchParams(link.split("#")[1]).get("a"), market(22));
});

test("a large file can be chosen, packed, dropped or pasted", async () => {
  const page = await openFigure(SPECTRUM, CLIPBOARD);
  await choose(page, "a", "large.mtx", market(4000));
  await assertSolves(page, market(4000));
  await choose(page, "a", "large.mtx.gz", gzipSync(market(4100)));
  await assertSolves(page, market(4100));
  await give(page, "a", async () => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.mtx"));
      return transfer;
    }, market(4200));
    await page.locator("canvas").first().dispatchEvent("drop", { dataTransfer });
  });
  await assertSolves(page, market(4200));
  await give(page, "a", () => paste(page, "a", market(4300)));
  await assertSolves(page, market(4300));
  assert.equal(await field(page, "a").inputValue(), "");
  await give(page, "a", () => field(page, "a").fill("3 2; 2 6"));
  await assertSolves(page, "3 2; 2 6");
});

test("A and b can be two large files, even of one name", async () => {
  const [page, b] = [await openFigure(SPECTRUM), "1.00000000000000\n".repeat(4000)];
  await choose(page, "a", "data.txt", market(4000));
  await choose(page, "b", "data.txt", b);
  await assertSolves(page, market(4000), b);
});

test("a bad file is named with its cause, and the last good one goes on being used", async () => {
  const page = await openFigure(SPECTRUM);
  await choose(page, "a", "matrix.mtx", market(4000));
  const picture = await svg(page);
  for (const [content, cause] of [
    [market(4000).replace("\n7 7 4", "\n0 7 4"), /[Ll]ine 14/],
    [gzipSync(market(4000)).subarray(0, 5000), /\w+ \w+/],
    [Buffer.from("PK\x03\x04\0\0\0\0"), /\w+ \w+/],
    ["", /\w+ \w+/],
  ]) {
    await choose(page, "a", "matrix.mtx", content);
    assert.match(await control(page, "a").getByRole("alert").textContent(), cause);
    assert.equal(await svg(page), picture);
  }
  await set(page, { methods: "cg sd" });
  await page.waitForFunction(() => document.querySelector("cg-viz").runs.sd?.stop === "converged");
  assert.equal((await alerts(page)).length, 1);
});

test("a large file outlives a reload, is refused by a link, and is kept by saved HTML", async () => {
  const name = '<img src=x onerror="throw 1"> $x$ %1.mtx';
  const page = await openPage("scene=spectrum&open=problem+share");
  await choose(page, "a", name, gzipSync(market(4000)));
  assert.equal(await field(page, "a").getAttribute("placeholder"), word("file.held", name));
  const results = await runs(page);
  await page.reload();
  await page.evaluate(() => document.querySelector("cg-viz").ready);
  await settle(page);
  assert.deepEqual(await runs(page), results);

  await share(page, "link");
  await page.getByText(word("share.too-large")).waitFor();
  const copy = await openHost(String((await saved(page, "html")).bytes));
  await settle(copy);
  assert.deepEqual([await runs(copy), await alerts(copy)], [results, []]);

  const elsewhere = await openPage(new URL(page.url()).hash);
  assert.deepEqual(await alerts(elsewhere), [word("file.missing", name)]);
  assert.ok((await alerts(elsewhere))[0].includes(name));
  assert.equal(await elsewhere.locator("cg-viz img").count(), 0);
});

test("LIBSVM and CSV files of the same samples give the same fit, and three labels are refused", async () => {
  const page = await openFigure('scene="logistic" open="problem" methods="cg-pr" m="50" n="3"');
  const samples = Array.from({ length: 2000 }, (_, i) => [
    Math.sin(i),
    Math.cos(3 * i),
    i % 3 && Math.sin(i) > 0 ? 1 : -1,
  ]);
  const libsvm = samples.map(([x, y, label]) => `${label} 1:${x} 2:${y}\n`).join("");
  const { x } = await page.evaluate((data) => cgviz.minimize({ data, mu: 1, method: "newton" }), libsvm);
  for (const content of [libsvm, `x,y,label\r\n${samples.join("\r\n")}`]) {
    await choose(page, "data", "samples.txt", content);
    assert.deepEqual(await alerts(page), []);
    assertNear((await runs(page))["cg-pr"].x, x, 1e-6);
  }
  const picture = await svg(page);
  await choose(page, "data", "samples.txt", `${libsvm}7 1:0 2:0\n`);
  assert.match(await control(page, "data").getByRole("alert").textContent(), /label/);
  assert.equal(await svg(page), picture);
});

test("the label is picked from the columns with two values, until other data comes", async () => {
  const page = await openFigure('scene="logistic" open="problem" methods="cg-pr" m="50" n="3"');
  const data = "survived,age,sex\n0,2.2,1\n1,3.8,0\n1,NA,0\n1,2.6,1\n0,3.5,0\n";
  await choose(page, "data", "passengers.csv", data);
  const menu = control(page, "label").locator("select");
  assert.deepEqual(await menu.locator("option:enabled").allTextContents(), ["sex", "survived"]);
  const shown = () => menu.locator("option:checked").textContent();
  assert.equal(await shown(), "sex");
  await menu.selectOption("survived");
  await settle(page);
  assert.equal(await attribute(page, "label"), "survived");
  assert.equal(await shown(), "survived");
  const { x } = await page.evaluate((data) => cgviz.minimize({ data, label: "survived", mu: 1 }), data);
  assertNear((await runs(page))["cg-pr"].x, x, 1e-5);
  await choose(page, "data", "other.csv", "a,ill\n1,no\n2,yes\n");
  assert.deepEqual([await alerts(page), await shown()], [[], "ill"]);
});
