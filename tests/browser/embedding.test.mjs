// Figures as guests in an author's page.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  attribute,
  countFrames,
  field,
  frames,
  framesAsked,
  openFigure,
  pixels,
  set,
  settle,
  stage,
  svg,
} from "./figure.mjs";
import { dragByMouse, handle, openHost } from "./support.mjs";

const TWENTY = "<p>Some words.</p><cg-viz><p>A figure of descent.</p></cg-viz>".repeat(20);

const started = (page) =>
  page.locator("cg-viz").evaluateAll((all) => all.map((figure) => "cg" in figure.runs));

/** Waits until the figure's paper, in the DOM and on the canvas alike, is light or dark. */
function turns(page, shade) {
  return page.waitForFunction((dark) => {
    const root = document.querySelector("cg-viz").shadowRoot;
    const behind = getComputedStyle(root.querySelector("figure")).backgroundColor.match(/\d+/g)[1];
    const painted = root.querySelector("canvas").getContext("2d").getImageData(12, 12, 1, 1).data[1];
    return behind < 100 === dark && painted < 100 === dark;
  }, shade === "dark");
}

test("twenty figures share one module, and each starts only when it comes near", async () => {
  const init = () => {
    globalThis.calls = [];
    for (const name of ["compile", "instantiate"]) {
      const real = WebAssembly[name];
      WebAssembly[name] = (...values) => {
        globalThis.calls.push(name);
        return real(...values);
      };
    }
  };
  const page = await openHost(TWENTY, { init });
  await frames(page);
  assert.deepEqual((await started(page)).slice(4), Array(16).fill(false));
  assert.ok(await page.getByText("A figure of descent.").last().isVisible(), "the fallback shows until then");
  assert.ok(!(await page.getByText("A figure of descent.").first().isVisible()));
  for (const figure of await page.locator("cg-viz").all()) {
    await figure.evaluate((figure) => figure.scrollIntoView());
    await figure.locator("canvas").first().waitFor();
  }
  assert.deepEqual(await started(page), Array(20).fill(true));
  const calls = await page.evaluate(() => globalThis.calls);
  assert.deepEqual(calls, ["compile", "instantiate"], "nothing is compiled or started twice");
});

test("a playing figure stops while it is hidden or scrolled away, and then goes on", async () => {
  const host =
    '<cg-viz autoplay methods="gd" stepsize="1e-4" maxiter="10000"></cg-viz><div style="height:500vh">';
  const page = await openHost(host, { init: countFrames });
  const hide = (hidden) =>
    page.locator("cg-viz").evaluate((figure, hidden) => figure.toggleAttribute("hidden", hidden), hidden);
  const scroll = (away) => page.evaluate((away) => scrollTo(0, away ? 3000 : 0), away);
  for (const leave of [hide, scroll]) {
    await leave(true);
    assert.equal(await framesAsked(page), 0);
    const step = await attribute(page, "step");
    await leave(false);
    await page.waitForFunction((step) => document.querySelector("cg-viz").getAttribute("step") > +step, step);
  }
});

test("the host's styles do not reach in, and the figure adds nothing to the host", async () => {
  const picture = await svg(await openFigure());
  const rules =
    "canvas,button,p,figure{display:none!important} cg-viz{font:italic 40px/3 serif;letter-spacing:9px}";
  const page = await openHost(`<style>${rules}</style><main><cg-viz></cg-viz></main>`);
  const host = () =>
    page.evaluate(() => [
      location.href,
      history.length,
      history.state,
      localStorage.length,
      document.querySelectorAll("*").length,
      document.adoptedStyleSheets.length,
    ]);
  const before = await host();
  assert.equal(await svg(page), picture);
  assert.equal(
    await page.locator("[part=summary]").evaluate((p) => getComputedStyle(p).letterSpacing),
    "normal",
  );
  await dragByMouse(page, "x0", { dx: 30 });
  await page.getByRole("button", { name: "Step back" }).click();
  await frames(page);
  assert.deepEqual(await host(), before);
  assert.equal(await page.evaluate(() => document.styleSheets.length), 1);
});

