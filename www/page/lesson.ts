// The page's links to the lesson. Their words are here, since cgviz.js, which holds the catalogues, has no use for them.

import { h, setAttribute, setText } from "../element/dom";

const LESSONS: Record<string, { file: string; name: string; section: string }> = {
  en: { file: "lesson.html", name: "Lesson", section: "Read why" },
  ru: { file: "lesson.ru.html", name: "Урок", section: "Объяснение" },
  fa: { file: "lesson.fa.html", name: "درس", section: "توضیح را بخوانید" },
};

export class LessonLinks {
  readonly whole = h("a", { class: "lesson-link" });
  /** The lesson has a section for each scene, with the scene's name as its id. */
  readonly section = h("a", { class: "section-link" });

  update(lang: string, scene: string): void {
    const lesson = LESSONS[lang];
    if (!lesson) return;
    setAttribute(this.whole, "href", lesson.file);
    setText(this.whole, lesson.name);
    setAttribute(this.section, "href", `${lesson.file}#${scene}`);
    setText(this.section, lesson.section);
  }
}
