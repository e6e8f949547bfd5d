// The lesson's Markdown as HTML. As in pandoc, $…$ and $$…$$ hold TeX and a heading may end in {#id}.
// A <cg-viz> stands on three lines, and the middle one is its caption.

import { Marked } from "marked";
import { mathml } from "./mathml.mjs";

export const FIGURE = /(<cg-viz [^>]*>)\n(.*)\n<\/cg-viz>/;
const DISPLAY = /^\$\$([^$]+)\$\$/;
/** With the punctuation or the suffix that must stay on its line. */
const INLINE = /^\$([^$\n]+)\$([.,;:?)،؛؟]+|-\p{L}+)?/u;
const HEADING_ID = / \{#([\w-]+)\}$/;

/**
 * @param {string} source
 * @param {string} lang
 * @param {import("./languages.mjs").Words} words
 * @param {(tag: string, caption: string) => Promise<string>} paint
 */
export async function typeset(source, lang, words, paint) {
  let [title, section] = ["", ""];
  /** @type {string[]} */
  const contents = [];
  /** @type {[tag: string, caption: string][]} */
  const figures = [];
  const marked = new Marked({
    extensions: [
      {
        name: "figure",
        level: "block",
        tokenizer(text) {
          const [raw, tag, caption = ""] = (text.startsWith("<cg-viz") && FIGURE.exec(text)) || [];
          return raw ? { type: "figure", raw, tag, tokens: this.lexer.inline(caption) } : undefined;
        },
        renderer({ tag, tokens = [] }) {
          return `<!-- figure ${figures.push([tag, this.parser.parseInline(tokens)]) - 1} -->`;
        },
      },
      {
        name: "display",
        level: "block",
        tokenizer(text) {
          const [raw, tex] = DISPLAY.exec(text) ?? [];
          return raw ? { type: "display", raw, tex } : undefined;
        },
        renderer: ({ tex }) => `<div class="display">${mathml(tex, true, section)}</div>\n`,
      },
      {
        name: "inline",
        level: "inline",
        start: (text) => text.indexOf("$"),
        tokenizer(text) {
          const [raw, tex, after = ""] = INLINE.exec(text) ?? [];
          return raw ? { type: "inline", raw, tex, after } : undefined;
        },
        renderer: ({ tex, after }) => `<span class="word">${mathml(tex, false, section)}${after}</span>`,
      },
    ],
    renderer: {
      heading({ tokens, depth }) {
        const [text = "", id = ""] = this.parser.parseInline(tokens).split(HEADING_ID);
        if (depth === 1) title = text;
        if (!id) return `<h${depth}>${text}</h${depth}>\n`;
        section = id;
        const link = `<a href="#${id}">${text}</a>`;
        const first = contents.push(`<li>${link}</li>`) === 1;
        return `${first ? "<!-- contents -->" : ""}<h${depth} id="${id}">${link}</h${depth}>\n`;
      },
    },
    walkTokens(token) {
      if (token.type === "link" && token.href.startsWith("index.html#")) token.href += `&lang=${lang}`;
    },
  });
  const html = marked.parse(source, { async: false });
  const painted = await Promise.all(figures.map((figure) => paint(...figure)));
  const article = html
    .replace(
      "<!-- contents -->",
      () => `<nav class="contents" aria-label="${words.contents}"><ol>${contents.join("")}</ol></nav>`,
    )
    .replace(/<!-- figure (\d+) -->/g, (_, place) => `${painted[place]}`);
  return { title, article };
}
