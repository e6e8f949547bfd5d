// What a user of the npm package does with it, however it was installed.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { build, createServer, preview } from "vite";
import { LOOPBACK } from "../../scripts/hosts/service.mjs";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { assertDrags, copyExample, shownFigure, visit } from "./support.mjs";

/** Each wrong line must be an error, or the types could be `any` and still pass. */
const TYPED = `import { minimize, type Run, solve } from "cgviz";

const run: Run = await solve({ a: [[3, 2], [2, 6]], b: "2 -8", method: "pcg", precond: "ssor" });
export const x: number[] = (await minimize({ f: "x^2", x0: run.x })).x;
// @ts-expect-error
solve({ a: "1", method: "no-such-method" });
// @ts-expect-error
export const steps: string = run.steps;
`;

/**
 * Runs npm as a user would, and returns what it prints.
 * @param {string} cwd
 * @param {string[]} args
 */
export function npm(cwd, ...args) {
  const env = { ...process.env, npm_config_local_prefix: undefined };
  return execFileSync("npm", args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    shell: process.platform === "win32",
  });
}

/**
 * Adds the tests, for one project outside the checkout that holds the examples of a package's use.
 * @param {(project: string) => void} install
 */
export function testConsumers(install) {
  const project = copyExample("package", {});
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  before(() => install(project));

  test("Node solves and minimises", () => {
    assert.equal(node("node.mjs"), "CG's first step reaches (2/25, -46/75).\nBFGS ends at (1.000, 1.000).\n");
  });

  /** @type {[string, string, object][]} */
  const projects = [
    ["Node", "typed.ts", { module: "nodenext", lib: ["es2022"] }],
    ["a bundler", "main.ts", { module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"] }],
  ];
  for (const [user, file, options] of projects) {
    test(`the types check in a strict project for ${user}`, () => {
      const compilerOptions = { target: "es2022", strict: true, noEmit: true, types: [], ...options };
      writeFileSync(join(project, "typed.ts"), TYPED);
      writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
      try {
        node(join(ROOT, "node_modules/typescript/bin/tsc"));
      } catch (error) {
        assert.fail(error.stdout);
      }
    });
  }

  const local = { host: LOOPBACK, port: 0 };
  const config = { root: project, logLevel: "error", server: local, preview: local };
  const servers = {
    "development server": async () => (await createServer(config)).listen(),
    "production build": () => build(config).then(() => preview(config)),
  };
  for (const [name, start] of Object.entries(servers)) {
    test(`the figure drags in Vite's ${name}`, async (t) => {
      const server = await start();
      t.after(() => server.close());
      const page = await visit(server.resolvedUrls.local[0]);
      const figure = await shownFigure(page);
      await assertDrags(figure);
      const steps = await figure.evaluate((element) => element.runs.sd.steps);
      assert.equal(await page.locator("p > output").first().innerText(), String(steps));
      // A page that outlived the development server would complain of it.
      await page.close();
    });
  }

  test("a script tag gives the element and the global", async () => {
    const html = readFileSync(join(ROOT, "examples/html/index.html"), "utf8");
    const file = join(project, "script-tag.html");
    writeFileSync(file, html.replace('"cgviz.js"', '"node_modules/cgviz/dist/cgviz.js"'));
    const page = await visit(file);
    await assertDrags(await shownFigure(page));
    assert.equal((await page.evaluate(() => cgviz.solve({ a: "3 2; 2 6", b: "2 -8" }))).steps, 2);
  });
}
