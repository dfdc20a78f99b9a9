import { expect, test } from "vitest";
import { attribute, decodeUi, parseUi, summarizeUi, textOffset, UiError } from "../../src/markup/index.js";

const parse = (text: string) => parseUi(decodeUi(text, "a.ui"));

test("joins text, entities and CDATA, and leaves comments out", () => {
  const { root } = parse("<interface><p>a &lt;&#233;&#x1F600;<!-- -- --><![CDATA[<b>&amp;]]></p></interface>");
  expect(root.children[0]?.text).toBe("a <é😀<b>&amp;");
});

test("takes what GTK takes and XML forbids", () => {
  const { root } = parse(`\n <!-- c --><?xml version="1.0"?><!DOCTYPE interface><interface a = '<\n&quot;'b="2"/>`);
  expect([attribute(root, "a"), attribute(root, "b")]).toEqual(['< "', "2"]);
});

test("counts columns in characters", () => {
  const { source, root } = parse("<interface>\r\n<!--😀--><p>  x</p></interface>");
  expect(source.locate(root.children[0]!.start)).toEqual({ line: 2, column: 9 });
  expect(source.locate(textOffset(root.children[0]!))).toEqual({ line: 2, column: 14 });
});

test.each([
  ["", /1:1: The file is empty/],
  [" \n<!-- only -->", /1:1: The file is empty/],
  ["hello", /1:1: This is not XML/],
  ["<html/>", /1:1: The root element must be <interface>, not <html>/],
  ['<object class="GtkBox"/>', /1:1: .*Put it inside <interface>/],
  ["<interface>\n<object>\n", /2:9: The file is cut off: the <object> of line 2/],
  ["<interface>\n<object cla", /2:12: The file is cut off/],
  ['<interface>\n<object class="Gtk', /2:16: The file is cut off/],
  ["<interface>\n<a>\n</b>", /3:1: <\/b> does not match the <a> of line 2/],
  ["<interface>a & b</interface>", /1:14: .*&amp;/],
  ["<interface>&nbsp;</interface>", /1:12: The entity "&nbsp;" is unknown/],
  ['<interface a="&#0;"/>', /1:15: "&#0;" is not a character/],
  ["<interface a=“b”/>", /1:14: .*straight quotes/],
  ["<interface/>x", /1:13: There is text after/],
  ['<!DOCTYPE a [\n<!ENTITY b "c">]><interface/>', /2:1: Entity definitions are refused/],
  [`<interface>${"<a>".repeat(100_000)}`, /1:1545: .*limit of 512/],
])("case %#: refuses what is malformed, with place and cause", (text, message) => {
  expect(() => parse(text)).toThrow(new RegExp(`^a\\.ui:${message.source}`));
});

test("an error has its place as fields, and shows the line without its control characters", () => {
  expect.assertions(3);
  try {
    parse("<interface>\n\t\x1b[2J &x;</interface>");
  } catch (error) {
    expect(error).toBeInstanceOf(UiError);
    expect(error).toMatchObject({ name: "UiError", file: "a.ui", line: 2, column: 7 });
    expect((error as UiError).message.split("\n").slice(1)).toEqual([
      "   2 | \t�[2J &x;</interface>",
      "     | \t     ^",
    ]);
  }
});

test("a summary has the functions and types of list item templates, but not their ids", () => {
  const document = parse(`<interface domain="app">
    <template class="Foo" parent="GtkBox"><signal name="show" handler="on_show"/></template>
    <menu id="menu"><section id="part"/></menu>
    <object class="GtkBuilderListItemFactory" id="factory"><property name="bytes"><![CDATA[
      <interface><template class="GtkListItem"><property name="child"><object class="GtkLabel" id="inner">
        <binding name="label"><closure type="gchararray" function="text"/></binding>
      </object></property></template></interface>]]></property></object>
  </interface>`);
  expect(summarizeUi(document)).toEqual({
    domain: "app",
    template: { class: "Foo", parent: "GtkBox" },
    ids: ["menu", "part", "factory"],
    types: ["GtkBox", "GtkBuilderListItemFactory", "GtkListItem", "GtkLabel", "gchararray"],
    handlers: ["on_show"],
    closures: ["text"],
  });
});
