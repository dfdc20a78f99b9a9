import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GeneratorError } from "../../generator/errors.js";
import { MAX_DEPTH } from "../../generator/limits.js";
import { callable, func, gir, method, objectClass, param, parse, property, returns } from "./support.js";

const BODY = objectClass(
  "Lamp",
  `<doc xml:space="preserve" filename="lamp.c" line="3">A lamp: “warm” &amp; &lt;bright&gt; &#x1F4A1;

  indented</doc>
  <source-position filename="lamp.h" line="1"/>
  <implements name="Switchable"/>
  ${callable("constructor", "new", returns("Lamp", 'transfer-ownership="full"'))}
  ${method("dim", 'version="1.2" deprecated="1" deprecated-version="1.4" throws="1"', "<doc-deprecated>Use fade.</doc-deprecated>")}
  ${property("watts", "gint", 'writable="1" construct-only="1"')}
  <glib:signal name="lit" detailed="1"/>`,
);
const FILE = gir("Demo-1.0", BODY, ["GObject-2.0"]);
const definitionsOf = (body: string) => parse(gir("Demo-1.0", body)).definitions;

test("the model mirrors the file", () => {
  expect(parse(FILE)).toMatchObject({
    name: "Demo",
    version: "1.0",
    line: 4,
    libraries: ["libdemo.so.1"],
    includes: [{ name: "GObject", version: "2.0", line: 3 }],
    definitions: [
      {
        kind: "class",
        name: "Lamp",
        doc: "A lamp: “warm” & <bright> 💡\n\n  indented",
        parent: "GObject.Object",
        bases: ["Switchable"],
        callables: [
          { kind: "constructor", cName: "demo_new", returns: { transfer: "full" } },
          { kind: "method", version: "1.2", throws: true, deprecated: { since: "1.4", doc: "Use fade." } },
          { kind: "signal", name: "lit", detailed: true },
        ],
        properties: [{ name: "watts", readable: true, writable: true, constructOnly: true }],
        unknown: [],
      },
    ],
  });
});

test("every kind of definition is read, and an unknown one is kept by name", () => {
  const tags = [
    "class",
    "interface",
    "record",
    "union",
    "enumeration",
    "bitfield",
    "alias",
    "constant",
    "callback",
    "function",
  ];
  const definitions = definitionsOf(
    [...tags, "glib:boxed", "prototype"].map((tag) => `<${tag} name="A"></${tag}>`).join(""),
  );
  expect(definitions.map(({ kind }) => kind)).toEqual([...tags, "record", "unknown"]);
  expect(definitions.at(-1)).toMatchObject({ tag: "prototype", name: "A" });
});

test("allow-none means nullable on the way in only", () => {
  const parameters = [param("a", "utf8", 'allow-none="1"'), param("b", "utf8", 'direction="out" allow-none="1"')];
  expect(definitionsOf(func("f", ...parameters))).toMatchObject([
    { parameters: [{ nullable: true }, { nullable: false }] },
  ]);
});

test("a C array with no length ends with a zero", () => {
  const arrays = ["", 'length="0"', 'fixed-size="2"'].map((how) =>
    param("a", `<array ${how}><type name="gint"/></array>`),
  );
  expect(definitionsOf(func("f", ...arrays))).toMatchObject([
    { parameters: [true, false, false].map((zeroTerminated) => ({ type: { zeroTerminated } })) },
  ]);
});

test("comments, CDATA, instructions and single quotes are XML as any other", () => {
  const body = `<!-- <class name="No"/> --><?tool <x> ?><constant name = 'A' value='"1" > 0'><doc>a<!-- b --><![CDATA[ <&amp;> ]]>c</doc></constant >`;
  expect(definitionsOf(body)).toMatchObject([{ name: "A", value: '"1" > 0', doc: "a <&amp;> c" }]);
});

test.each<[string, Uint8Array]>([
  ["a BOM", Buffer.from(`\uFEFF${FILE}`)],
  ["CRLF", Buffer.from(FILE.replaceAll("\n", "\r\n"))],
  ["UTF-16LE", Buffer.from(`\uFEFF${FILE}`, "utf16le")],
  ["UTF-16BE with CRLF", Buffer.from(`\uFEFF${FILE.replaceAll("\n", "\r\n")}`, "utf16le").swap16()],
  ["UTF-16 with no BOM", Buffer.from(FILE.replace("?>", ' encoding="UTF-16"?>'), "utf16le")],
])("%s changes nothing", (_, bytes) => {
  expect(parse(bytes)).toEqual(parse(FILE));
});

