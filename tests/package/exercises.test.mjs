// Exercises as they are posed, and starts that once passed for convergence, through the package.

import assert from "node:assert/strict";
import { test } from "node:test";
import { minimize, solve } from "../../dist/cgviz.mjs";

const worked = (options) => minimize({ arithmetic: "exact", ...options });
const joined = (rows) => rows.map((row) => row.join(" ")).join("; ");

function near(actual, expected, tolerance) {
  assert.equal(actual.length, expected.length);
  assert.ok(
    actual.every((value, i) => Math.abs(value - expected[i]) <= tolerance),
    `${actual}`,
  );
}

test("CG works a quadratic that is given as a formula", async () => {
  const { exact } = await worked({ f: "3/2x1^2+2x2^2+3/2x3^2+x1x3+2x2x3-3x1-x3", method: "cg-fr" });
  assert.deepEqual(exact.alpha, ["5/18", "117/535", "107/130"]);
  assert.deepEqual(exact.beta, ["13/162", "810/11449", "0"]);
  assert.deepEqual(exact.path[3], ["1", "0", "0"]);
});

test("solve takes equations", async () => {
  const a = "4x1+3x2=24; 3x1+4x2-x3=30; -x2+4x3=-24";
  const { exact, x } = await solve({ a, arithmetic: "exact" });
  assert.deepEqual([exact.alpha[0], x], ["57/388", [3, 4, -5]]);
  near((await solve({ a })).x, [3, 4, -5], 1e-12);
  await assert.rejects(solve({ a, b: [1, 2, 3] }), /their own right-hand side/);
});

test("steepest ascent reports the f that was posed", async () => {
  const run = await worked({ f: "max 6x1+2x1x2-2x2-2x1^2-x2^2", method: "sd", maxiter: 2 });
  assert.deepEqual([joined(run.exact.path), run.f], ["0 0; 6/5 -2/5; 8/5 4/5", [0, 4, 4.8]]);
});

test("quasi-Newton runs hold their matrices", async () => {
  const f = "x1-x2+2x1^2+2x1x2+x2^2";
  for (const [method, corner, text] of [
    ["dfp", 1.5, "3/2"],
    ["bfgs", 2.5, "5/2"],
  ]) {
    const run = await worked({ f, method });
    assert.deepEqual([joined(run.exact.h[1]), run.steps, run.x], [`1/2 -1/2; -1/2 ${text}`, 2, [-1, 1.5]]);
    near((await minimize({ f, method, linesearch: "exact" })).h[1].flat(), [0.5, -0.5, -0.5, corner], 1e-9);
  }
  const sr1 = await worked({ f: "x1^2+1/2x2^2+3", x0: "[1 2]T", method: "sr1" });
  assert.deepEqual([sr1.exact.alpha[0], joined(sr1.h[1])], ["2/3", "0.5 0; 0 1"]);
  const given = await worked({ f, method: "bfgs", h0: "1/2 -1/2; -1/2 1" });
  assert.deepEqual([given.steps, joined(given.h[0])], [1, "0.5 -0.5; -0.5 1"]);
  assert.equal("h" in (await minimize({ f, method: "newton" })), false);
});

test("Newton's iterates stay fractions", async () => {
  const run = await worked({ f: "2x1^4+x2^2-4x1x2+5x2", method: "newton", maxiter: 2 });
  assert.equal(joined(run.exact.path), "0 0; 5/4 0; 85/118 -125/118");
});

test("an irrational step has the textbook's digits in either arithmetic", async () => {
  for (const arithmetic of ["exact", "f64"]) {
    const options = { arithmetic, linesearch: "exact", maxiter: 2 };
    const cg = await minimize({ ...options, f: "x^2+3(y-1)^4", x0: [1, 2], method: "cg-fr" });
    near(cg.path[1], [0.786736, 0.720418], 5e-7);
    near([cg.beta[0]], [0.0171932], 5e-8);
    assert.equal(/decimals/.test(cg.notes.join()), arithmetic === "exact");
    const sd = await minimize({ ...options, f: "(x1-4)^4+(x2-3)^2+4(x3+5)^4", x0: [4, 2, -1], method: "sd" });
    near([sd.alpha[0]], [0.00396712], 5e-9);
    near(sd.path[1], [4, 2.007934, -5.062334], 5e-7);
  }
});

test("Armijo's search takes the exercise's constants", async () => {
  for (const arithmetic of ["exact", "f64"]) {
    const options = { f: "x^2+2y^2", x0: [2, 1], method: "sd", alpha0: 1, shrink: 0.5, c1: 0.25, arithmetic };
    const run = await minimize(options);
    assert.deepEqual([run.alpha, joined(run.path), run.notes], [[0.5, 0.25], "2 1; 0 -1; 0 0", []]);
  }
});

test("a steep start goes on until x has settled, unless tol is given", async () => {
  near((await minimize({ f: "x^4+(y-1)^2", x0: [1000, 0] })).x, [0, 1], 1e-6);
  near((await minimize({ f: "exp(x)-2x", x0: [30] })).x, [Math.LN2], 1e-7);
  near((await minimize({ f: "(1-x)^2+100(y-x^2)^2", x0: [-120, 100] })).x, [1, 1], 1e-6);
  const told = await minimize({ f: "exp(x)-2x", x0: [30], tol: 1e-8 });
  assert.equal(told.stop, "converged");
  assert.match(told.notes[0], /has not settled/);
});

test("a small residual that hides a large error is noted", async () => {
  const run = await solve({ a: "2 -1 0; -1 2 -1; 0 -1 1e9", b: [0, 0, 1e9], method: "pcg" });
  assert.deepEqual([run.stop, run.steps], ["converged", 1]);
  assert.match(run.notes[0], /small residual does not bound the error/);
});
