import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { minimize } from "../../dist/cgviz.mjs";

const ROSENBROCK = "(1 - x)^2 + 100(y - x^2)^2";

/** With one constant feature and three of four labels positive, the minimiser is log 3. */
const ARRAYS = { x: [[1], [1], [1], [1]], y: [1, 1, 0, 1] };
const LIBSVM = "+1 1:1\n+1 1:1\n-1 1:1\n+1 1:1\n";

function near(actual, expected, tolerance) {
  assert.equal(actual.length, expected.length);
  assert.ok(Math.hypot(...actual.map((value, i) => value - expected[i])) < tolerance, `${actual}`);
}

test("every method that searches reaches Rosenbrock's minimum", async () => {
  const cg = ["hs", "fr", "daniel", "pr", "pr-plus", "cd", "ls", "dy", "hz"].map((name) => `cg-${name}`);
  for (const method of ["sd", ...cg, "damped-newton", "sr1", "dfp", "bfgs", "lbfgs"]) {
    const run = await minimize({ f: ROSENBROCK, x0: [-1.2, 1], method, maxiter: Infinity });
    assert.deepEqual([run.stop, run.notes], ["converged", []], method);
    near(run.x, [1, 1], 1e-4);
    for (const series of [run.f, run.residual, run.path]) assert.equal(series.length, run.steps + 1);
  }
});

test("the options reach the method", async () => {
  const f = "3x^2/2 + 2xy + 3y^2 - 2x + 8y";
  const exact = await minimize({ f, x0: "-2 -2", method: "cg-fr", linesearch: "exact" });
  near([...exact.alpha, exact.beta[0]], [13 / 75, 75 / 182, 784 / 5625], 1e-12);

  const restarted = await minimize({ f: ROSENBROCK, method: "cg-fr", restart: 2, maxiter: 4 });
  assert.equal(restarted.stop, "iteration-limit");
  assert.deepEqual(
    restarted.beta.map((beta) => beta === 0),
    [false, true, false, true],
  );

  const fixed = await minimize({ f: "x^2", x0: [1], method: "gd", stepsize: 0.25, tol: 0.2 });
  assert.deepEqual(fixed.path, [[1], [0.5], [0.25], [0.125]]);
  assert.match((await minimize({ f, method: "bfgs", restart: "powell" })).notes[0], /restart/);
});

test("a method that fails resolves with plain data and a reason", async () => {
  const outside = await minimize({ f: "log(x) + y^2", x0: [-1, 0] });
  assert.deepEqual([outside.stop, outside.f, outside.x], ["undefined", [null], [-1, 0]]);
  const unbounded = await minimize({ f: "x + y" });
  assert.equal(unbounded.stop, "diverged");
  assert.match(unbounded.notes[0], /unbounded below/);
  assert.deepEqual(JSON.parse(JSON.stringify(unbounded)), unbounded);
});

test("a run without a limit of its own still ends", async () => {
  const run = await minimize({ f: "x^4", x0: [1], method: "gd", tol: 0, maxiter: Infinity });
  assert.deepEqual([run.stop, run.steps], ["iteration-limit", 100_000]);
  assert.match(run.notes[0], /all the work allowed/);
});

test("text, bytes and arrays give the same fit", async () => {
  const typed = { x: ARRAYS.x.map((row) => Float64Array.from(row)), y: Int8Array.from(ARRAYS.y) };
  const csv = "ill,dose\nyes,1\nyes,1\nno,1\nyes,1\n";
  const sources = [LIBSVM, gzipSync(LIBSVM), ARRAYS, typed].map((data) => ({ data }));
  for (const source of [...sources, { data: csv, label: "ill" }, { data: csv, label: 1 }]) {
    const run = await minimize(source);
    assert.equal(run.stop, "converged");
    near(run.x, [Math.log(3)], 1e-7);
    assert.match(run.notes.join(), /−1/);
  }
});

test("separable data has a minimiser only with a penalty", async () => {
  const data = { x: [[1], [-1]], y: [1, -1] };
  assert.match((await minimize({ data })).notes[0], /no minimiser/);
  const { x, notes } = await minimize({ data, mu: 0.5, method: "newton" });
  assert.deepEqual(notes, []);
  near([0.5 * x[0]], [1 / (1 + Math.exp(x[0]))], 1e-8);
});

test("bad input rejects with its cause", async () => {
  const cases = [
    [{}, /either a formula/],
    [{ f: "x", data: LIBSVM }, /either a formula/],
    [{ f: "x^2 + q" }, /character 7.*“q”/],
    [{ f: "globalThis.ran = 1" }, /not a known name/],
    [{ f: "x".repeat(1001) }, /1000 characters/],
    [{ f: (x) => x }, /\bf\b/],
    [{ f: "x + y", x0: [1] }, /1 number, but f has 2 variables/],
    [{ f: "x", x0: [Number.NaN] }, /finite/],
    [{ f: "x", method: "pcg" }, /pcg.*lbfgs/],
    [{ f: "x", linesearch: "golden" }, /golden.*wolfe/],
    [{ f: "x", restart: 2.5 }, /2\.5.*restart/],
    [{ f: "x", c1: 0.5, c2: 0.1 }, /c₁ < c₂/],
    [{ f: "x", tol: -1 }, /tol/],
    [{ f: "x", maxiter: 1.5 }, /maxiter/],
    [{ f: "x", lineSearch: "exact" }, /lineSearch/],
    [{ data: LIBSVM, mu: -1 }, /μ/],
    [{ data: LIBSVM, x0: [0, 0] }, /2 numbers, but f has 1 variable/],
    [{ data: "1 1:1\n2 1:2\n3 1:3" }, /label/],
    [{ data: [[1], [2]] }, /\{ x, y \}/],
    [{ data: { x: [], y: [] } }, /\{ x, y \}/],
    [{ data: { x: [[1], [1, 2]], y: [0, 1] } }, /equally long/],
    [{ data: { x: [[1], [null]], y: [0, 1] } }, /finite/],
    [{ data: { x: [[1], [2], [3]], y: [0, 1, 2] } }, /two values/],
    [{ data: { x: Array(3000).fill(Array(2000)), y: Array(3000) } }, /5000000 entries/],
  ];
  for (const [options, message] of cases) await assert.rejects(minimize(options), { name: "Error", message });
});
