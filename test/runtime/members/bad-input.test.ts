import fc from "fast-check";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { expect, test } from "vitest";

const options = { seed: 20_261_221, numRuns: 3000 };

class Task extends subclass(GObject.Object, {
  name: "FuzzTask",
  properties: {
    title: { type: "string" },
    rank: { type: "int", min: 0, max: 5 },
    size: { type: "int64" },
    tags: { type: "strv" },
    align: { type: Gtk.Align },
    file: { type: Gio.File },
  },
  signals: { ranked: { params: ["int", "string", Gtk.Widget] } },
}) {}

const anyValue = fc.oneof(
  fc.anything({ withBigInt: true, withTypedArray: true, withMap: true, withNullPrototype: true, maxDepth: 1 }),
  fc.constantFrom(NaN, Infinity, -1, 2 ** 31, 2 ** 53, 0.5, 2n ** 64n, "a\0b", "\ud800", null, undefined, Symbol("s")),
  fc.integer({ min: -3, max: 8 }),
  fc
    .constantFrom(0, 1, 2, 3, 4)
    .map((kind) => [new Gtk.Adjustment(), new Gdk.RGBA(), Gtk.Label, Gtk.Label.prototype, () => {}][kind]),
);

const subjects: [label: string, make: () => object, properties: string[]][] = [
  [
    "Gtk.Label",
    () => new Gtk.Label({ label: "a" }),
    [
      "label",
      "marginTop",
      "xalign",
      "wrap",
      "halign",
      "cssClasses",
      "attributes",
      "mnemonicWidget",
      "parent",
      "cssName",
    ],
  ],
  [
    "Gtk.Entry",
    () => new Gtk.Entry(),
    ["text", "maxLength", "inputHints", "actionTarget", "extraMenu"].filter((name) => name in Gtk.Entry.prototype),
  ],
  ["Task", () => new Task(), ["title", "rank", "size", "tags", "align", "file"]],
];

/** Runs a call that may be a mistake, and returns whether it was. */
function refuses(action: () => unknown, place: string): boolean {
  try {
    action();
    return false;
  } catch (error) {
    expect([TypeError, RangeError], String(error)).toContain((error as Error).constructor);
    expect((error as Error).message).toContain(place);
    return true;
  }
}

test.each(subjects)("a write to a %s works, or names the property and changes nothing", (label, make, properties) => {
  const object = make();
  const read = () => properties.map((name) => Reflect.get(object, name));
  let refusals = 0;
  fc.assert(
    fc.property(fc.constantFrom(...properties), anyValue, (name, value) => {
      const before = read();
      if (!refuses(() => Reflect.set(object, name, value), `${label}.${name}`)) return;
      refusals++;
      expect(read()).toEqual(before);
      if (value !== undefined)
        refuses(() => Reflect.construct(object.constructor, [{ [name]: value }]), `${label}.${name}`);
    }),
    options,
  );
  expect(refusals).toBeGreaterThan(options.numRuns / 2);
  expect(refusals).toBeLessThan(options.numRuns);
});

test("a method with any receiver and arguments works, or names itself and changes nothing", () => {
  const label = new Gtk.Label({ label: "a" });
  const read = () => [
    label.label,
    label.marginTop,
    label.justify,
    label.cssClasses,
    label.attributes,
    label.selectable,
  ];
  const methods = [
    "setText",
    "setMarginTop",
    "setJustify",
    "setCssClasses",
    "setAttributes",
    "setSelectable",
    "isAncestor",
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...methods),
      fc.option(anyValue, { nil: label, freq: 2 }),
      fc.array(anyValue, { maxLength: 2 }),
      (name, receiver, args) => {
        const before = read();
        // C takes -1 for "unset" in many setters, and refuses it with a message of its own in this one.
        fc.pre(name !== "setMarginTop" || Math.trunc(Number(typeof args[0] === "number" && args[0])) !== -1);
        if (refuses(() => Reflect.get(label, name).apply(receiver, args), `.${name}`)) expect(read()).toEqual(before);
        else expect(receiver).toBe(label);
      },
    ),
    options,
  );
});

test("any name for a signal or a property is refused by the class's name", () => {
  const task = new Task() as unknown as Record<string, (...args: unknown[]) => unknown>;
  const names = fc.oneof(
    anyValue,
    fc.string({ unit: "binary" }),
    fc.constantFrom("__proto__", "notify::", "::", "ranked::x", "constructor"),
  );
  fc.assert(
    fc.property(fc.constantFrom("on", "once", "off", "emit", "getProperty", "setProperty"), names, (method, name) => {
      expect(refuses(() => task[method]!(name, () => {}), "Task")).toBe(true);
    }),
    options,
  );
});

test("emit with any arguments reaches the handler whole, or not at all", () => {
  let calls = 0;
  const task = new Task().on("ranked", () => void calls++);
  const emit = task.emit as (...args: unknown[]) => unknown;
  fc.assert(
    fc.property(fc.array(anyValue, { maxLength: 3 }), (args) => {
      calls = 0;
      expect(refuses(() => emit.call(task, "ranked", ...args), "Task::ranked") ? 0 : 1).toBe(calls);
    }),
    options,
  );
});
