// The page that a figure's links lead to.

import { h } from "../element/dom";

/** dist/index.html stands beside dist/cgviz.js, so that is where links lead unless `page` says otherwise. */
const SCRIPT = typeof document === "undefined" ? null : document.currentScript;
const FOLDER = /^(https?|file):[^?#]*\//.exec((SCRIPT as HTMLScriptElement | null)?.src ?? "")?.[0];

/** The address as given, which may be relative. An ES module or a saved page may know none. */
export function givenPage(host: Element): string | undefined {
  return host.getAttribute("page") ?? (FOLDER && `${FOLDER}index.html`);
}

/** The whole address, without a fragment; empty if none is known. */
export function pageOf(host: Element): string {
  const href = givenPage(host);
  return href === undefined ? "" : h("a", { href }).href.replace(/#.*/s, "");
}
