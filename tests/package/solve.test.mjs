// cgviz.solve as a user of the package calls it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { solve } from "../../dist/cgviz.mjs";

const A = "3 2; 2 6";
const B = [2, -8];

/**
 * @param {number[]} actual
 * @param {number[]} expected
 */
function assertClose(actual, expected, tolerance = 1e-7) {
  assert.equal(actual.length, expected.length);
  const gap = Math.hypot(...expected.map((value, i) => value - (actual[i] ?? Number.NaN)));
  assert.ok(gap <= tolerance * Math.hypot(...expected), `${actual} is not ${expected}`);
}

/** The second-difference matrix as Matrix Market text. @param {number} n */
function secondDifference(n) {
  const lines = ["%%MatrixMarket matrix coordinate real symmetric", `${n} ${n} ${2 * n - 1}`, "1 1 2"];
  for (let i = 2; i <= n; i++) lines.push(`${i} ${i - 1} -1`, `${i} ${i} 2`);
  return lines.join("\n");
}

test("every method solves the reference problem and returns plain data", async () => {
  for (const method of /** @type {const} */ (["gd", "sd", "heavy-ball", "nesterov", "cd", "cg", "pcg"])) {
    const run = await solve({ a: A, b: B, x0: "-2 -2", method });
    assert.equal(run.stop, "converged");
    assertClose(run.x, [2, -2]);
    for (const curve of [run.f, run.residual, run.path]) assert.equal(curve.length, run.steps + 1);
    assert.deepEqual(JSON.parse(JSON.stringify(run)), run);
  }
});

test("arrays, typed arrays, text and files give the same run", async () => {
  const expected = await solve({ a: A, b: B });
  const rows = [Float64Array.of(3, 2), Int32Array.of(2, 6)];
  const file = gzipSync("3,2\r\n2,6\r\n");
  for (const a of [
    rows,
    [3, 2, "4/2", 6],
    "np.array([[3., 2.], [2., 6.]])",
    file,
    new Uint8Array(file).buffer,
  ]) {
    assert.deepEqual(await solve({ a, b: Float32Array.from(B) }), expected);
  }
});

test("exact arithmetic reads decimals exactly and returns fractions", async () => {
  const { exact } = await solve({ a: A, b: B, x0: [-2, -2], arithmetic: "exact" });
  assert.deepEqual(exact, {
    path: ["-2 -2", "2/25 -46/75", "2 -2"].map((x) => x.split(" ")),
    alpha: ["13/75", "75/182"],
    beta: ["784/5625", "0"],
  });
  const long = await solve({ a: "0.1", b: "1.00000000000000000001", arithmetic: "exact" });
  assert.deepEqual(long.exact?.path[1], ["100000000000000000001/10000000000000000000"]);
});

test("stepsize, directions and precond steer their methods", async () => {
  assert.equal((await solve({ a: A, b: B, method: "gd", stepsize: 0.015 })).alpha[0], 0.015);
  assert.equal((await solve({ a: A, b: B, method: "gd", stepsize: 0.3 })).stop, "diverged");
  assert.deepEqual((await solve({ a: A, b: B, method: "cd", directions: "axes" })).path[1], [2 / 3, 0]);
  assert.deepEqual((await solve({ a: A, b: B, method: "cd", directions: "0 1; 1 0" })).path[1], [0, -4 / 3]);
  assert.equal((await solve({ a: secondDifference(500), method: "pcg", precond: "ic0" })).steps, 1);
  assert.match((await solve({ a: A, b: B, stepsize: 1 })).notes.join(), /stepsize has no effect on cg/);
});

test("notes are sentences, and missing values are null", async () => {
  const run = await solve({ a: "3 4; 0 6", method: "sd" });
  assert.match(run.notes.join(" "), /A was symmetrised.*No b was given/);
  assertClose(run.x, [1, 1]);
  assert.ok(run.beta.length > 0 && run.beta.every((beta) => beta === null));
  const huge = await solve({ a: A, b: [2e200, -8e200] });
  assert.deepEqual([huge.stop, huge.f[2]], ["converged", null]);
});

test("a saddle resolves with its direction", async () => {
  const run = await solve({ a: "1 0; 0 -2", b: "1 1" });
  assert.equal(run.stop, "not-positive-definite");
  assertClose(run.badDirection ?? [], [Math.SQRT1_2, Math.SQRT1_2]);
});

test("a sparse matrix at the limit of size stays sparse", async () => {
  const run = await solve({ a: secondDifference(200_000), maxiter: 20 });
  assert.deepEqual([run.stop, run.steps, run.x.length, run.path], ["iteration-limit", 20, 200_000, []]);
});

test("an endless run is cut short", async () => {
  const run = await solve({ a: secondDifference(11), method: "gd", stepsize: 1e-12, maxiter: Infinity });
  assert.equal(run.stop, "iteration-limit");
  assert.match(run.notes.join(), /limited to 1000000 steps/);
});

test("bad input rejects with its cause", async () => {
  /** @type {[unknown, RegExp][]} */
  const cases = [
    [undefined, /must be an object/],
    [{ b: B }, /a is required/],
    [{ a: A, maxIter: 3 }, /no option maxIter.*maxiter/],
    [{ a: A, method: "bfgs" }, /method cannot be “bfgs”.*pcg/],
    [{ a: A, method: 7 }, /method must be a string/],
    [{ a: A, precond: "ilu" }, /precond cannot be “ilu”/],
    [{ a: A, method: "cd", directions: "rows" }, /directions cannot be “rows”/],
    [{ a: A, method: "cd", directions: "1 2; 2 4" }, /combination/],
    [{ a: A, tol: -1 }, /tol must be/],
    [{ a: A, tol: Number.NaN }, /tol must be/],
    [{ a: A, maxiter: 1.5 }, /maxiter must be/],
    [{ a: A, method: "gd", stepsize: 0 }, /step size must be/],
    [{ a: A, method: "gd", arithmetic: "exact" }, /Exact arithmetic is for/],
    [{ a: A, b: [1, 2, 3] }, /b has 3 numbers, but A has 2 rows/],
    [{ a: A, x0: [0, Number.POSITIVE_INFINITY] }, /x0 holds a number that is not finite/],
    [{ a: A, b: [1, null] }, /b: .*not a number/],
    [{ a: A, b: [B, B] }, /b: .*one row or one column/],
    [{ a: "3 2; 2 six" }, /a: .*six/],
    [{ a: [[3, 2], [2]] }, /ragged: row 2/],
    [{ a: [[3, 2, 2, 6]] }, /square, not 1 × 4/],
    [{ a: [] }, /square/],
    [{ a: {} }, /array or a string/],
    [{ a: Array(2001).fill(Array(2001).fill(1)) }, /limit/],
    [{ a: secondDifference(25), arithmetic: "exact" }, /at most 24/],
  ];
  for (const [options, message] of cases) {
    await assert.rejects(solve(/** @type {any} */ (options)), { name: "Error", message });
  }
});
