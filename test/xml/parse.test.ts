import { XMLParser } from "fast-xml-parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BulkElement, parseBulk, type Use } from "../../src/xml/bulk.js";
import { decodeXml, escapeXml, parseXml, textOffset, type XmlElement } from "../../src/xml/index.js";

const sourceOf = (text: string) => decodeXml(text, "a.xml");
const bulk = (text: string, useOf: (name: string) => Use = () => "all"): BulkElement =>
  parseBulk(sourceOf(text), { maxDepth: 64, useOf, Element: BulkElement });

test("elements, attributes and texts have their places", () => {
  const source = sourceOf('<list>\n  <key name="a&amp;b">&lt; x</key>\n</list>');
  const key = parseXml(source).children[0]!;
  expect(key).toMatchObject({ text: "< x", attributes: [{ name: "name", value: "a&b" }] });
  const { start, valueStart } = key.attributes[0]!;
  const offsets = [key.start, start, valueStart, textOffset(key, 2)];
  expect(offsets.map((offset) => source.locate(offset).column)).toEqual([3, 8, 14, 28]);
});

test.each([parseXml, (source: { text: string }) => bulk(source.text)])("reader %# wants exactly one root", (read) => {
  expect(() => read(sourceOf("<!-- -->"))).toThrow("a.xml:1:1: The file is empty");
  expect(() => read(sourceOf("<a/>\n<b/>"))).toThrow("a.xml:2:1: <b> follows the root element");
});

test("the bulk reader leaves out what is of no use", () => {
  const uses: Record<string, Use> = { doc: "text", macro: "tag", position: "nothing" };
  const root = bulk('<r><doc>a<b>&lt;</b></doc><position><x/></position><macro n="1"><x/></macro></r>', (name) => {
    return uses[name] ?? "all";
  });
  expect(root.children).toMatchObject([
    { name: "doc", text: "a<", children: [] },
    { name: "macro", children: [] },
  ]);
  expect(root.children[1]!.attribute("n")).toBe("1");
});

test("both readers agree with fast-xml-parser on well-formed XML", () => {
  const value = fc.string({ unit: fc.constantFrom(..."ab é<>&\"'/=😀") }).map(escapeXml);
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom("a", "c:b", "d-e"),
        value,
        fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie("element"), { maxLength: 3 })),
      )
      .map(([name, v, children]) =>
        children.length > 0 ? `<${name}\n v = '${v}'>${children.join(" ")}</${name} >` : `<${name} v="${v}"/>`,
      ),
  }));
  type Node = Record<string, Node[]> & { ":@": { v: string } };
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    processEntities: false,
    trimValues: false,
  });
  const ofLibrary = (node: Node): unknown => {
    const name = Object.keys(node)[0]!;
    return [name, node[":@"].v, node[name]!.filter((child) => !("#text" in child)).map(ofLibrary)];
  };
  const ofTree = (e: XmlElement): unknown => [e.name, escapeXml(e.attributes[0]!.value), e.children.map(ofTree)];
  const ofBulk = (e: BulkElement): unknown => [e.name, escapeXml(e.attribute("v")!), e.children.map(ofBulk)];
  const property = fc.property(element, (text) => {
    const expected = ofLibrary((parser.parse(text) as Node[])[0]!);
    expect(ofTree(parseXml(sourceOf(text)))).toEqual(expected);
    expect(ofBulk(bulk(text))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
