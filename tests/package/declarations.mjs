// What a declaration file exports, as TypeScript's compiler sees it.

import ts from "typescript";

/**
 * A line for each export, for each of its members, and for each string that one of those may be.
 * @param {string} path
 */
export function declaredIn(path) {
  const program = ts.createProgram([path], { strict: true, types: [], target: ts.ScriptTarget.ES2022 });
  const [checker, file] = [program.getTypeChecker(), program.getSourceFile(path)];
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  const isExported = (type) => exports.includes(type.aliasSymbol ?? type.symbol);
  // A property of a mapped type has no declaration.
  const isOwn = ({ declarations = [] }) => declarations.every((node) => node.getSourceFile() === file);

  /** An exported type that another mentions is described under its own name alone. */
  function inside(name, type) {
    if (type.isStringLiteral()) return [`${name} = "${type.value}"`];
    if (type.isUnion()) return type.types.flatMap((one) => (isExported(one) ? [] : inside(name, one)));
    if (!(type.flags & ts.TypeFlags.Object) || !type.symbol || !isOwn(type.symbol)) return [];
    return type
      .getProperties()
      .filter(isOwn)
      .flatMap((member) => {
        const [path, held] = [`${name}.${member.name}`, checker.getTypeOfSymbol(member).getNonNullableType()];
        return [path, ...(isExported(held) ? [] : inside(path, held))];
      });
  }

  return exports.flatMap((symbol) => {
    if (symbol.flags & ts.SymbolFlags.Value) return [`declare ${symbol.name}`];
    const name = `type ${symbol.name}`;
    return [name, ...inside(name, checker.getDeclaredTypeOfSymbol(symbol))];
  });
}
