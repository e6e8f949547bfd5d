// A typed value, with its slider or file button, how it was understood, and what is wrong with it.

import { acceptPastes, useFile } from "../work/intake";
import { describe } from "../work/sources";
import type { Context } from "./context";
import { button, h, setAttribute, setText, setValue, show } from "./dom";
import type { Alert, Control, Edits } from "./frame";
import { setAlert, setHtml } from "./html";
import { List, type Part } from "./list";

/** A control with what is wrong with its value. */
export type Shown = Control & { alert: Alert | undefined; scene: string };

type Mark = NonNullable<Control["slider"]>["marks"][number];

/** Characters shown on each side of a mistake. */
const AROUND = 24;
/** A notch of a slider, as a share of its length. */
const SLIDER_STEP = 0.005;

export function field(context: Context, { name, kind, place, slider: slides }: Control): Part<Shown> {
  const id = `field-${name}`;
  const plain = {
    id,
    dir: "ltr",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
    "aria-describedby": `${id}-alert`,
  };
  // Anything that can be pasted from a spreadsheet needs room for its line breaks.
  const isProblem = name === "f" && place === "bar";
  const input =
    isProblem || ["matrix", "vector", "source"].includes(kind)
      ? h("textarea", { ...plain, rows: "1" })
      : h("input", { ...plain, type: "text" });
  const label = h("label", { for: id, id: `${id}-name`, class: "name" });
  const understood = h("div", { class: "understood" });
  const alert = h("p", { id: `${id}-alert` });
  const pointer = h("code", { dir: "ltr" });
  const send = (value: string) => context.edit((engine) => engine.edit(name, value) as Edits);
  const slider = slides && sliderFor(context, name, send);
  const chooser = kind === "source" ? fileButton(context, name) : undefined;
  const element = h(
    "div",
    { class: `control field ${kind}${isProblem ? " statement" : ""}`, "data-control": name },
    label,
    slider?.element ?? "",
    input,
    chooser?.element ?? "",
    understood,
    alert,
    pointer,
  );

  if (chooser) acceptPastes(context, name, input);

  /** The text that the user typed, for as long as it stands. */
  let typed: string | undefined;
  let objection: string | undefined;
  let last: string | undefined;
  input.addEventListener("input", () => {
    typed = input.value;
    objection = context.call((engine) => engine.objection(name, input.value));
    send(typed);
    context.redraw();
  });
  input.addEventListener("change", () => context.commit());
  (input as HTMLElement).addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    // The buttons and the alert must be those of the text as it now stands.
    context.draw();
    const submit = element.parentElement?.querySelector<HTMLElement>(`[data-submits~="${name}"]`);
    // Equations or rows that are not complete go on in a new line.
    const goesOn = (isProblem || kind === "matrix") && input.hasAttribute("aria-invalid");
    if (goesOn || (!submit && place !== "bar")) return;
    event.preventDefault();
    context.commit();
    submit?.click();
    context.draw();
    element.parentElement?.querySelector(".verdict:not(:empty)")?.scrollIntoView({ block: "nearest" });
    // A phone's keyboard would cover the results.
    if (matchMedia("(pointer: coarse)").matches && !input.hasAttribute("aria-invalid")) input.blur();
  });
  // A text that only stands in for the user's own is replaced by typing.
  input.addEventListener("focus", () => {
    if (place === "bar" && !context.host.hasAttribute(name) && kind !== "number") input.select();
  });
  input.addEventListener("blur", () => {
    if (!objection) [typed, last] = [undefined, undefined];
    context.redraw();
  });

  const update = (control: Shown) => {
    const held = describe(context, name);
    const text = held ? "" : control.value || (control.automatic ?? "");
    const typing =
      typed !== undefined && input.matches(":focus") && (control.value === typed || !control.value);
    const stands = held ? typed === context.host.getAttribute(name) : typing;
    if ((text !== last || (held && input.value)) && !stands) {
      setValue(input, text);
      [typed, objection] = [undefined, undefined];
    }
    last = text;
    setHtml(label, control.label);
    setAttribute(input, "placeholder", held ?? control.automatic);
    if (input instanceof HTMLTextAreaElement)
      setAttribute(input, "rows", String(Math.min(6, input.value.split("\n", 6).length)));
    setHtml(understood, control.understood ?? "");
    const wrong = objection ?? control.alert?.html;
    setAttribute(input, "aria-invalid", wrong ? "true" : undefined);
    setAlert(alert, wrong);
    const position = kind === "text" ? control.alert?.position : undefined;
    show(pointer, position !== undefined);
    if (position !== undefined) pointer.replaceChildren(...excerpt(control.value.trimStart(), position));
    slider?.update(control);
    chooser?.update(control);
  };
  return { element, update };
}

function excerpt(text: string, position: number): (Node | string)[] {
  const letters = [...text];
  const part = (from: number, to: number) => letters.slice(Math.max(0, from), to).join("");
  return [
    part(position - AROUND, position),
    h("mark", {}, letters[position] ?? " "),
    part(position + 1, position + AROUND),
  ];
}

function sliderFor(context: Context, name: string, send: (value: string) => void): Part<Control> {
  const range = h("input", {
    type: "range",
    min: "0",
    max: "1",
    step: String(SLIDER_STEP),
    "aria-labelledby": `field-${name}-name`,
  });
  const marks = new List<Mark>(
    h("div", { class: "marks" }),
    ({ label }) => label,
    () => {
      const element = button("", () => {
        send(`${element.dataset.value}`);
        context.commit();
      });
      const update = ({ share, label, value }: Mark) => {
        element.style.setProperty("--share", String(share));
        element.dataset.value = value;
        setHtml(element, label);
      };
      return { element, update };
    },
  );
  let sliding = false;
  /** The value that the slider last gave. Until it changes the thumb stays put, or keys could not pass a rounded value. */
  let gave = "";
  range.addEventListener("input", () => {
    if (!sliding) context.call((engine) => engine.grab("", "", 0, 0));
    sliding = true;
    gave = context.call((engine) => engine.slid(name, range.valueAsNumber)) ?? "";
    send(gave);
  });
  // A thumb that is let go where it began sends no `change`.
  for (const type of ["change", "pointerup", "blur"]) {
    range.addEventListener(type, () => {
      if (sliding) context.release();
      sliding = false;
    });
  }
  return {
    element: h("div", { class: "slider" }, range, marks.parent),
    update({ slider, value, automatic }) {
      const now = value || automatic;
      if (slider && !sliding && now !== gave) {
        // Setting it lays the slider out again, even with the value that it has.
        if (Math.abs(range.valueAsNumber - slider.share) > SLIDER_STEP / 2)
          range.valueAsNumber = slider.share;
        gave = "";
      }
      setAttribute(range, "aria-valuetext", now);
      marks.update(slider?.marks ?? []);
    },
  };
}

function fileButton(context: Context, name: string): Part<Control> {
  const input = h("input", { type: "file", hidden: "" });
  const choose = button("", () => input.click());
  input.addEventListener("change", async () => {
    const file = input.files?.[0];
    if (file) await useFile(context, name, file);
    input.value = "";
  });
  return { element: h("div", {}, choose, input), update: () => setText(choose, context.word("file.choose")) };
}
