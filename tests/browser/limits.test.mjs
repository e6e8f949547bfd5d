// The limits of links, tours and attributes in docs/links.md, each from both sides.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  alerts,
  attribute,
  CLIPBOARD,
  control,
  copied,
  field,
  openFigure,
  paste,
  reaches,
  set,
  settle,
  share,
  word,
} from "./figure.mjs";
import { openPage } from "./support.mjs";

const SPECTRUM = 'scene="spectrum" open="problem share" methods="cg"';

/** A matrix in a text of this length. */
const padded = (length) => "3 2; 2 6\n#".padEnd(length, "x");

/** A tour of `count` stops, padded to `length` characters. */
function tour(count, length = 0) {
  const stops = Array(count).fill({ attributes: { x0: "1 4" } });
  return `${JSON.stringify({ format: "cgviz-tour", version: 1, stops })
    .slice(0, -1)
    .padEnd(length - 1)}}`;
}

test("a field shows 20,000 characters, and a file of 50,000 bytes becomes the attribute", async () => {
  const page = await openFigure(SPECTRUM, CLIPBOARD);
  const choose = (length) =>
    control(page, "a")
      .locator("[type=file]")
      .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(padded(length)) });
  for (const length of [20_000, 20_001]) {
    await paste(page, "a", padded(length));
    await reaches(page, "a", padded(length));
    await settle(page);
    assert.equal((await field(page, "a").inputValue()).length, length > 20_000 ? 0 : length);
  }
  await choose(50_000);
  await reaches(page, "a", padded(50_000));
  await choose(50_001);
  await reaches(page, "a", "file:a.txt");
  assert.deepEqual(await alerts(page), []);
});

test("a fragment of 60,000 characters is copied", async () => {
  const page = await openFigure(SPECTRUM, CLIPBOARD);
  const fragment = async () => (await copied(page, () => share(page, "link"))).split("#")[1];
  await set(page, { a: padded(100) });
  const longest = 100 + 60_000 - (await fragment()).length;
  await set(page, { a: padded(longest) });
  assert.equal((await fragment()).length, 60_000);
  await set(page, { a: padded(longest + 1) });
  await share(page, "link");
  await page.getByText(word("share.too-large")).waitFor();
});

test("a tour has 200 stops and 5,000,000 characters", async () => {
  const page = await openPage();
  const open = (text) =>
    page
      .locator(".builder [type=file]")
      .setInputFiles({ name: "tour.json", mimeType: "application/json", buffer: Buffer.from(text) });
  for (const [count, last, past] of [
    [200, tour(200), tour(201)],
    [3, tour(3, 5_000_000), tour(3, 5_000_001)],
  ]) {
    await open(past);
    await page.getByText(word("tour.unreadable", "200", "20")).waitFor();
    await open(last);
    await page.getByText(`1 / ${count}`, { exact: true }).waitFor();
    assert.deepEqual(
      [await attribute(page, "x0"), await page.locator(".notice").first().textContent()],
      ["1 4", ""],
    );
  }
});

test("a stop has 20 beats", async () => {
  const withBeats = (count) => {
    const stop = { attributes: { x0: "1 4" }, beats: Array(count - 1).fill({ attributes: {} }) };
    return `tour=own&stops=${encodeURIComponent(JSON.stringify({ format: "cgviz-tour", stops: [stop] }))}`;
  };
  assert.equal(await (await openPage(withBeats(20))).locator(".beats i").count(), 20);
  const refused = await openPage(withBeats(21));
  assert.equal(await refused.locator("main > .notice").textContent(), word("tour.unreadable", "200", "20"));
});
