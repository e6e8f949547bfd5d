// A figure as SVG, with no element and no DOM.

import { compute } from "./compute";
import { type FigureValue, textOf } from "./element/properties";
import { sentence } from "./words";

export interface RenderOptions {
  /** In pixels; 640 unless given. Type keeps its size at every width. */
  width?: number;
  /** In pixels, the caption's included. Unless given, it suits the pictures, or `controls: "play"`. */
  height?: number;
}

const USUAL_WIDTH = 640;

/** Draws the figure with these attributes as an SVG document. Bad input rejects with the cause. */
export function render(
  attributes: Record<string, FigureValue> = {},
  { width = USUAL_WIDTH, height }: RenderOptions = {},
): Promise<string> {
  return compute((core) => {
    if (typeof attributes !== "object" || attributes === null || Array.isArray(attributes))
      throw new TypeError(sentence(core, "", "option.not-object"));
    const pairs = Object.entries(attributes).flatMap(([name, value]) => {
      const text = textOf(value);
      return text === undefined ? [] : [name, text];
    });
    return core.render(pairs, width, height, textOf(attributes.theme)?.trim() === "dark");
  });
}
