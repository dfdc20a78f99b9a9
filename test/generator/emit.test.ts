import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { toMarkdown } from "../../generator/emit/markdown.js";
import { emitModule } from "../../generator/emit/module.js";
import { generate } from "../../generator/index.js";
import type { NamespaceSpec } from "../../src/runtime/spec.js";
import { readTables } from "../../src/runtime/types/tables.js";
import {
  callable,
  declarationsOf,
  demoGir,
  func,
  girProject,
  method,
  objectClass,
  param,
  planOf,
  property,
  returns,
} from "./support.js";
import { typeCheck } from "./type-check.js";

function specOf(body: string) {
  const code = emitModule(planOf(body)).replace(/^(import .*|export default)/gm, "");
  const spec = runInNewContext(code, { defineNamespace: (spec: unknown) => spec }) as NamespaceSpec;
  return readTables(spec)!;
}

test("the module holds the format's version and each call's signature", () => {
  const spec = specOf(objectClass("Lamp", method("set_name", 'version="1.2"', param("name", "utf8", 'nullable="1"'))));
  expect(spec).toMatchObject({
    format: 2,
    name: "Demo",
    version: "1.0",
    libraries: ["libdemo.so.1"],
  });
  expect(spec.typeNames.get("DemoLamp")).toBe("Lamp");
  expect(JSON.parse(spec.symbols.get("Lamp") ?? "")).toEqual({
    kind: "class",
    gtype: "DemoLamp",
    parent: "GObject.Object",
    methods: {
      setName: { c: "demo_set_name", since: "1.2", params: [{ name: "name", type: "utf8", nullable: true }] },
    },
  });
});

const bytes = '<array><type name="guint8"/></array>';

test.each<[string[], string]>([
  [[], "(): void"],
  [[param("n", "guint64"), returns("gsize")], "(n: number | bigint): bigint"],
  [[param("data", bytes), returns(bytes)], "(data: gi.BytesLike): Uint8Array"],
  [[param("in", "utf8", 'nullable="1"'), param("b", "gboolean")], "(_in: string | null, b: boolean): void"],
  [[returns("gboolean"), param("the_x", "gint", 'direction="out"')], "(): [result: boolean, theX: number]"],
  [[param("n", "gint", 'direction="inout"')], "(n: number): number"],
  [[returns('<type name="GLib.SList"><type name="filename"/></type>')], "(): string[]"],
  [
    [returns('<type name="GLib.HashTable"><type name="utf8"/><type name="gint"/></type>')],
    "(): { [key: string]: number }",
  ],
])("a function is declared with its types (%#)", (parts, signature) => {
  expect(declarationsOf(func("f", ...parts))).toContain(`export function f${signature};`);
});

describe("documentation", () => {
  const links = new Map([
    ["GtkWidget", "Gtk.Widget"],
    ["gtk_widget_show", "Gtk.Widget.show"],
    ["GTK_ALIGN_END", "Gtk.Align.END"],
  ]);
  test.each([
    ["%TRUE if @the_child is not %NULL", "`true` if `theChild` is not `null`"],
    ["A #GtkWidget, or #GtkWidgets", "A {@link Gtk.Widget}, or {@link Gtk.Widget}s"],
    ["gtk_widget_show() and %GTK_ALIGN_END", "{@link Gtk.Widget.show} and {@link Gtk.Align.END}"],
    ["#GtkWidget:margin-top of a `GtkWidget`", "{@link Gtk.Widget.marginTop} of a `Gtk.Widget`"],
    ["[method@Gtk.Widget.set_name], [func@init_check]", "{@link Gtk.Widget.setName}, {@link initCheck}"],
    ["[vfunc@Gtk.Widget.size_allocate]", "{@link Gtk.Widget.virtual_sizeAllocate}"],
    ["![A button](button.png)\n\nSee [CSS](css.html), <kbd>Tab</kbd>", "See CSS, `Tab`"],
    ['|[<!-- language="C" -->\nf (%NULL);\n]|', "```c\nf (%NULL);\n```"],
    ["a file. Free the returned object with g_object_unref().", "a file."],
    ["a name, which should be freed with g_free().", "a name."],
    ["Write to me@example.org", "Write to me@example.org"],
  ])("%j", (doc, markdown) => {
    expect(toMarkdown(doc, (name) => links.get(name))).toBe(markdown);
  });

  test("has tags for the parameters, the result and the versions", () => {
    const text = declarationsOf(
      func(
        "dim",
        'version="1.2" deprecated="1" deprecated-version="1.4" throws="1"',
        "<doc>Dims it.</doc><doc-deprecated>Use\n  another.</doc-deprecated>",
        '<parameter name="by_how_much"><doc>a share</doc><type name="gdouble"/></parameter>',
        '<return-value><doc>the level</doc><type name="gint"/></return-value>',
      ),
    );
    const tags = [
      "@param byHowMuch a share",
      "@returns the level",
      "@throws A `GError` if it fails.",
      "@since 1.2",
      "@deprecated Since 1.4. Use another.",
    ];
    expect(text).toContain(
      `  /**\n   * Dims it.\n   *\n${tags.map((tag) => `   * ${tag}\n`).join("")}   */\n  export function dim(`,
    );
  });
});

