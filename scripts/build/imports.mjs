// Short names for the module's imports. Each of wasm-bindgen's ends in a hash, which nothing can compress.

const IMPORT_SECTION = 2;
const PREAMBLE = 8;

/**
 * Renames the imports in both the module and its glue.
 * @param {Buffer<ArrayBuffer>} module
 * @param {string} glue
 */
export function shortenImports(module, glue) {
  let section = { id: 0, head: 0, start: 0, end: PREAMBLE };
  while (section.id !== IMPORT_SECTION) section = sectionAt(module, section.end);
  let imports = module.toString("latin1", section.start, section.end);
  const names = new Map();
  for (const { name } of WebAssembly.Module.imports(new WebAssembly.Module(module))) {
    names.set(name, `_${names.size.toString(36)}`);
    imports = imports.replace(counted(name), counted(names.get(name)));
  }
  const parts = [module.subarray(0, section.head + 1), Buffer.from(counted(imports), "latin1")];
  return {
    module: Buffer.concat([...parts, module.subarray(section.end)]),
    glue: glue.replace(/\b__wb\w+(?=: )/g, (name) => names.get(name) ?? name),
  };
}

/**
 * A section is a byte that names it, its size in groups of seven bits, and its content.
 * @param {Buffer} module
 * @param {number} head
 */
function sectionAt(module, head) {
  let [start, size, byte] = [head + 1, 0, 0x80];
  for (let shift = 0; byte >= 0x80; shift += 7) {
    byte = module.readUInt8(start++);
    size |= (byte & 0x7f) << shift;
  }
  return { id: module.readUInt8(head), head, start, end: start + size };
}

/**
 * Bytes behind their number, all as Latin-1 text.
 * @param {string} bytes
 */
function counted(bytes) {
  let [size, rest] = ["", bytes.length];
  for (; rest >= 0x80; rest >>= 7) size += String.fromCharCode((rest & 0x7f) | 0x80);
  return size + String.fromCharCode(rest) + bytes;
}
