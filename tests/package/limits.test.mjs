// The limits that take too long without optimisation, and those of the JavaScript arguments.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { minimize, solve } from "../../dist/cgviz.mjs";

test("an array has 2,000 rows at most", async () => {
  /** @param {number} n */
  const twos = (n) => Array(n).fill(Array(n).fill(2));
  assert.equal((await solve({ a: twos(2000), maxiter: 1 })).x.length, 2000);
  await assert.rejects(solve({ a: twos(2001) }), /2000 × 2000/);
});

test("a data set has 1,000,000 samples at most", async () => {
  const data = "1 1:1\n0 1:2\n".repeat(500_000);
  assert.equal((await minimize({ data, maxiter: 0 })).x.length, 1);
  await assert.rejects(minimize({ data: `${data}1 1:1` }), /1000000 samples/);
  await assert.rejects(minimize({ data: { x: Array(1_000_001).fill([1]), y: Array(1_000_001) } }), /1000000/);
});

test("arrays of data have 200,000 features at most", async () => {
  /** @param {number} n */
  const fit = (n) => minimize({ data: { x: Array(2).fill(Array(n).fill(1)), y: [0, 1] }, maxiter: 0 });
  assert.equal((await fit(200_000)).x.length, 200_000);
  await assert.rejects(fit(200_001), /200000 features/);
});

test("a table of more than 5,000,000 cells is refused", async () => {
  const data = `${"1,".repeat(999)}1\n`.repeat(5001);
  await assert.rejects(minimize({ data }), /The limit is 5000000 entries/);
});

test("a file has 256 MB at most, also once it is unpacked", async () => {
  await assert.rejects(solve({ a: new Uint8Array(256_000_001) }), /256000000 bytes/);
  const members = [...Array(256).fill(gzipSync(" ".repeat(1_000_000))), gzipSync("1")];
  await assert.rejects(solve({ a: Buffer.concat(members) }), /256 MB/);
});
