import fc from "fast-check";
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";
import { collect, countAlive, faultOf } from "../support.js";

class Note extends subclass(GObject.Object, { name: "ValuesNote" }) {}

const { Value } = GObject;
const clipboard = () => new Gtk.Label().getClipboard();
/** Through a C function that takes any GValue, and back. */
const throughC = (content: Parameters<typeof Gtk.ConstantExpression.newForValue>[0]) =>
  Gtk.ConstantExpression.newForValue(content).getValue();

describe("a plain value for a GValue", () => {
  test("comes back as it went in", () => {
    const text = fc.string({ unit: "grapheme" }).filter((one) => !one.includes("\0"));
    const wide = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 64n - 1n });
    const plain = fc.oneof(text, fc.boolean(), fc.integer(), fc.double({ noNaN: true }), wide, fc.array(text));
    fc.assert(
      fc.property(plain, (content) => void expect(throughC(content).unpack()).toEqual(content)),
      { seed: 11, numRuns: 300 },
    );
  });

  test("may be an object, a struct, a variant or bytes", () => {
    const note = new Note();
    expect(throughC(note).unpack(Note)).toBe(note);
    expect(throughC(Gdk.RGBA.create("red")).unpack(Gdk.RGBA).red).toBe(1);
    expect(throughC(GLib.Variant.newInt32(4)).unpack(GLib.Variant).print(false)).toBe("4");
    expect([...throughC(Uint8Array.of(1, 2)).unpack(GLib.Bytes).toArray()]).toEqual([1, 2]);
    expect(throughC(Value.of(3, "uint")).getUint()).toBe(3);
  });

  test.each([[{}], [undefined], [null], [() => {}], [Symbol()], [[1]], [new Map()], [Object.create(null)]])(
    "is not %o",
    (content) => {
      expect(faultOf(() => clipboard().set(content as string))).toMatch(
        /^TypeError: Gdk.Clipboard.set: argument "value"/,
      );
    },
  );

  test("is refused where C fills the value", () => {
    // @ts-expect-error the mistake under test
    expect(faultOf(() => new Gtk.ConstantExpression(1).evaluate(null, 2))).toMatch(/must be a GObject.Value, got 2/);
  });

  test("reaches a signal's handlers as a value", () => {
    const target = Gtk.DropTarget.new(GObject.TYPE_STRING, Gdk.DragAction.COPY);
    target.on("drop", (value) => value.unpack("string") === "text");
    expect(target.emit("drop", "text", 0, 0)).toBe(true);
  });

  test("keeps no object alive", async () => {
    const references = Array.from({ length: 50 }, () => {
      const note = new Note();
      throughC(note);
      return new WeakRef(note);
    });
    await collect(8);
    expect(countAlive(references)).toBe(0);
  });
});

describe("where the call knows the type", () => {
  const columns = [GObject.TYPE_DOUBLE, GObject.TYPE_UINT64, Gtk.Align, GObject.TYPE_STRING, Gio.File];

  test("a cell takes its column's", () => {
    const file = Gio.File.newForPath("/a");
    const [list, tree] = [Gtk.ListStore.new(columns), Gtk.TreeStore.new(columns)];
    const cells = [1, 2, Gtk.Align.END, null, file];
    const rows = [
      [list, list.insertWithValues(-1, [0, 1, 2, 3, 4], cells)],
      [tree, tree.insertWithValues(null, -1, [0, 1, 2, 3, 4], cells)],
    ] as const;
    for (const [store, row] of rows) {
      expect(columns.map((_, column) => store.getValue(row, column).unpack())).toEqual([1, 2n, 2, null, file]);
      store.setValue(row, 3, "a");
      store.set(row, [0], [0.5]);
      expect([store.getValue(row, 3).getString(), store.getValue(row, 0).getDouble()]).toEqual(["a", 0.5]);
    }
  });

  test("a cell of another type, or of no column, is refused", () => {
    const store = Gtk.ListStore.new(columns);
    const row = store.append();
    expect(faultOf(() => store.setValue(row, 0, "1"))).toMatch(/^TypeError: .*column 0 must be a number, got "1"/);
    expect(faultOf(() => store.setValue(row, 2, 99))).toMatch(/^RangeError: .*column 2/);
    expect(faultOf(() => store.setValue(row, 5, 1))).toMatch(/^RangeError: .*between 0 and 4, got 5/);
    expect(faultOf(() => store.set(row, [0, 1], [1]))).toMatch(/^RangeError/);
  });

  test("each accessible state and property takes its own", () => {
    const label = new Gtk.Label();
    const { CHECKED, BUSY, EXPANDED, INVALID } = Gtk.AccessibleState;
    label.updateState([CHECKED, BUSY, EXPANDED, INVALID], [Gtk.AccessibleTristate.MIXED, true, true, 1]);
    const { LABEL, VALUE_NOW, LEVEL, MODAL, SORT, ORIENTATION } = Gtk.AccessibleProperty;
    label.updateProperty([LABEL, VALUE_NOW, LEVEL, MODAL, SORT, ORIENTATION], ["Name", 3, 2, true, 1, 1]);
    expect(faultOf(() => label.updateProperty([LABEL], [3]))).toMatch(/the value for LABEL must be a string/);
  });

  test("each accessible relation takes its own", () => {
    const [entry, label] = [new Gtk.Entry(), new Gtk.Label()];
    const { LABELLED_BY, DESCRIBED_BY, ACTIVE_DESCENDANT, ROW_INDEX, ROW_INDEX_TEXT } = Gtk.AccessibleRelation;
    entry.updateRelation([LABELLED_BY, DESCRIBED_BY], [[label], label]);
    entry.updateRelation([ACTIVE_DESCENDANT, ROW_INDEX, ROW_INDEX_TEXT], [label, 1, "first"]);
    expect(faultOf(() => entry.updateRelation([LABELLED_BY], ["Name"]))).toMatch(/^TypeError.*Gtk.Accessible/);
  });

  const breakpoints = Reflect.get(Adw, "Breakpoint") as { "new"(condition: object): object } | undefined;

  test.skipIf(!breakpoints)("a breakpoint's setter takes its property's, with its range", () => {
    const condition = (Reflect.get(Adw, "BreakpointCondition") as { parse(text: string): object }).parse(
      "max-width: 9px",
    );
    const point = breakpoints?.new(condition) as {
      addSetter(...args: unknown[]): void;
      addSetters(...args: unknown[]): void;
    };
    const label = new Gtk.Label();
    point.addSetter(label, "xalign", 1);
    point.addSetter(label, "tooltip-text", null);
    point.addSetters([label, label], ["halign", "css-classes"], [Gtk.Align.END, ["narrow"]]);
    expect(faultOf(() => point.addSetter(label, "margin-top", -4))).toMatch(/^RangeError: Gtk.Label.marginTop/);
    expect(faultOf(() => point.addSetter(label, "lable", ""))).toMatch(/Did you mean "label"/);
  });
});

