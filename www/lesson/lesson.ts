// What the lesson adds to its figures. It reads well without this, and without them.

// The attributes that fit a figure into the prose, and that its full scene goes without.
import PROSE_ONLY from "./prose-only.json";

for (const link of document.querySelectorAll<HTMLAnchorElement>("a.scene")) {
  const figure = link.closest("figure")?.querySelector("cg-viz");
  // The link opens the figure as the reader has left it, however it is followed or copied.
  const follow = () => {
    const state = new URLSearchParams({ scene: "descent" });
    for (const { name, value } of figure?.attributes ?? []) {
      if (!PROSE_ONLY.includes(name) && !name.includes("-")) state.set(name, value);
    }
    state.set("lang", document.documentElement.lang);
    link.hash = String(state);
  };
  for (const type of ["pointerenter", "focus", "click"]) link.addEventListener(type, follow);
}

// Paper cannot be unfolded.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll<HTMLDetailsElement>("details:not([open])");
  for (const proof of folded) proof.open = true;
  const refold = () => {
    for (const proof of folded) proof.open = false;
  };
  addEventListener("afterprint", refold, { once: true });
});
