// The Python widget's wheel, installed outside the checkout, in JupyterLab and marimo.

import assert from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { LOOPBACK, startService } from "../../scripts/hosts/service.mjs";
import { CACHE } from "../../scripts/lib/paths.mjs";
import { executable, run } from "../../scripts/lib/process.mjs";
import { buildWheel } from "../../scripts/python/index.mjs";
import { ensureVenv } from "../../scripts/setup/python.mjs";
import { handle, patience } from "../browser/support.mjs";
import { startLab } from "./lab.mjs";
import {
  assertArrowMoves,
  assertDrags,
  assertTypes,
  awaitTheme,
  copyExample,
  screenshot,
  visit,
} from "./support.mjs";

const cwd = copyExample("widget", {});
const PACKAGES = ["jupyterlab>=4.4,<5", "marimo", "anywidget", "scipy", "pandas", "sympy"];
const programs = await ensureVenv(join(CACHE, "hosts", "notebooks"), PACKAGES, "to test the widget");
const program = (name) => join(programs, executable(name));
const PYTHONPATH = join(cwd, ".site");
const install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-index", "--no-deps"];
run(program("python"), [...install, "--target", PYTHONPATH, await buildWheel()]);

const openNotebook = await startLab(program("jupyter-lab"), cwd, { PYTHONPATH });

/** Runs code in the notebook's kernel, and gives the value of an expression after it. */
async function python(page, code, expression = "None") {
  const reply = await page.evaluate(
    async ([code, value]) => {
      const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
      return (await kernel.requestExecute({ code, user_expressions: { value } }).done).content;
    },
    [code, `__import__("json").dumps(${expression}).encode().hex()`],
  );
  const result = reply.user_expressions?.value ?? reply;
  assert.equal(result.status, "ok", `${result.ename}: ${result.evalue}`);
  return JSON.parse(Buffer.from(result.data["text/plain"].slice(1, -1), "hex").toString());
}

/** Waits until an expression is true in the kernel. */
async function until(page, expression) {
  const deadline = Date.now() + 3 * patience();
  while (!(await python(page, "", `bool(${expression})`))) {
    assert.ok(Date.now() < deadline, `never true: ${expression}`);
    await sleep(200);
  }
}

/** Runs code in a new last cell. */
async function addCell({ page, command }, source) {
  await page.evaluate((source) => {
    const { model, content } = jupyterapp.shell.currentWidget;
    model.sharedModel.addCell({ cell_type: "code", source });
    content.deselectAll();
    content.activeCellIndex = model.cells.length - 1;
  }, source);
  await command("notebook:run-cell");
}

async function shown(figure) {
  await handle(figure, "x0").waitFor();
  return figure;
}

/** Waits until Python has the figure's own x₀ and runs, to the last bit. */
async function assertInStep(figure) {
  const { cg, sd } = await figure.evaluate((element) => element.runs);
  const page = figure.page();
  await until(page, `not figure.busy and figure.x0.tolist() == ${JSON.stringify(cg.path[0])}`);
  const held = `[figure.runs["cg"].path.tolist(), figure.runs["sd"].residual.tolist(), figure.runs["sd"].stop]`;
  assert.deepEqual(await python(page, "", held), [cg.path, sd.residual, sd.stop]);
}

const attributeIs = async (figure, name, text) =>
  figure
    .page()
    .waitForFunction(
      ([element, name, text]) => element.getAttribute(name) === text,
      [await figure.elementHandle(), name, text],
    );

