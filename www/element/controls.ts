// A control for each kind of parameter. Which ones there are is declared in Rust.

import { Chip } from "./chip";
import type { Context } from "./context";
import { button, h, setAttribute, setText } from "./dom";
import { field, type Shown } from "./field";
import type { Control, Edits, Option } from "./frame";
import { setAlert, setHtml } from "./html";
import { List, type Part } from "./list";

/** A set with more members than these folds away until asked: where room is short, and everywhere. */
const [PAIR, FEW] = [2, 6];

export function controlList(context: Context, parent: HTMLElement): List<Shown> {
  const makers = { switch: toggle, choice: menu, set: chips, button: action };
  return new List<Shown>(
    parent,
    ({ scene, name }) => `${scene} ${name}`,
    (control) => {
      const send = (value: string) => {
        context.edit((engine) => engine.edit(control.name, value) as Edits);
        context.commit();
      };
      const inner =
        control.kind in makers ? makers[control.kind as keyof typeof makers](send, context) : undefined;
      return inner ? withAlert(inner, control) : field(context, control);
    },
  );
}

type Send = (value: string) => void;

function withAlert(inner: Part<Control>, { name, kind }: Control): Part<Shown> {
  const alert = h("p");
  return {
    element: h("div", { class: `control ${kind}`, "data-control": name }, inner.element, alert),
    update(control) {
      inner.update(control);
      setAlert(alert, control.alert?.html);
    },
  };
}

function toggle(send: Send): Part<Control> {
  const [box, label] = [h("input", { type: "checkbox" }), h("span")];
  box.addEventListener("change", () => send(String(box.checked)));
  return {
    element: h("label", {}, box, label),
    update(control) {
      box.checked = control.value === "true";
      setHtml(label, control.label);
    },
  };
}

function menu(send: Send): Part<Control> {
  const [select, label] = [h("select"), h("span", { class: "name" })];
  const options = new List<Pick<Option, "value" | "text">>(
    select,
    ({ value }) => value,
    ({ value }) => {
      const element = h("option", value ? { value } : { value, disabled: "" });
      return { element, update: ({ text }) => setText(element, text) };
    },
  );
  select.addEventListener("change", () => send(select.value));
  return {
    element: h("label", {}, label, select),
    update(control) {
      const chosen = control.options.find((option) => option.chosen)?.value ?? "";
      options.update(
        chosen ? control.options : [{ value: "", text: control.automatic ?? "" }, ...control.options],
      );
      if (select.value !== chosen || select.selectedIndex < 0) select.value = chosen;
      setHtml(label, control.label);
    },
  };
}

function chips(send: Send, context: Context): Part<Control> {
  const list = new List<Option>(
    h("span", { class: "chips" }),
    ({ value }) => value,
    ({ value, ink }) => {
      const chip = new Chip(value, ink);
      return { element: chip.element, update: ({ label, chosen }) => chip.show(label, chosen) };
    },
  );
  const more = button("chip more", () => {
    setAttribute(more, "aria-expanded", String(element.classList.toggle("expanded")));
    context.redraw();
  });
  const [wide, narrow] = [h("span", { class: "wide" }), h("span", { class: "narrow" })];
  more.append(wide, narrow);
  setAttribute(more, "aria-expanded", "false");
  const element = h("div", { role: "group" }, list.parent, more);
  element.addEventListener("change", () => {
    send([...element.querySelectorAll<HTMLInputElement>(":checked")].map((box) => box.value).join(" "));
  });
  return {
    element,
    update(control) {
      list.update(control.options);
      const [name, expanded] = [
        control.label.replace(/<[^>]*>/g, ""),
        element.classList.contains("expanded"),
      ];
      setAttribute(element, "aria-label", name);
      element.classList.toggle("several", control.place === "bar" && control.options.length > PAIR);
      element.classList.toggle("many", control.options.length > FEW);
      setText(wide, context.word(expanded ? "set.fewer" : "set.more"));
      setText(narrow, expanded ? context.word("set.fewer") : `${name}…`);
    },
  };
}

function action(send: Send): Part<Control> {
  const press = button("", () => send(""));
  const verdict = h("p", { class: "verdict" });
  return {
    element: h("div", {}, press, verdict),
    update(control) {
      setHtml(press, control.label);
      setAttribute(press, "data-submits", control.submits?.join(" "));
      setHtml(verdict, control.understood ?? "");
    },
  };
}
