// The page's links to the lesson. Their words are the lesson's, since cgviz.js and its catalogues have no use for them.

import languages from "../../lesson/languages.json";
import { h, setAttribute, setText } from "../element/dom";

const LESSONS: Record<string, typeof languages.en> = languages;

export class LessonLinks {
  readonly whole = h("a", { class: "lesson-link" });
  /** The lesson has a section for each scene, with the scene's name as its id. */
  readonly section = h("a", { class: "section-link" });

  update(lang: string, scene: string): void {
    const words = LESSONS[lang];
    if (!words) return;
    setAttribute(this.whole, "href", words.file);
    setText(this.whole, words.lesson);
    setAttribute(this.section, "href", `${words.file}#${scene}`);
    setText(this.section, words.section);
  }
}
