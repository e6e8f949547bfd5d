// The package: importing it defines <cg-viz> where there is a DOM.

import { defineLink } from "./element/cg-link";
import { define } from "./element/cg-viz";

export type { CgVizElement, FigureErrorDetail } from "./element/members";
export type { FigureValue } from "./element/properties";
export type { LinearMethod, NonlinearMethod } from "./methods";
export * from "./minimize";
export * from "./render";
export * from "./solve";

define();
defineLink();
