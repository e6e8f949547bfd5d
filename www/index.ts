// The package: importing it defines <cg-viz> where there is a DOM.

import { define } from "./element/cg-viz";

export type { CgVizElement, FigureErrorDetail } from "./element/cg-viz";
export * from "./minimize";
export * from "./solve";

define();
