import "cgviz";

const figure = document.querySelector("cg-viz");
const output = document.querySelector("output");

if (figure && output) {
  const count = () => output.replaceChildren(String(figure.runs.sd?.steps));
  figure.ready.then(count);
  figure.addEventListener("input", count);
}
