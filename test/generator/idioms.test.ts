import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import {
  callable,
  declarationsOf,
  func,
  gir,
  method,
  objectClass,
  param,
  property,
  returns,
  skipsOf,
  symbolOf,
} from "./support.js";
import { tempProject } from "../support/index.js";
import { typeCheck } from "./type-check.js";

const typed = (name: string, cType: string): string => `<type name="${name}" c:type="${cType}"/>`;
const paramsOf = (body: string) => symbolOf(body, "function").params;
const NULLABLE = 'nullable="1"';

describe("an optional parameter that cannot be bound", () => {
  const unbound = callable("callback", "Setup", param("memory", "gpointer"), param("user_data", "gpointer"));

  test("takes null, and its data and destroy function get zeroes", () => {
    const setup = [param("setup", "Setup", NULLABLE), param("data", "gpointer"), param("end", "GLib.DestroyNotify")];
    const body = unbound + func("spawn", ...setup, param("timeout", "gint"));
    expect(paramsOf(body)).toMatchObject([{ type: "pointer", nullable: true }, { role: "skip" }, { role: "skip" }, {}]);
    expect(declarationsOf(body)).toContain("spawn(setup: null, timeout: number): void");
  });

  test("leaves the data that it shares with another callback", () => {
    const both = [
      param("setup", "Setup", `${NULLABLE} closure="2"`),
      param("done", "Gio.AsyncReadyCallback", 'closure="2"'),
    ];
    expect(paramsOf(unbound + func("f", ...both, param("data", "gpointer")))[2]).toMatchObject({ role: "closure" });
  });

  test("is no result if it comes out", () => {
    const out = param("memory", typed("gpointer", "gpointer*"), 'direction="out" optional="1"');
    expect(declarationsOf(func("f", returns("gint"), out))).toContain("f(): number");
  });

  test.each([
    ["is not optional", [param("setup", "Setup")]],
    ["is memory that C works on", [param("buffer", "gpointer", NULLABLE)]],
    [
      "frees an array that C keeps",
      [
        param("bytes", '<array><type name="utf8"/></array>'),
        param("end", "GLib.DestroyNotify", NULLABLE),
        param("data", "gpointer", NULLABLE),
      ],
    ],
  ])("still drops its function if it %s", (_, params) => {
    expect(skipsOf(unbound + func("f", ...params))).toHaveProperty(["Demo.f"]);
  });
});

test.each([
  ["the name, or %NULL if it has none", "", true],
  ["a name, or `NULL`", "", true],
  ["the name if it is set, %NULL otherwise", "", true],
  ["the name, or %NULL on error", "", false],
  ["the name, or %NULL if it has none", 'throws="1"', false],
  ["a %NULL-terminated name", "", false],
  ["the name, never %NULL", "", false],
])('a result that is documented as "%s" %s', (doc, attributes, isNullable) => {
  const result = `<return-value><doc>${doc}</doc>${typed("utf8", "const char*")}</return-value>`;
  expect(symbolOf(func("f", result, attributes), "function").returns?.nullable ?? false).toBe(isNullable);
});

test("an array field is tied to its length, which can then not be written", () => {
  const array = '<array length="1" zero-terminated="0" c:type="gint*"><type name="gint"/></array>';
  const fields = `<field name="items">${array}</field><field name="used" writable="1"><type name="guint"/></field>`;
  expect(symbolOf(`<record name="Span">${fields}</record>`, "record").fields).toMatchObject([
    { name: "items", type: { array: "int32", length: undefined }, length: "used" },
    { name: "used", writable: undefined },
  ]);
});

test("classes that give a name another type or form compile", { timeout: 240_000 }, async () => {
  const accessors = method("get_style", returns("utf8")) + method("set_style", param("style", "utf8", NULLABLE));
  const child = (name: string, parent: string, body: string) => objectClass(name, body, `parent="${parent}"`);
  const classes = [
    objectClass("Pair", accessors + property("style", "utf8")),
    child("Number", "Pair", property("style", "gint")),
    child("Fixed", "Number", property("style", "gboolean", "")),
    child("Nullable", "Pair", property("style", "utf8")),
    objectClass("Field", property("size", "gint") + property("child", "GObject.Object")),
    child("Wide", "Field", property("size", "gint64") + property("child", "Pair")),
    child("Shelf", "Gtk.Box", '<implements name="Gio.ListModel"/>'),
  ];
  const cwd = tempProject({
    "gir/Demo-1.0.gir": gir("Demo-1.0", classes.join(""), ["Gtk-4.0"]),
    "use.ts": `import Demo from "./gi/Demo.js";
      new Demo.Number({}).style = 1;
      new Demo.Nullable().style = null;
      export const child: Demo.Pair | null = new Demo.Wide().child;
      export const items = [...new Demo.Shelf()].map((item) => item.toString());`,
  });
  await generate({ cwd, namespaces: ["Demo-1.0"], girDirs: ["gir"], out: "gi" });
  expect(typeCheck([join(cwd, "use.ts")])).toEqual([]);
});
