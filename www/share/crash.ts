// The report of an internal error: its message, and a way for someone else to meet it too.

import { attributesOf, h, langOf } from "../element/dom";
import type { Core } from "../instance";
import { sentence } from "../words";
import { pageOf } from "./home";
import { encode, fitted } from "./link";
import { elementSnippet } from "./snippets";

export interface Crash {
  message: string;
  /** Those that the figure had when the error came. */
  attributes: Map<string, string>;
}

/** Notes an error that a figure has just met. */
export function crashOf(host: Element, error: unknown): Crash {
  return { message: String(error), attributes: attributesOf(host) };
}

/** The message, with a link to the same settings or, where no page is known to link to, their HTML. */
export function crashReport(core: Core, host: Element, { message, attributes }: Crash): HTMLElement {
  const known = core.attributes(attributes.get("scene")?.trim() ?? "");
  const state = fitted([...attributes].filter(([name]) => known.includes(name)));
  const page = pageOf(host);
  const words = sentence(core, langOf(host), "figure.reproduce");
  const way = /^(https?|file):/.test(page)
    ? h("a", { href: `${page}#${encode(state)}`, target: "_blank" }, words)
    : h("code", { dir: "ltr" }, elementSnippet(state));
  return h("span", { class: "crash" }, h("code", { dir: "ltr" }, message), way);
}
