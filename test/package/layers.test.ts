import { readdirSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/package-root.js";

const eslint = new ESLint({ cwd: packageRoot });

test.each([
  ["src/components/a.ts", "../runtime/internal.js", true],
  ["src/runtime/a.ts", "../components/index.js", false],
  ["src/runtime/host/a.ts", "node-gtk", true],
  ["src/runtime/a.ts", "node-gtk", false],
  ["src/runtime/types/a.ts", "../host/node-gtk.js", false],
  ["src/runtime/members/a.ts", "../types/gtypes.js", true],
  ["src/runtime/types/a.ts", "../members/callables.js", false],
  ["src/ui/a.ts", "node-gtk", false],
  ["src/reactive/a.ts", "../runtime/errors/reporting.js", true],
  ["src/reactive/a.ts", "girder-gtk/gi/Gtk", false],
  ["src/ui/a.ts", "../../generator/index.js", false],
  ["generator/emit/a.ts", "../analyse/plan.js", true],
  ["generator/parse/a.ts", "../analyse/plan.js", false],
  ["examples/counter/a.ts", "girder-gtk", true],
  ["examples/counter/a.ts", "../../src/components/index.js", false],
])("%s importing %s is allowed: %s", async (filePath, specifier, isAllowed) => {
  const [result] = await eslint.lintText(`import "${specifier}";\n`, { filePath });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ["girder/layers"]);
});

test.each([
  ['import "./gtypes.js";', ["girder/circles"]],
  ['export * from "./signatures.js";', ["girder/circles"]],
  ['export type { TypeInfo } from "./gtypes.js";', []],
])("in a file that the other imports, %s breaks the rules %j", async (code, rules) => {
  const [result] = await eslint.lintText(`${code}\n`, { filePath: "src/runtime/types/namespaces.ts" });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});

test("at most eight files lie loose in the runtime", () => {
  const entries = readdirSync(`${packageRoot}/src/runtime`, { withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile()).length).toBeLessThanOrEqual(8);
});
