import { describe, expect, test } from "vitest";
import { callable, func, method, objectClass, param, planOf, property, returns, skipsOf, symbolOf } from "./support.js";

const OUT = 'direction="out"';
const typed = (name: string, cType: string): string => `<type name="${name}" c:type="${cType}"/>`;
const paramsOf = (body: string) => symbolOf(body, "function").params;

describe("parameters", () => {
  test("keep their direction, nullability and owner", () => {
    const inout = 'direction="inout" transfer-ownership="full"';
    expect(
      paramsOf(func("f", param("a", "utf8", 'nullable="1"'), param("b", "gint64", OUT), param("c", "utf8", inout))),
    ).toEqual([
      { name: "a", type: "utf8", nullable: true },
      { name: "b", type: "int64", direction: "out" },
      { name: "c", type: "utf8", direction: "inout", transfer: "full" },
    ]);
  });

  test("an array's length is hidden", () => {
    const body = func("f", param("items", '<array length="1"><type name="gdouble"/></array>'), param("n", "gsize"));
    expect(paramsOf(body)).toMatchObject([{ type: { array: "double", length: 1 } }, { role: "length" }]);
  });

  test.each([
    ["linked", 'scope="notified" closure="1" destroy="2"'],
    ["not linked", ""],
  ])("a callback's data and destroy function are hidden when %s", (_, links) => {
    const body = func("f", param("fn", "Func", links), param("data", "gpointer"), param("end", "GLib.DestroyNotify"));
    expect(paramsOf(callable("callback", "Func", param("user_data", "gpointer")) + body)).toMatchObject([
      { type: "Demo.Func", scope: "notified", destroy: 2 },
      { role: "closure" },
      { role: "destroy" },
    ]);
  });

  test("lists, hash tables and aliases resolve to their elements", () => {
    const list = '<type name="GLib.List"><type name="Id"/></type>';
    const hash = '<type name="GLib.HashTable"><type name="utf8"/><type name="GObject.Object"/></type>';
    const body = `<alias name="Id"><type name="guint32"/></alias>${func("f", param("a", list), param("b", hash))}`;
    expect(paramsOf(body).map(({ type }) => type)).toEqual([{ list: "uint32" }, { hash: ["utf8", "GObject.Object"] }]);
  });

  test("a string's length is tied to it, and may be left out", () => {
    expect(paramsOf(func("f", param("text", "utf8"), param("len", "gssize")))[1]).toMatchObject({
      lengthOf: 0,
      default: -1,
    });
  });

  test("a star that a typedef hides does not make an out array a buffer", () => {
    const strings = param("a", '<array c:type="GStrv*"><type name="utf8"/></array>', OUT);
    const bytes = param("b", '<array length="2" c:type="gpointer*"><type name="guint8"/></array>', OUT);
    const [a, b] = paramsOf(func("f", strings, bytes, param("n", "gsize", OUT)));
    expect(a).toEqual({ name: "a", type: { array: "utf8", zeroTerminated: true }, direction: "out" });
    expect(b).toEqual({ name: "b", type: { array: "uint8", length: 2 }, direction: "out" });
  });
});

describe("functions", () => {
  test("one that shadows another takes its name", () => {
    const body = func("set", 'shadowed-by="setv" introspectable="0"') + func("setv", 'shadows="set"');
    expect(planOf(body).symbols).toMatchObject([{ name: "set", c: "demo_setv" }]);
    expect(skipsOf(body)).toEqual({ "Demo.set": "it is shadowed by setv, which takes its name" });
  });

  test("one that was moved is bound in both places", () => {
    const { symbols } = planOf(
      `<record name="Uri">${func("parse")}</record>${func("uri_parse", 'moved-to="Uri.parse"')}`,
    );
    expect(symbols).toMatchObject([{ statics: [{ name: "parse" }] }, { name: "uriParse" }]);
  });

  test.each([
    ["load_async", "load_finish", ""],
    ["load", "load_finish", ""],
    ["begin", "conclude", 'glib:finish-func="conclude"'],
  ])("%s is finished by %s", (start, finish, link) => {
    const ready = [param("callback", "Gio.AsyncReadyCallback", 'closure="1"'), param("data", "gpointer")];
    const body = method(start, link, ...ready) + method(finish, param("result", "Gio.AsyncResult"), returns("utf8"));
    const [first, second] = symbolOf(objectClass("A", body), "class").methods;
    expect(first).toMatchObject({
      finish: { owner: "Demo.A", name: second?.name },
      resolves: { returns: { type: "utf8" } },
    });
  });

  test("a constructor makes its own class", () => {
    const body = objectClass("A", callable("constructor", "new", returns("GObject.Object")));
    expect(symbolOf(body, "class").statics[0]?.returns?.type).toBe("Demo.A");
  });
});

describe("properties", () => {
  const propertyOf = (body: string) => symbolOf(objectClass("A", body), "class").properties[0];

  test.each([
    ['writable="1"', undefined],
    ["", "read-only"],
    ['writable="1" construct-only="1"', "construct-only"],
    ['writable="1" readable="0"', "write-only"],
  ])("with %j the access is %s", (attributes, access) => {
    expect(propertyOf(property("size", "gint", attributes))?.access).toBe(access);
  });

  test("can be null unless the getter says otherwise", () => {
    const title = property("title", "utf8", 'writable="1" getter="get_title"');
    expect(propertyOf(title)?.nullable).toBe(true);
    expect(propertyOf(title + method("get_title", returns("utf8")))).toMatchObject({
      nullable: undefined,
      getter: "demo_get_title",
    });
  });

  test("leave a name to the method that has it", () => {
    expect(propertyOf(property("has-focus", "gboolean"))?.accessor).toBe("hasFocus");
    expect(
      propertyOf(property("has-focus", "gboolean") + method("has_focus", returns("gboolean")))?.accessor,
    ).toBeUndefined();
  });
});