describe("text from a GIR", () => {
  const TEXT = "*/ export const leak: 1; /* \"a\" 'b' `c` ${d} \\ \u2028\n// @ts-ignore\n@deprecated **/";
  const escaped = TEXT.replaceAll('"', "&quot;").replaceAll("\n", "&#10;");
  const doc = `<doc>${escaped}</doc>`;
  const body = [
    `<constant name="TEXT" value="${escaped}" version="${escaped}">${doc}<type name="utf8"/></constant>`,
    `<enumeration name="E" glib:type-name="${escaped}" glib:error-domain="${escaped}"><member name="a" value="0" glib:nick="${escaped}">${doc}</member></enumeration>`,
    func(
      "f",
      `deprecated-version="${escaped}"`,
      `<doc>|[${escaped}</doc>`,
      `<parameter name="${escaped}">${doc}<type name="gint"/></parameter>`,
    ),
  ].join("");

  test("stays text in the module", () => {
    const { constants, symbols } = specOf(body);
    expect(constants.get("TEXT")).toBe(TEXT);
    expect(JSON.parse(symbols.get("E") ?? "")).toMatchObject({ errorDomain: TEXT });
  });

  test("stays text in the declarations", () => {
    const source = ts.createSourceFile("a.d.ts", declarationsOf(body), ts.ScriptTarget.Latest, true);
    const { statements } = source.statements.find(ts.isModuleDeclaration)?.body as ts.ModuleBlock;
    expect(statements.map((node) => /^export \w+ (\w+)/.exec(node.getText())?.[1])).toEqual(["TEXT", "E", "E", "f"]);
    expect(ts.getJSDocTags(statements[0] as ts.Node).map((tag) => tag.tagName.text)).toEqual(["since"]);
  });
});

test("awkward names and clashes give declarations that an app can import from --out and use", async () => {
  const signal = (type: string): string => callable("glib:signal", "ping", param("a", type));
  const body = [
    `<interface name="Named" glib:type-name="DemoNamed">${method("get_name", returns("utf8"))}${property("size", "utf8")}</interface>`,
    objectClass(
      "Base",
      method("run", param("n", "gint")) +
        callable("constructor", "new", returns("Base")) +
        signal("gint") +
        property("size", "gint"),
    ),
    objectClass(
      "Child",
      '<implements name="Named"/><implements name="Missing"/>' +
        method("run", param("s", "utf8")) +
        method("connect", returns("gboolean")) +
        method("constructor") +
        method("delete", param("a", "gint"), param("a", "gint")) +
        callable("constructor", "new", param("n", "gint"), returns("Child")) +
        signal("utf8") +
        property("3d", "gboolean"),
      'parent="Base"',
    ),
    ...["Promise", "Uint8Array", "GObject", "Demo", "gi", "string", "Item", "3D"].map((name) => objectClass(name)),
    '<enumeration name="Mode"><member name="2d" value="0"/><member name="16" value="1"/></enumeration><bitfield name="None"/>',
    '<union name="Either"><field name="whole" writable="1"><type name="gint"/></field></union>',
    func("delete", returns(bytes)),
    func("2d_size", returns("string")),
    `<constant name="0" value="1"><doc>// @ts-ignore</doc><type name="gint"/></constant>`,
  ].join("\n");
  const program = `import Demo from "./out/Demo.js";
    const child = Demo.Child.new(1);
    const base: Demo.Base = child;
    child.run(child.getName());
    child.delete(Demo.Mode._2D, Demo.Mode._16 + Demo._0 + new Demo.Either({ whole: 1 }).whole);
    child._constructor();
    const bytes: Uint8Array = Demo.delete();
    Demo._2DSize().on("notify::nothing", () => new Demo._3D());`;
  const cwd = girProject({ "Demo-1.0.gir": demoGir(body) }, { "main.ts": program });
  const { report } = await generate({ cwd, namespaces: ["Demo-1.0"], girDirs: ["gir"], out: "out" });
  expect(report.namespaces["Demo-1.0"]?.skipped).toEqual([]);
  expect(typeCheck([join(cwd, "main.ts")])).toMatchObject([{ line: 8, code: 2345 }]);
});
