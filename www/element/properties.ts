// Every attribute as a property, and the values in use as one object.

import { loaded } from "../wasm";
import { ATTRIBUTES } from "./attributes";
import type { Attributes } from "./dom";
import { setAttribute } from "./dom";

/** What a property takes: text, a number, a switch, a vector or list, or a matrix by rows. `null` removes it. */
export type FigureValue =
  | string
  | number
  | boolean
  | ArrayLike<string | number>
  | ArrayLike<ArrayLike<string | number>>
  | null
  | undefined;

/** Each attribute as a property. Reading one gives the attribute's text, or `null`. */
export type FigureProperties = {
  [Name in Exclude<(typeof ATTRIBUTES)[number], keyof HTMLElement>]: FigureValue;
};

/** The attribute's text for a value. */
export function textOf(value: FigureValue): string | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value !== "object" || !("length" in value)) return String(value);
  const entries: unknown[] = Array.from<unknown>(value);
  const rows = entries.some((entry) => typeof entry === "object" && entry !== null);
  return entries
    .map((entry) => (rows ? textOf(entry as FigureValue) : String(entry)))
    .join(rows ? "; " : " ");
}

export function defineProperties(prototype: HTMLElement): void {
  for (const name of ATTRIBUTES.filter((name) => !(name in prototype))) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: HTMLElement) {
        return this.getAttribute(name);
      },
      set(this: HTMLElement, value: FigureValue) {
        // Even the same text is set, since setting a preset again takes back the reader's changes.
        const text = textOf(value);
        if (text === undefined) setAttribute(this, name, text);
        else this.setAttribute(name, text);
      },
    });
  }
}

/** Hands over what a script assigned before the element was defined, which would hide the properties. */
export function adoptProperties(element: HTMLElement): void {
  for (const name of ["state", ...ATTRIBUTES].filter((name) => Object.hasOwn(element, name))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}

/** The values that the scene and its preset give. They are known once the module has loaded. */
function defaults(scene: string | null | undefined, preset: string | null | undefined): Attributes {
  return new Map(loaded()?.defaults(scene ?? "", preset ?? "") as [string, string][] | undefined);
}

/** Every value in use. */
export function valuesInUse(element: Element): Attributes {
  const values = defaults(element.getAttribute("scene"), element.getAttribute("preset"));
  for (const name of ATTRIBUTES) {
    const text = element.getAttribute(name);
    if (text !== null) values.set(name, text);
  }
  return values;
}

/**
 * The attributes that give `element` these values. One that the preset gives anyway is left out, since
 * some mean more when they are written: an explicit `tol`, for one.
 */
export function attributesFor(element: Element, values: Record<string, FigureValue>): Attributes {
  const texts: Attributes = new Map();
  for (const name of ATTRIBUTES) {
    const text = textOf(values[name]);
    if (text !== undefined) texts.set(name, text);
  }
  for (const [name, text] of defaults(texts.get("scene"), texts.get("preset"))) {
    const chooses = name === "scene" || name === "preset";
    if (!chooses && texts.get(name) === text && element.getAttribute(name) !== text) texts.delete(name);
  }
  return texts;
}
