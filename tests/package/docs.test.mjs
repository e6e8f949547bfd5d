// The reference pages against the code. docs/attributes.md is checked by the Rust tests.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { minimize, solve } from "../../dist/cgviz.mjs";
import { ROOT } from "../../scripts/lib/paths.mjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const all = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((match) => match[1]))].sort();
const section = (page, heading) =>
  read(page)
    .split("\n## ")
    .find((part) => part.startsWith(heading));
const rows = (text) => all(text, /^\| `(\w+)/gm);

/** The members of the interfaces with these names. */
function members(file, ...names) {
  const bodies = names.map((name) => read(file).split(`interface ${name} `)[1].split("\n}")[0]);
  return all(bodies.join("\n"), /^ {2}(?:readonly |get )?(\w+)\??[:(]/gm);
}

test("the API page lists exactly the options and fields that the types have", () => {
  assert.deepEqual(rows(section("docs/api.md", "solve")), members("www/solve.ts", "SolveOptions"));
  assert.deepEqual(rows(section("docs/api.md", "Run")), members("www/solve.ts", "Run"));
  assert.deepEqual(
    rows(section("docs/api.md", "minimize")),
    members("www/minimize.ts", "MethodOptions", "FormulaOptions", "LogisticOptions"),
  );
  assert.deepEqual(
    rows(section("docs/embedding.md", "Properties")),
    members("www/element/members.ts", "FigureMembers"),
  );
});

test("every method that the API page names runs", async () => {
  const table = section("docs/api.md", "Methods");
  const linear = all(table, /^\| `([\w-]+)` .* \| yes \| \w+ \|$/gm);
  const nonlinear = all(table, /^\| `([\w-]+)` .* \| yes \|$/gm);
  assert.ok(linear.length >= 7 && nonlinear.length >= 17, "the table has the methods of the first release");
  for (const method of linear) {
    assert.equal((await solve({ a: "3 2; 2 6", b: "2 -8", method })).stop, "converged", method);
  }
  for (const method of nonlinear) {
    assert.equal((await minimize({ f: "x^2 + xy + 2y^2", x0: [1, 1], method })).stop, "converged", method);
  }
});

test("the README's example gives the fractions that it shows", async () => {
  const [, code, shown] = read("README.md").match(/```js\n([^`]+); \/\/ (.*)\n```/);
  const example = new (async () => {}).constructor("cgviz", code.replace(/\n(.*)$/, "\nreturn $1"));
  assert.deepEqual(await example({ solve }), JSON.parse(shown));
});

test("every variable that the style sheets read is documented", () => {
  const styles = readdirSync(join(ROOT, "www/style")).map((file) => read(`www/style/${file}`));
  const documented = all(read("docs/embedding.md"), /`(--cg-[\w-]+)`/g);
  assert.deepEqual(
    all(styles.join(), /var\((--cg-[\w-]+)/g).filter((name) => !documented.includes(name)),
    [],
  );
});

test("every link between the docs leads somewhere", () => {
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`)];
  for (const page of pages.filter((file) => file.endsWith(".md"))) {
    for (const target of all(read(page), /\]\((?!https?:)([^)#]+)/g)) {
      assert.ok(existsSync(join(ROOT, dirname(page), target)), `${page} links to ${target}`);
    }
  }
});
