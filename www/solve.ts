// cgviz.solve, and the record of a run that every method returns.

import { compute } from "./compute";
import type { LinearMethod } from "./methods";

/** Any text that the page accepts, or the bytes of such a file, which may be gzipped. */
export type TextOrFile = string | Uint8Array | ArrayBuffer;

/** A vector: `[2, -8]`, a typed array, `["1/3", 2]` or `"2 -8"`. */
export type VectorInput = ArrayLike<number | string> | TextOrFile;

/** A square matrix: rows, n² numbers row by row, `"3 2; 2 6"`, CSV or Matrix Market. */
export type MatrixInput = ArrayLike<ArrayLike<number | string>> | VectorInput;

/** What {@link solve} takes. Any other key is an error. */
export interface SolveOptions {
  /**
   * The matrix. An unsymmetric one is replaced by (A + Aᵀ)/2, with a note. Or equations such as
   * `"4x + 3y = 24; 3x + 4y = 30"`, which carry their own b and must be symmetric.
   */
  a: MatrixInput;
  /** The right side. By default A·1, with a note, so that all ones is a solution. */
  b?: VectorInput | undefined;
  /** The start. By default zero. */
  x0?: VectorInput | undefined;
  /** By default `"cg"`. */
  method?: LinearMethod | undefined;
  /** The run converges when ‖b − Ax‖ is this share of the first residual. By default 1e-8. */
  tol?: number | undefined;
  /**
   * The most steps. By default 20n, and at least 1,000 for `cd`, `cg` and `pcg` and 10,000 for
   * the others. A run is cut short, with a note, at a million steps or about half a minute's work.
   */
  maxiter?: number | undefined;
  /** The preconditioner of `pcg` (by default `"jacobi"`), or of `cg` and `sd` (by default none). */
  precond?: "jacobi" | "ssor" | "ic0" | "exact" | undefined;
  /** By default `"f64"`. `"exact"` runs `sd`, `cd`, `cg` and `pcg` in fractions, for n ≤ 24. */
  arithmetic?: "f64" | "f32" | "exact" | undefined;
  /** The step of `gd`. By default 2/(L + μ), from the extreme eigenvalues. */
  stepsize?: number | undefined;
  /** What `cd` makes its directions from: by default `"residual"`; a matrix has one vector a row. */
  directions?:
    | "residual"
    | "axes"
    | "eigenvectors"
    | Exclude<MatrixInput, string>
    | (string & {})
    | undefined;
}

/** Why a run ended. `"converged"` is confirmed on the true residual or gradient. */
export type Stop =
  | "converged"
  | "iteration-limit"
  | "not-positive-definite"
  | "diverged"
  | "stalled"
  | "line-search-failed"
  | "undefined";

/** What a method did, as plain data. It never holds NaN: a missing or overflowed value is null. */
export interface Run {
  /** The answer, or how far the method got. */
  x: number[];
  /** The number of steps taken. */
  steps: number;
  /** Why it ended. */
  stop: Stop;
  /** f at each iterate: `steps + 1` values. */
  f: (number | null)[];
  /** The length of the residual or gradient at each iterate: `steps + 1` values. */
  residual: (number | null)[];
  /** α of each step: x' = x + αd. */
  alpha: (number | null)[];
  /** β of each step: d' = r' + βd. Null in the methods that have none. */
  beta: (number | null)[];
  /** Every iterate when n ≤ 10, or n ≤ 12 in `minimize`; otherwise empty. */
  path: number[][];
  /** Sentences about the problem or the run, such as that A was symmetrised. */
  notes: string[];
  /** A unit direction with dᵀAd ≤ 0, when one stopped the run. */
  badDirection: number[] | null;
  /** In a quasi-Newton run with n ≤ 12, the inverse Hessians H₀, H₁, … as arrays of rows. */
  h?: (number | null)[][][];
  /** In exact arithmetic, the numbers as text such as `"-46/75"`; decimals once they are not fractions. */
  exact?: { path: string[][]; alpha: string[]; beta: (string | null)[]; h?: string[][][] };
}

/**
 * Solves Ax = b by minimising ½xᵀAx − bᵀx. A method that fails still resolves, and `stop` says
 * why; only bad input rejects, with an Error that names the cause.
 *
 * @example
 * const run = await solve({ a: "3 2; 2 6", b: [2, -8] }); // run.x is [2, -2] after 2 steps
 */
export async function solve(options: SolveOptions): Promise<Run> {
  return compute((core) => core.solve(options));
}
