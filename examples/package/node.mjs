import { minimize, solve } from "cgviz";

const linear = await solve({ a: "3 2; 2 6", b: [2, -8], x0: [-2, -2], arithmetic: "exact" });
console.log(`CG's first step reaches (${linear.exact?.path[1]?.join(", ")}).`);

const valley = await minimize({ f: "(1 - x)^2 + 100(y - x^2)^2", x0: [-1.2, 1], method: "bfgs" });
console.log(`BFGS ends at (${valley.x.map((value) => value.toFixed(3)).join(", ")}).`);