test("a figure keeps a useful width in a host that would shrink it to fit", async () => {
  const styles = ["display:flex", "display:flex;flex-direction:column;align-items:center", "float:left"];
  const page = await openHost(
    styles.map((style) => `<div style="${style}"><cg-viz></cg-viz></div>`).join(""),
  );
  for (const figure of await page.locator("cg-viz").all()) {
    const width = await figure.evaluate((figure) => figure.ready.then(() => figure.offsetWidth));
    assert.ok(width > 600 && width <= 1280, `${width} px wide`);
  }
});

test("keys that the figure uses are kept from the host, and a clicker's get through", async () => {
  const page = await openFigure('open="problem" step="3"');
  const heard = await page.evaluateHandle(() => {
    const heard = [];
    document.addEventListener("keydown", ({ key }) => heard.push(key));
    return heard;
  });
  const playhead = page.getByRole("slider", { name: "Playhead" });
  await field(page, "b").pressSequentially("s /?");
  await handle(page, "x0").press("ArrowRight");
  await playhead.press("ArrowRight");
  await playhead.press("PageDown");
  await handle(page, "x0").press("PageUp");
  assert.equal(await page.evaluate(() => document.activeElement.localName), "body");
  await handle(page, "x0").press("n");
  await field(page, "b").press("Escape");
  assert.deepEqual(await heard.jsonValue(), ["PageDown", "PageUp", "n", "Escape"]);
  assert.equal(await attribute(page, "step"), "4");
  assert.equal(await attribute(page, "data-prevent-swipe"), "");
});

test("the figure follows the host's dark mode, also when that changed while it was hidden", async () => {
  const rules = ":root{color-scheme:light dark} .slate{color:#ddd;background:#222}";
  const page = await openHost(`<style>${rules}</style><cg-viz></cg-viz>`);
  await turns(page, "light");
  await page.emulateMedia({ colorScheme: "dark" });
  await turns(page, "dark");
  await set(page, { theme: "light" });
  await turns(page, "light");
  await set(page, { theme: null });
  await page.emulateMedia({ colorScheme: "light" });
  await set(page, { hidden: "" });
  await page.evaluate(() => document.body.classList.add("slate"));
  await set(page, { hidden: null });
  await turns(page, "dark");
});

test("CSS variables set the colours, the type and the height, and are live", async () => {
  const page = await openFigure();
  const before = await pixels(page);
  await page.addStyleTag({ content: "main{--cg-cg:light-dark(rebeccapurple,pink)}" });
  await page.waitForFunction(
    (before) => document.querySelector("cg-viz").shadowRoot.querySelector("canvas").toDataURL() !== before,
    before,
  );
  assert.match(await svg(page), /#663399/);
  await page.addStyleTag({ content: "main{--cg-height:300px;--cg-font-size:30px}" });
  await settle(page);
  assert.equal((await stage(page).boundingBox()).height, 300);
  assert.equal(await page.locator("figure").evaluate((figure) => getComputedStyle(figure).fontSize), "30px");
});

test("the figure takes the language of the element around it, even through a shadow root", async () => {
  const page = await openHost('<div lang="ru"></div>');
  await page.evaluate(() => {
    const figure = document.createElement("cg-viz");
    document.querySelector("div").attachShadow({ mode: "open" }).append(figure);
    return figure.ready;
  });
  assert.equal(await page.locator("figure").getAttribute("lang"), "ru");
  await page.evaluate(() => document.querySelector("div").setAttribute("lang", "fa-IR"));
  await page.locator("figure[lang=fa][dir=rtl]").waitFor();
});

test("printing draws every figure, seen or not, in its true shape and without controls", async () => {
  const page = await openHost(`<cg-viz></cg-viz><div style="height:400vh"></div><cg-viz x0="1 4"></cg-viz>`);
  await page.evaluate(() => {
    matchMedia("print").addEventListener("change", ({ matches }) => {
      const canvases = [...document.querySelectorAll("cg-viz")].map((one) =>
        one.shadowRoot.querySelector("canvas"),
      );
      if (matches) globalThis.stretches = canvases.map((canvas) => canvas.width / canvas.offsetWidth);
    });
  });
  await page.pdf();
  assertNear(await page.evaluate(() => globalThis.stretches), [1, 1], 0.01);
  await page.emulateMedia({ media: "print" });
  assert.equal(
    await page.locator("cg-viz :is(button, input, select, summary)").filter({ visible: true }).count(),
    0,
  );
});
