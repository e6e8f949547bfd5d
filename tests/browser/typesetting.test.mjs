// Mathematics as the browser sets it: the bundled font, growing brackets, wrapping, and names.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openFigure, set, svg, unfold } from "./figure.mjs";
import { dragByMouse, openHost, PHONE } from "./support.mjs";

const tex = String.raw;
const STRICT = "default-src 'none'; script-src file: 'wasm-unsafe-eval'";

const boxes = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

test("under a policy that forbids fonts, every symbol is set in the bundled one", async () => {
  const caption = tex`\(\sqrt{\kappa} \le \|\nabla f(x^*)\|_A \ne \sum \langle \hat h, \Lambda^\top \rangle \in \mathbb R\)`;
  const page = await openHost(`<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>
<meta http-equiv="Content-Security-Policy" content="${STRICT}"><script src="cgviz.js"></script>
<cg-viz scene="directions" open="facts" caption="${caption}"></cg-viz>`);
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument", { depth: -1, pierce: true });
  const within = (node) => [node, ...[...(node.children ?? []), ...(node.shadowRoots ?? [])].flatMap(within)];
  const tokens = within(root).filter(({ localName }) => /^m[ion]$/.test(localName));
  const used = await Promise.all(
    tokens.map(({ nodeId }) => session.send("CSS.getPlatformFontsForNode", { nodeId })),
  );
  const fonts = used.flatMap(({ fonts }) => fonts);
  assert.ok(fonts.length > 100);
  assert.deepEqual(
    fonts.filter((font) => !font.isCustomFont),
    [],
  );
  // A root sign is not text, and without its glyph it silently takes no room.
  const [[sign], [under]] = [await boxes(page, "msqrt"), await boxes(page, "msqrt > mi")];
  assert.ok(under.left - sign.left > under.width / 2);
});

test("the very first picture has the read-outs' font", async () => {
  const init = () => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    globalThis.painted = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      globalThis.painted.push(`${text} ${this.font}`);
      fillText.call(this, text, ...place);
    };
  };
  const painted = await (await openFigure("", { init })).evaluate(() => globalThis.painted);
  assert.match(
    painted.find((run) => /^(x|𝑥) /u.test(run)),
    /^𝑥 [\d.]+px cgviz-math/u,
  );
});

test("where fonts are refused, the figure starts with ordinary letters", async () => {
  const init = () => {
    FontFace.prototype.load = () => Promise.reject(new Error("refused"));
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text === "x") globalThis.font = this.font;
      fillText.call(this, text, ...place);
    };
  };
  assert.match(await (await openFigure("", { init })).evaluate(() => globalThis.font), /^italic/);
});

test("indices stack, and brackets grow to the height of a matrix", async () => {
  const page = await openFigure(tex`caption="\(d_k^2 \begin{pmatrix}1\\2\\3\\4\\5\end{pmatrix}\)"`);
  const [, index, exponent] = await boxes(page, "figcaption msubsup > *");
  assert.ok(Math.abs(index.left - exponent.left) < 2 && exponent.bottom <= index.top);
  const [[table], brackets] = [await boxes(page, "figcaption mtable"), await boxes(page, "figcaption mo")];
  assert.equal(brackets.length, 2);
  for (const { height } of brackets) assert.ok(Math.abs(height / table.height - 1) < 0.15);
});

test("a long formula wraps on a phone, and reads rightwards in Persian", async () => {
  const sum = Array.from({ length: 20 }, (_, i) => `x_{${i}}`).join("+");
  const page = await openFigure(tex`lang="fa" caption="مجموع \(${sum}\) است"`, PHONE);
  const terms = await boxes(page, "figcaption msub");
  assert.ok(terms.every(({ left, right }) => left >= 0 && right <= PHONE.viewport.width));
  assert.ok(terms[0].left < terms[1].left && terms[0].bottom < terms[19].top);
  assert.equal(await page.locator("figcaption").evaluate((one) => getComputedStyle(one).direction), "rtl");
});

test("a caption's mathematics reaches the SVG, and its dollars and mistakes stay as typed", async () => {
  const page = await openFigure();
  await set(page, { caption: tex`$5 <i>for</i> \(\alpha_0\), \(\oops\)` });
  const shown = tex`$5 <i>for</i> α0, \(\oops\) (\oops is not a known command)`;
  assert.equal(await page.locator("figcaption").textContent(), shown);
  assert.match(await svg(page), /<title>\$5 &lt;i&gt;for&lt;\/i&gt; α₀,.*font-style="italic"[^>]*>α</s);
});

test("every field is named for a screen reader, also when its label is only mathematics", async () => {
  const page = await openFigure('scene="whitening"');
  await unfold(page);
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const names = nodes.filter(({ role }) => role?.value === "textbox").map(({ name }) => name.value.trim());
  assert.ok(names.includes("x₀") && !names.includes(""), `${names}`);
});

test("after a drag the read-outs are those of a figure that was opened there", async () => {
  const page = await openFigure('scene="whitening"');
  const said = (page) => page.locator(".readout, .summary").allTextContents();
  const before = await said(page);
  await dragByMouse(page, "u", { dx: -70, dy: 45, steps: 20 });
  const fresh = await openHost(await page.locator("cg-viz").evaluate((figure) => figure.outerHTML));
  assert.notDeepEqual(await said(page), before);
  assert.deepEqual(await said(page), await said(fresh));
});