describe("an object on the clipboard or in a drag", () => {
  test("is offered as all that it is", () => {
    const formats = Gdk.ContentProvider.newForValue(new Adw.ActionRow()).refFormats();
    const offered = [Adw.ActionRow, Gtk.ListBoxRow, Gtk.Actionable, GObject.Object, Gtk.Label];
    expect(offered.map((type) => formats.containGtype(type))).toEqual([true, true, true, true, false]);
  });

  test("can be read by other programs", async () => {
    const board = clipboard();
    board.set(Gio.File.newForPath("/tmp/a.txt"));
    expect(board.getFormats().containMimeType("text/uri-list")).toBe(true);
    expect((await board.readValueAsync(Gio.File, 0)).unpack(Gio.File).getBasename()).toBe("a.txt");
    const texture = Gdk.MemoryTexture.new(1, 1, Gdk.MemoryFormat.R8G8B8, GLib.Bytes.new([1, 2, 3]), 3);
    board.set(texture);
    expect(board.getFormats().containMimeType("image/png")).toBe(true);
    expect(await board.readTextureAsync()).toBe(texture);
  });

  test("is not read as what it is not", async () => {
    clipboard().set(new Note());
    await expect(clipboard().readTextureAsync()).rejects.toThrow(/format/);
  });
});

describe("unpack", () => {
  test("checks the type that it is given", () => {
    expect(Value.of("a").unpack("string")).toBe("a");
    expect(Value.of(Gtk.Align.END, Gtk.Align).unpack(Gtk.Align)).toBe(Gtk.Align.END);
    expect(Value.of(new Gtk.Label({ label: "a" }), GObject.Object).unpack(Gtk.Label).label).toBe("a");
    expect(["int", "uint", "double", "int64"].map((type) => Value.of(3).unpack(type as "any"))).toEqual([3, 3, 3, 3n]);
  });

  test.each([
    [() => Value.of("a").unpack("int"), 'expected "int", and the value holds "string": "a"'],
    [() => Value.of(0.5).unpack("int"), 'expected "int", and the value holds "double"'],
    [() => Value.of(-1).unpack("uint"), 'expected "uint"'],
    [() => Value.of(new Note()).unpack(Gdk.FileList), "expected Gdk.FileList, and the value holds Note"],
    [() => Value.of(1, Gtk.Align).unpack(Gtk.Orientation), "holds Gtk.Align"],
    [() => Value.of(null, "string").unpack("string"), "the value holds null"],
    [() => new Value().unpack("string"), "the value is empty"],
    // @ts-expect-error the mistake under test
    [() => Value.of("a").unpack("text"), 'a type is a class, an enum or one of "boolean"'],
    // @ts-expect-error the mistake under test
    [() => Value.of("a").unpack(String), "a type is a class"],
  ])("refuses another: %s", (attempt, message) => {
    expect(faultOf(attempt)).toMatch(/^TypeError: GObject.Value.unpack: /);
    expect(faultOf(attempt)).toContain(message);
  });
});

test("setBoxed stores a struct of the value's type, and no other", () => {
  const value = new Value();
  value.setBoxed(Gdk.RGBA.create("red"));
  value.setBoxed(Gdk.RGBA.create("blue"));
  expect(faultOf(() => value.setBoxed(new Gdk.Rectangle()))).toMatch(/^TypeError.*must be a Gdk.RGBA/);
  expect(value.unpack(Gdk.RGBA).blue).toBe(1);
  value.setBoxed(null);
  expect(value.unpack()).toBe(null);
  expect(faultOf(() => Value.of(1).setBoxed(Gdk.RGBA.create("red")))).toMatch(/"int" is not a boxed type/);
});