test("enums, error domains and constants keep their values", () => {
  const members = '<member name="2d" value="-1"/><member name="not_found" value="4"/>';
  expect(
    symbolOf(`<enumeration name="E" glib:error-domain="demo-error">${members}</enumeration>`, "enum"),
  ).toMatchObject({
    errorDomain: "demo-error",
    members: [
      { name: "2D", alias: "_2D", value: -1 },
      { name: "NOT_FOUND", nick: "not-found", value: 4 },
    ],
  });
  const big = '<constant name="BIG" value="18446744073709551615"><type name="guint64"/></constant>';
  expect(symbolOf(big, "constant").value).toEqual({ bigint: "18446744073709551615" });
});

test("only a record with no pointers can be made from zeroes", () => {
  const field = (type: string): string => `<record name="R"><field name="x" writable="1">${type}</field></record>`;
  expect(symbolOf(field(typed("gint", "int")), "record")).toMatchObject({
    construct: true,
    fields: [{ writable: true }],
  });
  expect(symbolOf(field(typed("utf8", "char*")), "record")).toMatchObject({
    construct: undefined,
    fields: [{ writable: undefined }],
  });
});

test.each<[string, string, string]>([
  ["Demo.Thing", '<hologram name="Thing"/>', "the unknown element <hologram>"],
  ["Demo.A.glow", objectClass("A", '<hologram name="glow"/>'), "the unknown element <hologram>"],
  ["Demo.f", func("f", "<hologram/>"), "the unknown element <hologram>"],
  ["Demo.f", func("f", param("a", "<hologram/>")), "the unknown element <hologram>"],
  ["Demo.E.x", '<enumeration name="E"><hologram name="x"/></enumeration>', "the unknown element <hologram>"],
  ["Demo.f", func("f", param("a", "Missing")), 'its parameter "a" has the unresolved type Missing'],
  ["Demo.f", func("f", returns("Other.Thing")), "its result has the unresolved type Other.Thing"],
  ["Demo.A:p", objectClass("A", property("p", "Missing")), "the unresolved type Missing"],
  ["Demo.A::s", objectClass("A", callable("glib:signal", "s", param("a", "Missing"))), "the unresolved type Missing"],
  ["Demo.A", objectClass("A", "", 'parent="Missing"'), "the unresolved type Missing"],
  ["Demo.A", objectClass("A", "", 'parent="B"') + objectClass("B", "", 'parent="A"'), "round in a circle"],
  ["Demo.A", '<alias name="A"><type name="A"/></alias>', "an alias that leads to no type"],
  ["Demo.f", func("f", 'introspectable="0"'), "not introspectable"],
  ["Demo.f", func("f", param("...", "<varargs/>")), "a variable argument list"],
  ["Demo.f", func("f", param("a", "gpointer")), "an untyped pointer"],
  ["Demo.f", func("f", param("a", typed("gint", "int*"))), "does not fit its annotations"],
  [
    "Demo.f",
    func("f", param("a", '<array length="7"><type name="gint"/></array>')),
    "a parameter that it does not have",
  ],
  ["Demo.getX", func("get_x") + func("getX"), "Demo.get_x already has the name getX"],
  ["Demo.a();b", func("a();b"), "cannot be used in code"],
  ["Demo.M", '<function-macro name="M"><parameters/></function-macro>', "a C macro"],
  ["Demo.A.unref", objectClass("A", method("unref")), "Girder manages memory"],
  ["Demo.C", '<constant name="C" value="x"><type name="gint"/></constant>', "is not a number"],
])("%s is skipped with its reason, and the rest is bound (%#)", (symbol, body, reason) => {
  expect(skipsOf(body)[symbol]).toContain(reason);
  expect(planOf(body + func("other")).symbols.map(({ name }) => name)).toContain("other");
});

test("a target leaves out what is newer, and what needs that", () => {
  const NEW = 'version="1.10"';
  const members =
    method("old", 'version="1.9"') +
    method("late", NEW) +
    property("p", "gint", NEW) +
    callable("glib:signal", "s", NEW);
  const body = [
    objectClass("Base", "", `parent="GObject.Object" ${NEW}`),
    objectClass("A", members, 'parent="Base"'),
    `<enumeration name="E"><member name="a" value="0"/><member name="b" value="1" ${NEW}/></enumeration>`,
    func("f", returns("Base")),
  ].join("");
  expect(skipsOf(body, "1.10")).toEqual({});
  const skips = skipsOf(body, "1.9");
  expect(Object.keys(skips)).toEqual(["Demo.A.late", "Demo.A::s", "Demo.A:p", "Demo.Base", "Demo.E.b", "Demo.f"]);
  for (const reason of Object.values(skips)) expect(reason).toContain("it is new in Demo 1.10, and the target is 1.9");
  expect(planOf(body, "1.9").symbols[0]).toMatchObject({ name: "A", parent: "GObject.Object" });
});