test("the wheel has its types and the licence notices", () => {
  const files = readdirSync(PYTHONPATH, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  for (const end of ["cgviz_widget/py.typed", "licenses/LICENSE", "licenses/THIRD-PARTY-LICENSES.txt"]) {
    assert.ok(
      files.some((path) => path.endsWith(end)),
      end,
    );
  }
});

test("JupyterLab: drags reach Python, Python's values reach the figure, and both outlast a reload", async () => {
  const lab = await openNotebook("notes.ipynb");
  const { page, command } = lab;
  await command("notebook:run-all-cells");
  const figure = await shown(page.locator("cg-viz").first());
  await assertInStep(figure);
  await until(page, `np.allclose(figure.runs["cg"].x, np.linalg.solve(A, figure.b))`);

  await assertDrags(figure);
  await assertArrowMoves(figure);
  await assertInStep(figure);
  await page.getByText(/^From \[.*\], steepest descent takes \d+ steps\.$/).waitFor();
  await screenshot(page, "widget-jupyter");

  // Another attribute leaves the drag alone, and the same x₀ as before overrules it.
  const dragged = await figure.getAttribute("x0");
  await python(page, "figure.b = [1, 1]");
  await attributeIs(figure, "b", "1 1");
  assert.equal(await figure.getAttribute("x0"), dragged);
  await python(page, "figure.x0 = [-2, -2]");
  await attributeIs(figure, "x0", "-2 -2");
  await assertInStep(figure);

  // What only the figure can judge comes back as an error, which goes when it is mended.
  await python(page, "figure.b = [1, 2, 3]");
  await until(page, `any("3" in error for error in figure.errors)`);
  assert.equal(await python(page, "", "len(figure.runs)"), 0);
  await python(page, "figure.b = [2, -8]");
  await until(page, "not figure.errors and not figure.busy");

  await assertDrags(figure);
  await assertInStep(figure);
  await figure.getByRole("button", { name: /reset/i }).click();
  await until(page, "figure.x0.tolist() == [-2, -2]");

  await python(page, "figure.continuous_update = True");
  await handle(figure, "x0").hover();
  await page.mouse.down();
  const { x, y } = await handle(figure, "x0").boundingBox();
  await page.mouse.move(x + 70, y - 30, { steps: 3 });
  await until(page, "figure.x0[0] > -2");
  await page.mouse.up();
  await assertInStep(figure);

  const left = await figure.getAttribute("x0");
  await command("apputils:change-theme", { theme: "JupyterLab Dark" });
  await awaitTheme(figure, "dark");
  await command("docmanager:save");
  await page.reload();
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
  assert.equal(await (await shown(figure)).getAttribute("x0"), left);
  await screenshot(page, "widget-jupyter-dark");

  // A second view opens at the drag, follows the first, and is reset with it.
  await addCell(lab, "figure");
  const second = await shown(page.locator("cg-viz").nth(1));
  assert.equal(await second.getAttribute("x0"), left);
  await assertDrags(second);
  await attributeIs(figure, "x0", await second.getAttribute("x0"));
  await python(page, "figure.reset()");
  for (const view of [figure, second]) await attributeIs(view, "x0", "-2 -2");
});

test("JupyterLab: large problems go in, and their runs come out, seen or not", async () => {
  const lab = await openNotebook("notes.ipynb");
  const { page, command } = lab;
  await command("notebook:clear-all-cell-outputs");
  await addCell(
    lab,
    `import numpy as np, scipy.sparse as sp
from cgviz_widget import Figure
n = 200_000
A = sp.diags_array([-1.0, 4.0, -1.0], offsets=[-1, 0, 1], shape=(n, n))
b = np.random.default_rng(1).normal(size=n)
methods = ["gd", "sd", "heavy-ball", "nesterov", "cg", "pcg"]
big = Figure("spectrum", a=A, b=b, methods=methods, controls="minimal")
big`,
  );
  await until(page, "not big.busy");
  const solved = `[list(big.errors), big._runs["parts"] > 0, {m: bool(np.allclose(A @ run.x, b, atol=1e-6)) for m, run in big.runs.items()}]`;
  const all = Object.fromEntries((await python(page, "", "methods")).map((method) => [method, true]));
  assert.deepEqual(await python(page, "", solved), [[], true, all]);
  await page.locator("cg-viz").scrollIntoViewIfNeeded();
  await screenshot(page, "widget-jupyter-sparse");

  await command("launcher:create");
  await page.locator("cg-viz").waitFor({ state: "hidden" });
  await page.evaluate(() => {
    // The helpers above ask the current widget for its kernel.
    const notebook = [...jupyterapp.shell.widgets("main")].find((widget) => widget.sessionContext);
    jupyterapp.shell.currentWidget.sessionContext = notebook.sessionContext;
  });
  await python(
    page,
    `X = np.random.default_rng(2).normal(size=(400, 5)) * [1, 1, 1, 1, 0]
y = X[:, 0] + np.random.default_rng(3).normal(size=400) > 0
big.state = {"scene": "logistic", "data": (X, y), "mu": 0.1, "methods": "bfgs"}`,
  );
  await until(page, "not big.busy");
  const [errors, gradient] = await python(
    page,
    `w, s = big.runs["bfgs"].x, 2.0 * y - 1`,
    `[list(big.errors), float(np.abs(0.1 * w - X.T @ (s / (1 + np.exp(s * (X @ w)))) / 400).max())]`,
  );
  assert.deepEqual(errors, []);
  assert.ok(gradient < 1e-6, `the gradient at the answer is ${gradient}`);
});

test("JupyterLab: every scene reports, and its state can be assigned back", async () => {
  const lab = await openNotebook("notes.ipynb");
  const { page, command } = lab;
  await command("notebook:clear-all-cell-outputs");
  await addCell(
    lab,
    `import numpy as np, pandas as pd, sympy
from cgviz_widget import Figure
from cgviz_widget._scenes import SCENES
u, v = sympy.symbols("x y")
each = Figure()
each`,
  );
  const outcome = "[list(each.errors), {m: run.f.tolist() for m, run in each.runs.items()}]";
  const settled = async (code) => {
    await python(page, code);
    await until(page, "not each.busy");
    return python(page, "", outcome);
  };
  const states = (await python(page, "", "list(SCENES)")).map((scene) => `scene="${scene}"`);
  states.push(
    // The default b does not fit this A, and yet is in `state`.
    `scene="directions", a=sympy.Matrix([[4, 1, 0], [1, 3, sympy.Rational(1, 3)], [0, sympy.Rational(1, 3), 2]])`,
    `scene="nonlinear", f=sympy.exp(u) + (u - v) ** 2 + u**2 / 3`,
    `scene="logistic", data=pd.DataFrame({"p": [1, 2, 3, 4], "label": list("abab"), "q": [0.5, 1, 0, 2]})`,
  );
  for (const state of states) {
    const [errors, values] = await settled(`each.state = dict(${state})`);
    assert.deepEqual(errors, [], state);
    assert.ok(Object.keys(values).length > 0 || state.includes("gram-schmidt"), state);
    assert.deepEqual(await settled("each.state = each.state"), [[], values], state);
  }

  await settled(`each.state = dict(scene="directions", a=[[3, 2], [2, 6]], b=[2, -8], x0=[-2, -2])`);
  assert.deepEqual(await python(page, "", `each.runs["cg"].exact["path"][1]`), ["2/25", "-46/75"]);

  // A method that fails is no mistake.
  await settled(`each.state = dict(a=np.diag([1, -2]), b=[1, 1], x0=[0, 0])`);
  const failed = `[each.runs["cg"].stop, each.runs["cg"].bad_direction.shape]`;
  assert.deepEqual(await python(page, "", failed), ["not-positive-definite", [2]]);

  await settled(`each.state = dict(sync="pair", controls="play")`);
  await addCell(lab, `other = Figure("whitening", sync="pair", controls="play")\nother`);
  const other = await shown(page.locator("cg-viz").nth(1));
  await handle(other, "x0").press("ArrowUp");
  await until(page, "other.x0 is not None and other.x0[1] > -0.5 and (each.x0 == other.x0).all()");
});

/** Serves a notebook as marimo's app or in its editor. */
async function openMarimo(t, mode, notebook) {
  const env = { ...process.env, PYTHONPATH, MARIMO_SKIP_UPDATE_CHECK: "1" };
  for (const name of ["XDG_CONFIG_HOME", "XDG_STATE_HOME"]) env[name] = join(cwd, ".home", name);
  const settings = join(env.XDG_CONFIG_HOME, "marimo");
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, "marimo.toml"), "[runtime]\nauto_instantiate = true\n");
  const flags = ["--headless", "--no-token", "--host", LOOPBACK];
  const args = (port) => [mode, notebook, ...flags, "--port", String(port)];
  const { address, stop } = await startService(program("marimo"), args, { cwd, env });
  t.after(stop);
  return visit(address, { viewport: { width: 1280, height: 1250 } });
}

