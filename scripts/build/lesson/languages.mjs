// The languages of the lesson, and its text in each.

import { readText } from "../../lib/files.mjs";

/** @typedef {Record<"name" | "file" | "dir" | "contents" | "languages" | "scenes" | "open" | "still" | "description", string>} Words */

/** Each language, with the few words that stand around its text. @type {Record<string, Words>} */
export const LANGUAGES = JSON.parse(readText("lesson/languages.json"));

/** @param {string} lang */
export const sourceOf = (lang) => readText(`lesson/lesson.${lang}.md`);