test("a stray byte in the documentation does not stop the file", () => {
  const bytes = Buffer.from(gir("Demo-1.0", '<constant name="A" value="1"><doc>caf\xe9</doc></constant>'), "latin1");
  expect(parse(bytes).definitions).toMatchObject([{ doc: "caf\ufffd" }]);
});

describe("a fault has its file, line and cause", () => {
  const inside = (body: string): string => gir("Demo-1.0", `\n${body}`);
  const laughs =
    '<?xml version="1.0"?>\n<!DOCTYPE r [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>\n<repository>&b;</repository>';
  test.each<[string, string, number, string]>([
    ["an empty file", "", 1, "the file is empty"],
    ["JSON", '\n{ "name": "<x>" }', 2, "this is not a GIR file: it is not XML"],
    ["other XML", "<?xml version='1.0'?>\n\n<interface/>", 3, "its root element is <interface>"],
    ["no namespace", "<repository/>", 1, "has no <namespace>"],
    ["two namespaces", inside('</namespace><namespace name="B" version="1">'), 5, "this is a second"],
    ["a path as a name", gir("../Demo-1.0"), 3, 'needs a name like "Gtk", not "../Demo"'],
    ["an include with no version", gir("Demo-1.0", "", ["GLib-"]), 3, "<include> needs a version"],
    ["a wrong end tag", inside("<class>\n</record>"), 6, "</record> does not match the <class> of line 5"],
    ["an unquoted value", inside("<class name=A/>"), 5, "broken XML"],
    ["a repeated attribute", inside('<class name="A" name="B"/>'), 5, "broken XML: Attribute 'name' is repeated"],
    ["a bare <", inside("<doc>a < b</doc>"), 5, "broken XML"],
    ["a bare &", inside("<doc>\nthis & that</doc>"), 6, 'Write "&amp;"'],
    ["a second root", `${FILE}<repository/>`, FILE.split("\n").length, "follows the root element"],
    [
      "a cut between tags",
      inside("<class>").split("</namespace>")[0] ?? "",
      5,
      "cut off: the <class> of line 5 is never closed",
    ],
    ["a cut in a tag", '<repository>\n<namespace name="De', 2, "cut off"],
    ["an open comment", inside("<!-- oops"), 5, "a comment lacks its closing -->"],
    ["entity definitions", laughs, 2, "entities are never expanded"],
    ["an entity", inside('<constant name="A" value="&secret;"/>'), 5, 'The entity "&secret;" is unknown'],
    ["deep nesting", inside("<a>".repeat(100_000)), 5, `nested deeper than the limit of ${MAX_DEPTH}`],
    ["an attribute that objects have", inside('<class __proto__="a"/>'), 5, "__proto__"],
    ["an unknown encoding", '<?xml version="1.0" encoding="EBCDIC-9"?><repository/>', 1, '"EBCDIC-9" is unknown'],
  ])("%s", (_, text, line, cause) => {
    expect(() => parse(text)).toThrow(`Demo-1.0.gir:${line}: `);
    expect(() => parse(text)).toThrow(cause);
  });
});

test("a file that is cut off anywhere is refused", () => {
  for (let length = 0; length < FILE.trimEnd().length; length++) {
    expect(() => parse(FILE.slice(0, length))).toThrow(
      length > FILE.indexOf("<repository") ? "cut off" : GeneratorError,
    );
  }
});

test("a damaged file is read or refused, and nothing else", () => {
  const damage = fc.tuple(
    fc.nat(FILE.length),
    fc.nat(8),
    fc.constantFrom("", "<", ">", '"', "&", "/", "</a>", "\0", "<a>"),
  );
  fc.assert(
    fc.property(damage, ([at, removed, added]) => {
      try {
        return parse(FILE.slice(0, at) + added + FILE.slice(at + removed)).name !== "";
      } catch (error) {
        return error instanceof GeneratorError && error.line !== undefined;
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
