// Compressing the module with packer/, into what `cgviz:packed` exports.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { BUILD, CORE } from "../lib/paths.mjs";
import { executable, Failure, run } from "../lib/process.mjs";
import { compile } from "./compile.mjs";
import { optimise } from "./optimise.mjs";

/** See packer/src/output.rs. */
const SLACK = 32;

/** @typedef {{ program: string, module: string }} Packer the paths of its two halves */

/**
 * @param {import("../setup/rust.mjs").Toolchain} toolchain
 * @returns {Packer}
 */
export function compilePacker(toolchain) {
  const folder = join(BUILD, "cargo");
  const args = ["build", "--package", "cgviz-packer", "--release", "--target-dir", folder];
  run(toolchain.cargo, args, { env: toolchain.env });
  const program = join(folder, "release", executable("pack"));
  return { program, module: compile(toolchain, "release", "cgviz-packer") };
}

/**
 * @param {Packer} packer
 * @param {string} path of the module
 */
export function pack(packer, path) {
  run(packer.program, [path, join(CORE, "packed.bin")]);
  const [plain, packed] = [readFileSync(path), readFileSync(join(CORE, "packed.bin"))];
  const unpacker = readFileSync(optimise(packer.module, join(CORE, "unpacker.wasm"), ["-O3"]));
  if (!plain.equals(unpack(unpacker, packed, plain.length))) {
    throw new Failure("The packed module does not unpack to the original: packer/ has a fault.");
  }
  return { bytes: packed.toString("base64"), unpacker: unpacker.toString("base64"), length: plain.length };
}

/**
 * The same with deflate, which is half as large again but takes a browser next to no time.
 * @param {string} path
 */
export function deflate(path) {
  const plain = readFileSync(path);
  return { bytes: deflateSync(plain, { level: 9 }).toString("base64"), unpacker: "", length: plain.length };
}

/**
 * What www/wasm.ts will do.
 * @param {Uint8Array<ArrayBuffer>} unpacker
 * @param {Uint8Array} packed
 * @param {number} length
 */
function unpack(unpacker, packed, length) {
  const { memory, begin, advance } = Object(
    new WebAssembly.Instance(new WebAssembly.Module(unpacker)).exports,
  );
  const room = length + SLACK;
  const start = memory.grow(((room + packed.length) >> 16) + 1) << 16;
  new Uint8Array(memory.buffer).set(packed, start + room);
  begin(start, room, packed.length);
  while (advance());
  return new Uint8Array(memory.buffer, start, length);
}
