import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UiError } from "../../../src/markup/index.js";
import { check, EVERYTHING, object, property, ui } from "./support.js";

const everything = readFileSync(EVERYTHING, "utf8");

test("a file with every construct has no fault", () => {
  const { faults, objects } = check(everything);
  expect(faults).toEqual([]);
  expect(objects.get("recent")).toBe("GMenu");
});

test.each([
  '<template class="Foo" parent="GtkWindow"><property name="model"/><signal name="saved" handler="f"/></template>',
  '<template class="Foo"><property name="css-classes">a</property></template>',
  '<template class="GtkListItem"><property name="activatable">no</property></template>',
  '<object class="Any" type-func="gtk_label_get_type"><property name="label">a</property></object>',
  '<requires lib="gtk+" version="3.96"/><requires lib="other" version="99.0"/>',
  `<!-- girder-external: app GtkApplication -->${object("GtkWindow", property("application", "app"))}`,
  object("GtkLabel", property("margin-top", " 12 ")),
  object("GtkCheckButton", '<property name="active" translatable="yes">default:checked</property>'),
  object("GSimpleActionGroup", '<signal name="action-added::any-name" handler="f"/>'),
])("%s", (body) => expect(check(ui(body)).faults).toEqual([]));

test("finds the file names that a loader has to resolve", () => {
  const text = ui(
    object("GtkPicture", property("file", "a &amp; b.png") + property("paintable", "c.png")) +
      object("GtkImage", property("file", "d.png") + property("paintable", "resource:///e.png")) +
      object("GtkPicture", property("file", "file:///f.png") + property("paintable", "/g.png")),
  );
  expect(check(text).relativeFiles.map(({ start, end, path, as }) => [text.slice(start, end), path, as])).toEqual([
    ["a &amp; b.png", "a & b.png", "uri"],
    ["c.png", "c.png", "path"],
    ["d.png", "d.png", "path"],
  ]);
});

/** Whatever the text, the result is faults inside the file or a `UiError`, never another exception. */
function expectVerdict(text: string): void {
  let faults;
  try {
    faults = check(text).faults;
  } catch (error) {
    if (!(error instanceof UiError)) throw error;
    faults = error.faults;
  }
  const lines = text.split("\n");
  for (const { line, column } of faults) expect(column).toBeLessThanOrEqual(lines[line - 1]!.length + 1);
}

test("fuzz: a file that is cut off anywhere is a UiError", () => {
  const property = fc.property(fc.nat(everything.trimEnd().length - 1), (length) => {
    expect(() => check(everything.slice(0, length))).toThrow(UiError);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("fuzz: damaged text gets a verdict", () => {
  const splice = fc.tuple(fc.nat(everything.length), fc.nat(12), fc.string({ maxLength: 4 }));
  const property = fc.property(fc.array(splice, { maxLength: 3 }), (splices) => {
    expectVerdict(splices.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), everything));
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("fuzz: any tree of known tags, attributes and values gets a verdict", () => {
  const found = (pattern: RegExp, ...more: string[]) =>
    fc.constantFrom(...new Set([...everything.matchAll(pattern)].map((match) => match[1]!)), ...more);
  const hostile = ["__proto__", "constructor", "toString"];
  const tag = fc.oneof(fc.constantFrom("object", "property", "child"), found(/<([a-z-]+)/g, "setter", ...hostile));
  const name = fc.oneof(fc.constantFrom("class", "name", "id"), found(/ ([a-z-]+)="/g, "parent", ...hostile));
  const value = found(/="([^"]*)"/g, "", ...hostile);
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        tag,
        fc.array(fc.tuple(name, value), { maxLength: 3 }),
        fc.oneof(
          { maxDepth: 5 },
          value.map((text) => [text]),
          fc.array(tie("element"), { maxLength: 3 }),
        ),
      )
      .map(
        ([tag, pairs, inner]) => `<${tag}${pairs.map(([k, v]) => ` ${k}="${v}"`).join("")}>${inner.join("")}</${tag}>`,
      ),
  }));
  const property = fc.property(found(/class="(\w+)"/g), element, (cls, body) => {
    expectVerdict(ui(body + object(cls, body)));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