test("marimo: a drag runs the cells that read the figure", async (t) => {
  const page = await openMarimo(t, "run", "notes.py");
  const figure = await shown(page.locator("cg-viz").first());
  const sentence = page.getByText(/^From \[.*\], steepest descent takes \d+ steps\.$/);
  await sentence.filter({ hasText: "From [-2. -2.]" }).waitFor();
  await page.getByText(/^CG needs \d+ steps for 2500 unknowns\.$/).waitFor();

  await assertDrags(figure);
  await sentence.filter({ hasNotText: "From [-2. -2.]" }).waitFor();
  const { sd } = await figure.evaluate((element) => element.runs);
  const [x, y, steps] = (await sentence.textContent()).match(/-?\d+\.?\d*/g).map(Number);
  assert.ok(Math.hypot(x - sd.path[0][0], y - sd.path[0][1]) < 1e-6, `Python has x₀ = (${x}, ${y})`);
  assert.equal(steps, sd.steps);
  await screenshot(page, "widget-marimo");
});

test("marimo's editor: Python sets a figure, fields keep their keys, and long runs come out", async (t) => {
  const cells = [
    "import marimo as mo, numpy as np, scipy.sparse as sp; from cgviz_widget import Figure",
    `figure = mo.ui.anywidget(Figure(open="problem")); figure`,
    `press = mo.ui.button(label="Move", on_click=lambda _: figure.update(x0=[1, 3])); press`,
    `mo.md(f"It starts at {figure.runs['cg'].path[0]}.") if figure.runs else None`,
    `big = mo.ui.anywidget(Figure("spectrum", a=sp.diags_array(1.0 + np.arange(200_000) % 3))); big`,
    `mo.md(f"Solved: {[bool(np.allclose(run.x, 1)) for run in big.runs.values()]}")`,
  ].map((code) => `@app.cell\ndef _():\n    ${code.replaceAll("; ", "\n    ")}\n    return\n`);
  writeFileSync(join(cwd, "edited.py"), ["import marimo", "app = marimo.App()", ...cells].join("\n"));
  const page = await openMarimo(t, "edit", "edited.py");
  const figure = await shown(page.locator("cg-viz").first());
  await page.getByRole("button", { name: "Move", exact: true }).click();
  await attributeIs(figure, "x0", "1 3");
  await page.getByText("It starts at [1. 3.].").waitFor();
  await page.getByText("Solved: [True, True, True]").waitFor();
  await assertTypes(figure, "abx1");
  await screenshot(page, "widget-marimo-editor");
});
