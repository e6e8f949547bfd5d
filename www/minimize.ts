// cgviz.minimize: nonlinear methods on a formula or a logistic loss.

import { compute } from "./compute";
import type { NonlinearMethod } from "./methods";
import type { MatrixInput, Run, TextOrFile, VectorInput } from "./solve";

/** How to minimise, whatever the function. */
export interface MethodOptions {
  /** The start. By default zero. */
  x0?: VectorInput | undefined;
  /** By default `"cg-pr-plus"`. Newton's methods, `sr1`, `dfp` and `bfgs` take n ≤ 500. */
  method?: NonlinearMethod | undefined;
  /**
   * By default `"wolfe"`, the strong Wolfe conditions; but `"backtracking"` with `alpha0` or `shrink`,
   * and `"exact"` in exact arithmetic. `"fixed"` takes `stepsize`. `gd` and `newton` do not search.
   */
  linesearch?: "exact" | "wolfe" | "backtracking" | "fixed" | undefined;
  /** The first trial of backtracking. By default 1 in exact arithmetic, and otherwise estimated. */
  alpha0?: number | undefined;
  /** The factor of backtracking, above 0 and up to 0.99. By default 0.5. */
  shrink?: number | undefined;
  /** The first inverse Hessian of `sr1`, `dfp` and `bfgs`: symmetric positive definite. By default I. */
  h0?: MatrixInput | undefined;
  /** The constant of sufficient decrease, with 0 < c1 < c2 < 1. By default 1e-4. */
  c1?: number | undefined;
  /** The curvature constant. By default 0.9 for `damped-newton`, `sr1`, `bfgs` and `lbfgs`, else 0.1. */
  c2?: number | undefined;
  /** When CG restarts: `"never"` (the default), by Powell's test, or after this many steps. */
  restart?: "never" | "powell" | number | undefined;
  /**
   * The step of `gd`: by default 1/L, where for a formula L is the curvature at the start or the
   * minimum. Or that of another method with the search `"fixed"`: by default 1.
   */
  stepsize?: number | undefined;
  /**
   * The run converges when ‖g‖ is this share of the first gradient. Without it the share is 1e-8,
   * and the run goes on until x has settled too.
   */
  tol?: number | undefined;
  /**
   * The most steps. By default 10,000. A run is cut short, with a note, at 100,000 steps or about
   * half a minute's work.
   */
  maxiter?: number | undefined;
}

/** A function typed as text. */
export interface FormulaOptions extends MethodOptions {
  /** A formula in up to 12 variables, such as `"(1 - x)^2 + 100(y - x^2)^2"` or `"max 6x1 - x1^2"`. */
  f: string;
  /** By default `"f64"`. With `"exact"` the numbers are fractions for as long as they are rational. */
  arithmetic?: "f64" | "exact" | undefined;
}

/** Rows of features with their labels. */
export interface LabelledRows {
  /** One row of n numbers for each example. `Float64Array` rows are the quickest to read. */
  x: ArrayLike<ArrayLike<number>>;
  /** One of two numbers for each example; the lesser becomes −1. */
  y: ArrayLike<number>;
}

/** The logistic loss (μ/2)‖x‖² + (1/m) Σ log(1 + exp(−yᵢaᵢᵀx)), with no intercept. */
export interface LogisticOptions extends MethodOptions {
  /** A LIBSVM or CSV file, or arrays. A note says how the labels were read. */
  data: TextOrFile | LabelledRows;
  /** The label column of a CSV file: its name, or its number from 1. By default it is guessed. */
  label?: string | number | undefined;
  /** μ. By default 0. */
  mu?: number | undefined;
}

/** What {@link minimize} takes. Any other key is an error. */
export type MinimizeOptions = FormulaOptions | LogisticOptions;

/**
 * Minimises a formula or a logistic loss. A method that fails still resolves, and `stop` and
 * `notes` say why; only bad input rejects, with an Error that names the cause.
 *
 * @example
 * const run = await minimize({ f: "x - log(x) + y^2", x0: [5, 1], method: "bfgs" }); // run.x is [1, 0]
 */
export async function minimize(options: MinimizeOptions): Promise<Run> {
  return compute((core) => core.minimize(options));
}
