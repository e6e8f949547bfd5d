// Seeded mutations of links and tours, for the page's half of reading them. fuzz/ has the crate's half.
//
// LINK_COUNT=5000 makes it a longer hunt.

import assert from "node:assert/strict";
import { test } from "node:test";
import { core, SCENES, settle } from "./figure.mjs";
import { openPage } from "./support.mjs";

const COUNT = Number(process.env.LINK_COUNT ?? 30);
const QUICK = SCENES.filter((scene) => !["spectrum", "logistic"].includes(scene));
const MARKUP = '<img src=x onerror="throw 1">';
const KEYS = ["version", "embed", "present", "tour", "stop", "stops", "scene", "lang", "theme", "caption"];
const STRANGERS = ["onclick", "style", "__proto__", "a b", ""];
const TEXTS = [
  ...["", "true", "own", "lecture", "2", "-1", "1.5", "1e999", "NaN", "fa", "constructor", " newton "],
  ...[MARKUP, '"]\\', "\0", "\u00011", "file:x", "data:;base64,!", "x".repeat(20_001)],
];
const JUNK = [null, 7, true, "text", [], [null], {}, { length: 1 }, { toString: 1 }];
const PIECES = ["%", "%00", "%ED%A0%80", "%FF", "&", "=", "#", "+", "%22", "%5B", "%7D"];

let seed = 1;
function below(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}
const pick = (all) => all[below(all.length)];
/** Mostly the value, and sometimes JSON of another type. */
const spoilt = (value) => (below(12) ? value : pick(JUNK));

function pairs() {
  const scene = pick(QUICK);
  const names = [KEYS, KEYS, STRANGERS, core.attributes(scene)];
  const some = Array.from({ length: below(4) }, () => [pick(pick(names)), pick(TEXTS)]);
  return below(2) ? [["scene", scene], ...some] : some;
}

function link() {
  const stop = () => ({
    words: spoilt(pick([MARKUP, "Words"])),
    attributes: spoilt(Object.fromEntries(pairs().map(([name, text]) => [name, spoilt(text)]))),
  });
  const stops = spoilt(Array.from({ length: below(4) }, () => spoilt(stop())));
  const tour = {
    tour: pick(["own", "own", "lecture"]),
    stop: pick(TEXTS.slice(0, 9)),
    stops: JSON.stringify(spoilt({ format: "cgviz-tour", version: 1, stops })),
  };
  const text = String(new URLSearchParams([...(below(3) ? Object.entries(tour) : []), ...pairs()]));
  const at = below(text.length + 1);
  return below(3) ? text : text.slice(0, at) + pick(PIECES) + text.slice(at + below(8));
}

/** Runs in the page: goes to a link and one stop further, and tells what the page then holds. */
async function follow(link) {
  const frame = () => new Promise(requestAnimationFrame);
  const figure = document.querySelector("cg-viz");
  location.assign(`#${link}`);
  await frame();
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  await frame();
  return {
    names: figure.getAttributeNames(),
    images: [document, figure.shadowRoot].flatMap((root) => [...root.querySelectorAll("img")]).length,
    count: document.querySelector(".tour:not([hidden]) .count")?.textContent ?? "1 / 1",
  };
}

test("no mutated link or tour throws, inserts markup, or keeps the next link from working", async () => {
  const page = await openPage("", { reducedMotion: "reduce" });
  const picture = () => page.evaluate(() => document.querySelector("cg-viz").toSVG());
  const usual = await picture();
  for (let i = 0; i < COUNT; i++) {
    const text = link();
    const { names, images, count } = await page.evaluate(follow, text);
    const [stop, stops] = count.split("/").map(Number);
    const sound = images === 0 && !names.some((name) => STRANGERS.includes(name));
    assert.ok(sound && Number.isInteger(stop) && stop >= 1 && stop <= stops, `${names} ${count} ${text}`);
  }
  await page.evaluate(() => location.assign("#scene=descent"));
  await settle(page);
  assert.equal(await picture(), usual);
});
