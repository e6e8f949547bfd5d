// What a page can ask of the elements, against its listing in api/.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkListing } from "../../scripts/lib/listing.mjs";
import { DIST } from "../../scripts/lib/paths.mjs";
import { openFigure } from "./figure.mjs";

/** As `init`: notes each element that is defined. */
function noteDefinitions() {
  const define = customElements.define.bind(customElements);
  globalThis.tags = [];
  customElements.define = (tag, ...rest) => {
    globalThis.tags.push(tag);
    define(tag, ...rest);
  };
}

/** Runs in the page, where a figure that has started shows whatever it has gained by starting. */
function surface() {
  const ofThePlatform = /^(constructor|length|name|prototype|observedAttributes|\w+Callback)$/;
  return globalThis.tags.flatMap((tag) => {
    const element = document.querySelector(tag) ?? document.body.appendChild(document.createElement(tag));
    const members = (holder, end) =>
      holder === end
        ? []
        : [
            ...Object.entries(Object.getOwnPropertyDescriptors(holder)),
            ...members(Object.getPrototypeOf(holder), end),
          ];
    const kind = ({ value, get, set }) =>
      typeof value === "function" ? "method" : get && !set ? "read-only property" : "property";
    const items = [
      ...members(element, HTMLElement.prototype).map(([name, member]) => [kind(member), name]),
      ...members(element.constructor, HTMLElement).map(([name]) => ["static", name]),
    ].filter(([, name]) => !ofThePlatform.test(name));
    for (const name of element.constructor.observedAttributes ?? []) items.push(["attribute", name]);
    for (const { part } of element.shadowRoot.querySelectorAll("[part]"))
      items.push(...[...part].map((name) => ["part", name]));
    return [tag, ...items.map((item) => [tag, ...item].join(" "))];
  });
}

test("the elements have exactly the members, attributes, parts and events that are listed", async () => {
  const page = await openFigure("", { init: noteDefinitions });
  // No one visit brings about every event, so they are read from the script.
  const made = readFileSync(join(DIST, "cgviz.js"), "utf8").matchAll(/\bnew \w*Event\(([^,)]*)/g);
  const events = [...made].map(([, type]) => `event ${JSON.parse(type)}`);
  const items = [...(await page.evaluate(surface)), ...events];
  checkListing("api/element.txt", items, "node --test tests/browser/surface.test.mjs");
});
