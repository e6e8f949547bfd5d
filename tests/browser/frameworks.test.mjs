// The element under React, Vue, jsdom and Trusted Types, and moved between documents.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";
import { attribute, openFigure, pixels, reaches, runs, settle } from "./figure.mjs";
import { dragByMouse, hostFile, openHost, takeErrors } from "./support.mjs";

async function openApp(name, contents) {
  const define = { "process.env.NODE_ENV": '"production"' };
  hostFile(
    name,
    buildSync({ stdin: { contents, resolveDir: ROOT, loader: "jsx" }, bundle: true, write: false, define })
      .outputFiles[0].text,
  );
  const page = await openHost(`<div id="app"></div><script src="${name}"></script>`);
  await page.locator("cg-viz canvas").first().waitFor();
  return page;
}

test("React passes arrays and false, and can hold the start in its own state", async () => {
  const page = await openApp(
    "react.js",
    `import React from "react"; import { createRoot } from "react-dom/client";
    function App() {
      const [x0, setX0] = React.useState([1, 4]);
      return <><output>{String(x0)}</output><button onClick={() => setX0([-2, -2])}>Set</button>
        <cg-viz a={[[3, 2], [2, 6]]} x0={x0} details={false} oninput={(event) => setX0(event.target.x0)} /></>;
    }
    createRoot(document.querySelector("#app")).render(<App />);`,
  );
  assert.deepEqual([await attribute(page, "a"), await attribute(page, "details")], ["3 2; 2 6", "false"]);
  await dragByMouse(page, "x0", { dx: 40 });
  assert.equal(await page.locator("output").textContent(), await attribute(page, "x0"));
  await page.getByRole("button", { name: "Set", exact: true }).click();
  await reaches(page, "x0", "-2 -2");
});

test("Vue binds a matrix, and a bare switch is on", async () => {
  const page = await openApp(
    "vue.js",
    `import { createApp } from "vue/dist/vue.esm-browser.prod.js";
    const app = createApp({ template: '<cg-viz :a="[[3,2],[2,6]]" :b="[2,-8]" :details="false" overlay methods="cg" />' });
    app.config.compilerOptions.isCustomElement = (tag) => tag === "cg-viz";
    app.mount("#app");`,
  );
  assert.deepEqual((await runs(page)).cg.x.map(Math.round), [2, -2]);
  assert.deepEqual([await attribute(page, "details"), await attribute(page, "overlay")], ["false", ""]);
});

test("in jsdom the script loads, and the element has its properties and its fallback", () => {
  const { window } = new JSDOM("<cg-viz>A figure.</cg-viz><cg-link for=x>words</cg-link>", {
    runScripts: "outside-only",
  });
  const errors = [];
  window.addEventListener("error", ({ message }) => errors.push(message));
  window.eval(readFileSync(join(DIST, "cgviz.js"), "utf8"));
  const figure = window.document.querySelector("cg-viz");
  figure.x0 = [2, 1];
  assert.deepEqual([figure.getAttribute("x0"), figure.textContent, errors], ["2 1", "A figure.", []]);
  window.close();
});

const guarded = (policy, figure) =>
  `<!doctype html><meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script';${policy}"><script src="cgviz.js"></script>${figure}`;

test("under Trusted Types a figure draws and has its worker, or says which policy to allow", async () => {
  const page = await openHost(
    guarded("trusted-types cgviz", '<cg-viz scene="logistic" maxiter="20"></cg-viz>'),
  );
  await settle(page);
  assert.match(await page.locator("[part=summary]").textContent(), /1000/);
  assert.equal(page.workers().length, 1);

  const refused = await openHost(guarded("trusted-types other", "<cg-viz></cg-viz>"), { ready: false });
  await assert.rejects(
    refused.locator("cg-viz").evaluate((figure) => figure.ready),
    /must allow “cgviz”/,
  );
  assert.ok(takeErrors(refused).every((error) => /Trusted/.test(error)));
});

test("moved into another document, a figure keeps its styles and still follows its attributes", async () => {
  const page = await openHost('<cg-viz controls="play"></cg-viz><iframe width="900" height="700"></iframe>');
  const before = await pixels(page);
  await page.evaluate(() => {
    const figure = document.querySelector("cg-viz");
    document.querySelector("iframe").contentDocument.body.append(figure);
    figure.x0 = [1, 4];
  });
  const inner = page.frameLocator("iframe");
  await inner.locator('[data-handle=x0][aria-label$="1 4"]').waitFor();
  const canvas = inner.locator("canvas").first();
  assert.equal(await canvas.evaluate((canvas) => getComputedStyle(canvas).position), "absolute");
  assert.notEqual(await canvas.evaluate((canvas) => canvas.toDataURL()), before);
});

test("a near miss of an attribute's name gets one warning in the console", async () => {
  const page = await openFigure('class="wide" data-step="1"');
  const warned = page.waitForEvent("console");
  await page.locator("cg-viz").evaluate((figure) => figure.setAttribute("methds", "cg"));
  assert.match((await warned).text(), /no attribute "methds". Did you mean "methods"\?/);
});
