import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { abbreviate, expand } from "../../../src/runtime/types/abbreviations.js";
import { readPackageBindings } from "../../../src/runtime/types/package-bindings.js";
import { readTables } from "../../../src/runtime/types/tables.js";

const name = fc.stringMatching(/^[A-Za-z_][\w-]{0,6}$/);

test("a table's text finds each of its names, and no other", () => {
  const rows = fc.dictionary(name, fc.stringMatching(/^[ -}]{0,40}$/), { noNullPrototype: true });
  const holds = (values: Record<string, string>, other: string): void => {
    const names = Object.keys(values).sort();
    const text = ["", ...names.map((one) => `${one} ${values[one]}`), ""].join("\n");
    const head = { format: 2, name: "Demo", version: "1", libraries: [] } as const;
    const { typeNames } = readTables({ ...head, aliases: "\n", typeNames: text, constants: "\n", symbols: "\n" })!;
    expect([typeNames.names(), names.map(typeNames.get)]).toEqual([names, names.map((one) => values[one])]);
    expect(typeNames.get(other)).toBe(Object.hasOwn(values, other) ? values[other] : undefined);
  };
  fc.assert(fc.property(rows, name, holds), { seed: 1, numRuns: 300 });
});

test("abbreviating loses nothing", () => {
  const part = fc.constantFrom("~", "~a", '","type":"', 'boolean"', '"}},"', ',"nullable":true', "x", '"', "$&");
  fc.assert(
    fc.property(fc.array(part), (parts) => expand(abbreviate(parts.join(""))) === parts.join("")),
    { seed: 1 },
  );
});

test.each(["GLib", "Gdk", "Gtk", "cairo"])("the package's %s reads the same as text and as a module", (namespace) => {
  const code = readFileSync(`generated/${namespace}.js`, "utf8").replace(/^(import .*|export default)/gm, "");
  const [asModule, asText] = [runInNewContext(code, { defineNamespace: readTables }), readPackageBindings(namespace)];
  expect([asText.version, asText.libraries.join()]).toEqual([asModule.version, asModule.libraries.join()]);
  for (const key of ["aliases", "typeNames", "constants", "symbols"] as const) {
    const rows = (table: (typeof asText)[typeof key]) => table.names().map((one) => [one, table.get(one)]);
    expect(rows(asText[key])).toEqual(rows(asModule[key]));
  }
  expect(asText.symbols.names().length).toBeGreaterThan(10);
});

test("a namespace that is not generated cannot be read as an include", () => {
  expect(() => readPackageBindings("WebKit")).toThrow(/WebKit.js are missing or damaged. Run "npx girder generate/);
});
