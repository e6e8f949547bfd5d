// Content security policies, and frames with no rights of their own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DIST } from "../../scripts/lib/paths.mjs";
import { assertNear, openFigure, svg } from "./figure.mjs";
import { centre, dragByMouse, handle, openHost, takeErrors } from "./support.mjs";

const under = (policy, body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>
<meta http-equiv="Content-Security-Policy" content="${policy}"><script src="cgviz.js"></script>${body}`;

const quoted = (html) => html.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

test("without 'wasm-unsafe-eval' the fallback stays, with a message that names it", async () => {
  const body = '<cg-viz><p>The zigzag.</p></cg-viz><cg-viz lang="ru"></cg-viz>';
  const page = await openHost(under("script-src file:", body), { ready: false });
  assert.match(await page.getByRole("alert").first().textContent(), /needs WebAssembly.*wasm-unsafe-eval/);
  assert.match(await page.locator("[lang=ru]").getByRole("alert").textContent(), /нужен WebAssembly/);
  assert.ok(await page.getByText("The zigzag.").isVisible());
  await assert.rejects(
    page.evaluate(() => document.querySelector("cg-viz").ready),
    /wasm-unsafe-eval/,
  );
  assert.deepEqual(
    takeErrors(page).filter((error) => !/Content.Security.Policy/i.test(error)),
    [],
  );
});

test("a policy that allows only the script and WebAssembly changes nothing, not even a matrix's layout", async () => {
  const attributes = 'scene="whitening" open="problem"';
  const free = await openFigure(attributes);
  const policy = "default-src 'none'; style-src 'none'; script-src file: 'wasm-unsafe-eval'";
  const strict = await openHost(under(policy, `<cg-viz ${attributes}></cg-viz>`));
  assert.equal(await svg(strict), await svg(free));
  const sizes = (page) =>
    page.locator("mtable").evaluateAll((all) => all.map((one) => [one.clientWidth, one.clientHeight]));
  assert.ok((await sizes(free)).length > 0);
  assert.deepEqual(await sizes(strict), await sizes(free));
  await dragByMouse(strict, "axis0", { dx: 20 });
});

const built = (name) => readFileSync(join(DIST, name), "utf8");

for (const [name, attributes] of Object.entries({
  "the page in a sandboxed frame": 'sandbox="allow-scripts" src="index.html#embed=true&x0=-3+1"',
  "the page as srcdoc": `srcdoc="${quoted(built("index.html"))}"`,
  "an element in sandboxed srcdoc": `sandbox="allow-scripts" srcdoc="${quoted(`<cg-viz></cg-viz><script>${built("cgviz.js")}</script>`)}"`,
})) {
  test(`${name} starts and drags`, async () => {
    const page = await openHost(`<iframe title="Figure" width="1100" height="850" ${attributes}></iframe>`);
    const [x0, address] = [handle(page.frameLocator("iframe"), "x0"), page.url()];
    const { to } = await dragByMouse(page, x0, { dx: 50, dy: -30 });
    await page.frames()[1].waitForFunction(() => document.querySelector("cg-viz").hasAttribute("x0"));
    await page.frames()[1].evaluate(() => void document.querySelector("cg-viz").toSVG());
    assertNear(await centre(x0), to, 2.5);
    assert.equal(page.url(), address);
  });
}
