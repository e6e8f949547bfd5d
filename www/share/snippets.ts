// A figure's state as HTML: an element, an iframe, or a whole page that needs nothing else.

import { encode, type State } from "./link";

/** Text as it must stand in HTML. Line breaks are escaped too, since Markdown ends HTML at a blank line. */
function quoted(text: string): string {
  return text.replace(/[&<>"\r\n]/g, (letter) => (letter === "&" ? "&amp;" : `&#${letter.charCodeAt(0)};`));
}

function element(state: State, content = ""): string {
  return `<cg-viz${state.map(([name, value]) => ` ${name}="${quoted(value)}"`).join("")}>${content}</cg-viz>`;
}

function script(attributes: string, code = ""): string {
  return `<script${attributes}>${code}</script>`;
}

/** `content` is HTML, shown until the figure starts. */
export function elementSnippet(state: State, content = ""): string {
  return `${script(' src="cgviz.js"')}\n${element(state, content && `\n${content}\n`)}`;
}

/** An SVG document as an image, on one line. */
export function fallbackPicture(svg: string, title: string): string {
  // The commonest signs need no escape, which saves a third of the length.
  const data = encodeURIComponent(svg).replace(/%(20|2C|2F|3A|3D)/g, decodeURIComponent);
  return `<img alt="${quoted(title)}" style="max-width:100%" src="data:image/svg+xml,${data}">`;
}

export function iframeSnippet(page: string, state: State, title: string, height: number): string {
  const source = quoted(`${page}#${encode([...state, ["embed", "true"]])}`);
  return `<iframe src="${source}" title="${quoted(title)}" width="100%" height="${Math.ceil(height)}" style="border:0" allow="fullscreen; clipboard-write"></iframe>`;
}

/** `code` is the whole of cgviz.js. */
export function wholePage(state: State, title: string, lang: string, code: string): string {
  return `<!doctype html>
<html lang="${quoted(lang)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${quoted(title)}</title>
<main style="max-width:75rem;margin:1rem auto">${element(state)}</main>
${script("", code)}
</html>
`;
}
