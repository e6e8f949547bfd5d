// The guided tour: one idea a stop, in lecture order. The sentences are `lecture.*` in the catalogue.

/** The key of each stop's sentence, and its figure as a link would give it. */
export const LECTURE: Record<string, string> = {
  zigzag: "scene=descent&methods=sd",
  worst: "scene=descent&preset=worst-start&methods=sd&details=false",
  fixed: "scene=descent&preset=fixed-step&methods=gd&stepsize=0.09",
  "two-steps": "scene=descent",
  round: "scene=whitening&pair=false",
  conjugate: "scene=whitening&methods=&conjugate=true",
  project: "scene=gram-schmidt",
  "project-a": "scene=gram-schmidt&preset=a-product",
  miss: "scene=directions&preset=only-orthogonal",
  components: "scene=directions&preset=from-axes",
  recurrence: "scene=directions",
  space: "scene=directions&preset=three-steps",
  precondition: "scene=preconditioning&methods=sd+psd",
  clusters: "scene=spectrum",
  root: "scene=spectrum&preset=uniform&bounds=root+gradient",
  rounding: "scene=spectrum&preset=rounding",
  nonlinear: "scene=nonlinear",
  digits: "scene=newton",
  metric: "scene=newton&preset=unit-ball",
  learning: "scene=newton&preset=learning",
  fit: "scene=logistic",
};
