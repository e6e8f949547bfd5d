// The guided tour. A stop has a headline, `headline.STOP`, and a few beats, each with a sentence,
// `lecture.STOP-BEAT`. Links name a stop by its place, so new material comes as beats.

import type { Beat } from "./stops";

/**
 * A beat's changes to the one before it in its stop; `null` removes an attribute. `play` is the steps
 * that it plays from and to.
 */
type Changes = { play?: [from: number, to: number] } & Record<
  string,
  string | number | boolean | null | number[]
>;

/** The one problem of every stop from the zigzag to preconditioning. It is the default of `descent`. */
const VALLEY = { a: "2 -3; -3 8", b: "1 2", x0: "-4 -0.5" };
const DESCENT = { scene: "descent", panels: "main", handles: "x0", ahead: false };
const ROUND = { scene: "whitening", ...VALLEY, pair: false };
const PROJECTING = { scene: "gram-schmidt", a: VALLEY.a, u0: "6 0", u1: "5 2", handles: "u0 u1", speed: 1.2 };
const STEPPING = {
  scene: "directions",
  ...VALLEY,
  panels: "main",
  handles: "x0",
  ahead: false,
  details: false,
  speed: 2.2,
};

const STOPS: Record<string, Record<string, Changes>> = {
  zigzag: {
    bowl: { ...DESCENT, methods: "", lift: 1, panels: "main statement" },
    levels: { lift: 0 },
    lines: { equations: true },
    downhill: { equations: null, field: true, panels: "main" },
    cut: { field: null, methods: "sd", lift: 1, orbit: "-120 24", play: [0, 1] },
    turn: { lift: 0, orbit: null, gradients: true, step: 1 },
    valley: { gradients: null, details: false, play: [1, 4] },
    closer: { play: [4, 83] },
  },
  worst: {
    ask: {
      ...DESCENT,
      methods: "sd",
      details: false,
      eigenvectors: true,
      x0: "-3.543277195068 -1.296100594191",
      step: 0,
    },
    axis: { play: [0, 1] },
    circle: { ...VALLEY, a: "2 0; 0 2", b: "4 2", ahead: true, step: null },
    slowest: { a: VALLEY.a, b: VALLEY.b, x0: "-3.7314 -0.8419" },
    map: { overlay: true },
  },
  fixed: {
    short: {
      ...DESCENT,
      methods: "gd",
      details: false,
      maxiter: 40,
      stepsize: 0.03,
      x0: "-4 1.5",
      speed: 2,
      play: [0, 40],
    },
    longer: { stepsize: 0.2, speed: null },
    limit: { stepsize: 0.219, view: "1 1 18 15" },
  },
  "two-steps": {
    ask: { ...DESCENT, methods: "sd cg", follow: "cg", details: false, play: [0, 1] },
    there: { play: [1, 2] },
    why: { step: null, ahead: true, bounds: false, panels: "main convergence" },
  },
  round: {
    turn: { ...ROUND, methods: "", panels: "round", play: [0, 1] },
    stretch: { play: [1, 2] },
    ask: { methods: "cg", eigenvectors: false, step: 0 },
    corner: { speed: 1.6, play: [0, 2] },
  },
  conjugate: {
    pair: {
      ...ROUND,
      methods: "",
      pair: true,
      conjugate: true,
      u: "5.5 1",
      eigenvectors: false,
      grid: false,
      panels: "real round",
      handles: "u v zu zv",
      speed: 2,
      play: [0, 2],
    },
    product: { u: "-1.5 1.3", speed: null },
  },
  project: {
    ask: { ...PROJECTING, panels: "main", step: 0 },
    drop: { play: [0, 1] },
    subtract: { play: [1, 2] },
  },
  "project-a": {
    drop: { ...PROJECTING, product: "a", panels: "real", play: [0, 1] },
    subtract: { play: [1, 2] },
    crossed: { panels: "parabolas", step: 1 },
    parabolas: { play: [1, 2] },
  },
  miss: {
    first: { ...STEPPING, preset: "only-orthogonal", speed: 1.4, play: [2, 4] },
    // It begins just past step 5, which draws a residual before the lecture has defined one.
    ask: { speed: 1, play: [5.01, 6] },
    spoilt: { speed: 2, play: [6, 8] },
  },
  components: {
    sum: { ...STEPPING, preset: "from-axes", step: 0 },
    first: { speed: null, play: [3, 4] },
    second: { play: [7, 8] },
  },
  recurrence: {
    first: { ...STEPPING, view: "-1 0.6 7.8 5.4", panels: "main listing", speed: 1.2, play: [0, 1] },
    direction: { play: [1, 2] },
    step: { speed: 2.2, play: [2, 4] },
    residual: { speed: 1.2, play: [4, 5] },
    beta: { play: [5, 7] },
    end: { play: [7, 9] },
  },
  space: {
    line: {
      scene: "directions",
      preset: "three-steps",
      // The preset's first step is upright, and would pass for the thread down to the floor.
      x0: "-4 -0.5 3",
      orbit: "-38 22",
      details: false,
      ahead: false,
      panels: "main",
      speed: 2.8,
      play: [0, 4],
    },
    plane: { play: [4, 9] },
    all: { play: [9, 14] },
  },
  precondition: {
    diagonal: {
      scene: "preconditioning",
      ...VALLEY,
      change: true,
      methods: "",
      panels: "transformed",
      play: [0, 1],
    },
    better: { precond: "ssor", speed: 2.5, play: [0, 3] },
    shorter: {
      change: null,
      ahead: false,
      speed: 2.4,
      view: "-0.2 0.6 11 6",
      view2: "-1.6 0 13 8",
      methods: "sd psd",
      panels: "original transformed",
      handles: "x0 y0",
      play: [0, 83],
    },
    many: {
      ahead: null,
      speed: null,
      view: null,
      view2: null,
      handles: null,
      valleys: 30,
      methods: "cg pcg",
      panels: "convergence",
      play: [0, 29],
    },
  },
  clusters: {
    polynomial: {
      scene: "spectrum",
      ahead: false,
      methods: "cg",
      bounds: "",
      panels: "eigenvalues",
      play: [0, 1],
    },
    ask: { play: [1, 3] },
    four: { play: [3, 4] },
    outliers: { preset: "outliers", speed: 1.5, play: [0, 4] },
  },
  root: {
    factor: {
      scene: "spectrum",
      preset: "uniform",
      measure: "energy",
      methods: "gd",
      panels: "factor",
      stepsize: 0.01,
      step: 1,
    },
    best: { stepsize: 0.0198 },
    roots: { stepsize: null, methods: "gd cg", bounds: "", panels: "eigenvalues", speed: 2.4, play: [0, 5] },
    slow: { methods: "sd", bounds: "gradient", panels: "energy", speed: null, play: [0, 200] },
    fast: { methods: "sd cg", bounds: "root gradient", play: [0, 43] },
  },
  rounding: {
    late: {
      scene: "spectrum",
      preset: "rounding",
      bounds: "distinct",
      rounding: "",
      panels: "residual",
      play: [0, 60],
    },
    lost: { rounding: "orthogonality", maxiter: 60, panels: "orthogonality" },
    kept: { rounding: "", maxiter: null, reorthogonalise: true, panels: "residual", play: [0, 60] },
  },
  nonlinear: {
    search: {
      scene: "nonlinear",
      preset: "logistic-loss",
      methods: "sd",
      c2: 0.1,
      panels: "search",
      play: [0, 1],
    },
    direction: {
      preset: "quartic",
      // A tenth of the preset's, so that the arrows fit at their true length.
      f: "((x-2y)^4 + (x-2y)^2 + (x+y)^4/40 + (x+y)^2/8)/10",
      methods: "cg-pr",
      c2: null,
      ahead: false,
      view: "-1.6 -0.65 2.6 1.3",
      panels: "main",
      speed: 1.3,
      play: [1, 2],
    },
    crawl: {
      preset: null,
      f: null,
      speed: 2.2,
      view: "0 0.7 3.4 2",
      methods: "sd",
      linesearch: "exact",
      details: false,
      play: [0, 22],
    },
    valley: { methods: "cg-pr", play: [0, 22] },
    restart: { preset: "restart", methods: null, linesearch: null, speed: 2.8, play: [0, 30] },
  },
  digits: {
    parabola: { scene: "newton", ahead: false, convexity: "", digits: 2, panels: "function", play: [0, 1] },
    nearer: { speed: 1.5, play: [1, 3] },
    doubling: { panels: "function digits", play: [3, 6] },
    far: { preset: "overshoot", panels: "function", speed: 2.4, play: [0, 3] },
  },
  metric: {
    circle: { scene: "newton", preset: "unit-ball", ahead: false, panels: "main", step: 0 },
    hessian: { play: [0, 1] },
  },
  learning: {
    circle: {
      scene: "newton",
      preset: "learning",
      ahead: false,
      view: "-1.3 -0.3 5 2.7",
      panels: "main",
      step: 0,
    },
    secant: { play: [0, 1] },
    learnt: { speed: 1.8, play: [1, 4] },
  },
  fit: {
    boundary: {
      scene: "logistic",
      preset: "two-features",
      methods: "cg-pr",
      panels: "data",
      handles: "none",
      speed: 0.6,
      play: [0, 3],
    },
    slow: { preset: null, methods: "gd sd", panels: "gap", speed: null, play: [0, 200] },
    fast: { methods: null, play: [0, 111] },
    restart: { preset: "mu-1-restart-20", methods: "gd sd cg-fr", step: null },
  },
};

function beatsOf(stop: string, changes: Record<string, Changes>): Beat[] {
  const state = new Map([["controls", "play"]]);
  return Object.entries(changes).map(([beat, { play, ...attributes }]) => {
    for (const [name, value] of Object.entries(play ? { ...attributes, step: play[1] } : attributes)) {
      if (value === null) state.delete(name);
      else state.set(name, String(value));
    }
    return { words: `${stop}-${beat}`, state: [...state], from: play ? [["step", String(play[0])]] : [] };
  });
}

/** Here a stop's `headline` and a beat's `words` are the names of their sentences. */
export const LECTURE = Object.entries(STOPS).map(([stop, beats]) => ({
  headline: stop,
  beats: beatsOf(stop, beats),
}));
