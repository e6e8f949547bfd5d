// Written from src/solvers/methods/table.rs by `UPDATE=1 cargo test`.

/** The methods of `solve`. */
export type LinearMethod =
  | "gd"
  | "sd"
  | "heavy-ball"
  | "nesterov"
  | "cd"
  | "cg"
  | "pcg";

/** The methods of `minimize`. */
export type NonlinearMethod =
  | "gd"
  | "sd"
  | "cg-hs"
  | "cg-fr"
  | "cg-daniel"
  | "cg-pr"
  | "cg-pr-plus"
  | "cg-cd"
  | "cg-ls"
  | "cg-dy"
  | "cg-hz"
  | "newton"
  | "damped-newton"
  | "sr1"
  | "dfp"
  | "bfgs"
  | "lbfgs";
