import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { escapeHatches, typeCheck } from "../generator/type-check.js";

const entryPoints = ["src/components", "src/runtime", "src/object", "src/ui", "src/i18n", "src/testing", "generator"];
const built = (...path: string[]) => join(packageRoot, "dist/types", ...path);

test("the package's declarations compile, and refuse the mistakes that the tests of types mark", () => {
  const marking = readdirSync(join(packageRoot, "test"), { recursive: true, encoding: "utf8" })
    .filter((name) => !name.startsWith("generator"))
    .map((name) => join(packageRoot, "test", name))
    .filter((path) => path.endsWith(".test.ts") && /^\s*\/\/ @ts-expect-error/m.test(readFileSync(path, "utf8")));
  expect(marking).not.toEqual([]);
  expect(typeCheck([...entryPoints.map((folder) => built(folder, "index.d.ts")), ...marking])).toEqual([]);
});

test("the package's declarations have no any", () => {
  const files = readdirSync(built(), { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".d.ts"));
  expect(files.flatMap((name) => escapeHatches(readFileSync(built(name), "utf8")))).toEqual([]);
});
