import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { GError } from "girder-gtk/runtime";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../../support/index.js";
import { faultOf, thrownBy } from "../support.js";

describe("constructors", () => {
  test("refuse what cannot be made", () => {
    for (const cls of [Gtk.Widget, Gtk.LayoutManager, Gio.InputStream, Adw.Animation])
      expect(faultOf(() => Reflect.construct(cls, []))).toMatch(/^TypeError: \w+\.\w+ is abstract/);
    expect(faultOf(() => Reflect.construct(Gio.File as never, []))).toMatch(/^TypeError: Gio.File is an interface/);
    expect(faultOf(() => Reflect.construct(Gio.Settings, []))).toMatch(/^TypeError: .*without "schemaId"/);
    expect(faultOf(() => Reflect.apply(Gtk.Label, undefined, []))).toMatch(/call it with new/);
  });

  test("take undefined as not given", () => {
    const label = new Gtk.Label({ label: undefined, marginTop: undefined, cssName: undefined });
    expect([label.label, label.marginTop, label.cssName]).toEqual(["", 0, "label"]);
  });

  test("take construct-only properties, and no read-only or unknown ones", () => {
    expect(new Gtk.Box({ cssName: "card" }).cssName).toBe("card");
    expect(faultOf(() => new Gtk.Box({ parent: null } as never))).toBe("TypeError: Gtk.Box.parent is read-only");
    expect(faultOf(() => new Gtk.Label({ lable: "a" } as never))).toBe(
      'TypeError: Gtk.Label has no property "lable". Did you mean "label"?',
    );
  });

  test("leave no window behind when they throw", () => {
    const before = Gtk.Window.getToplevels().getNItems();
    expect(() => new Gtk.Window({ title: "a", defaultWidth: -7 })).toThrow(RangeError);
    expect(Gtk.Window.getToplevels().getNItems()).toBe(before);
  });
});

describe("properties", () => {
  test("outside their range are a RangeError, and the old value stays", () => {
    const label = new Gtk.Label({ marginTop: 3 });
    expect(faultOf(() => (label.marginTop = -4))).toBe(
      "RangeError: Gtk.Label.marginTop must be between 0 and 32767, got -4",
    );
    for (const write of [
      () => label.setProperty("margin-top", 40_000),
      () => label.setMarginTop(-4),
      () => (label.xalign = 1.5),
      () => (label.opacity = NaN),
      () => (label.halign = 99 as Gtk.Align),
    ])
      expect(write).toThrow(RangeError);
    expect([label.marginTop, label.xalign, label.opacity, label.halign]).toEqual([3, 0.5, 1, Gtk.Align.FILL]);
  });

  test("that are read-only or construct-only refuse a write", () => {
    const label = new Gtk.Label();
    for (const name of ["parent", "scaleFactor", "cssName"])
      expect(faultOf(() => Reflect.set(label, name, 1))).toMatch(`TypeError: Gtk.Label.${name} is read-only`);
  });

  test("hold NULL as null, both ways", () => {
    const button = new Gtk.Button();
    expect([button.tooltipText, button.child, button.cursor, button.actionTarget]).toEqual([null, null, null, null]);
    button.tooltipText = "Hint";
    expect(button.tooltipText).toBe("Hint");
    button.tooltipText = null;
    expect(button.tooltipText).toBeNull();
  });

  test("hold expressions", () => {
    const dropDown = new Gtk.DropDown();
    expect(dropDown.expression).toBeNull();
    const expression = Gtk.PropertyExpression.new(Gtk.StringObject, null, "string");
    dropDown.expression = expression;
    expect(dropDown.expression).toBe(expression);
    const sorter = new Gtk.StringSorter({ expression });
    expect(sorter.compare(Gtk.StringObject.new("a"), Gtk.StringObject.new("b"))).toBe(Gtk.Ordering.SMALLER);
  });

  test("yield their name to a method", () => {
    const label = new Gtk.Label();
    expect([label.hasFocus(), label.getProperty("has-focus")]).toEqual([false, false]);
  });

  test("bind, with transforms", () => {
    const [source, target] = [new Gtk.SpinButton({ digits: 2 }), new Gtk.Label()];
    source.bindProperty("digits", target, "margin-top", GObject.BindingFlags.SYNC_CREATE);
    source.digits = 5;
    expect(target.marginTop).toBe(5);
  });
});

describe("methods", () => {
  test("check their receiver", () => {
    const { getText } = Gtk.Label.prototype;
    expect(faultOf(() => getText.call(new Gtk.Button()))).toBe(
      "TypeError: Gtk.Label.getText: this must be a Gtk.Label, got a Gtk.Button",
    );
    for (const receiver of [
      undefined,
      null,
      3,
      {},
      Gtk.Label.prototype,
      Object.create(new Gtk.Label()),
      new Gdk.RGBA(),
    ]) {
      expect(() => getText.call(receiver)).toThrow(TypeError);
      expect(() => Reflect.get(Gtk.Label.prototype, "label", receiver)).toThrow(TypeError);
    }
    expect(() => Gdk.RGBA.prototype.toString.call(new Gdk.Rectangle())).toThrow(TypeError);
    expect(() => Gdk.RGBA.prototype.toString.call(Object.create(Gdk.RGBA.prototype))).toThrow(TypeError);
  });

  test("check their arguments", () => {
    const label = new Gtk.Label({ label: "old" });
    const box = new Gtk.Box();
    const call = (object: object, name: string, ...args: unknown[]) =>
      faultOf(() => Reflect.get(object, name).apply(object, args));
    expect(call(label, "setText")).toBe('TypeError: Gtk.Label.setText: argument "str" must be a string, got undefined');
    expect(call(label, "setText", "a\0b")).toMatch(/^TypeError: .*without a NUL/);
    expect(call(box, "append", null)).toMatch(/^TypeError: Gtk.Box.append: argument "child" must be a Gtk.Widget/);
    expect(call(box, "append", new Gtk.Adjustment())).toMatch(/got a Gtk.Adjustment$/);
    expect(call(label, "setWrapMode", 17)).toMatch(/^RangeError: .*a member of Pango.WrapMode, got 17/);
    expect(call(new Gtk.TextBuffer(), "setText", "abc", 99)).toMatch(/^RangeError: .*3 bytes, got 99/);
    expect(label.label).toBe("old");
  });

  test("throw where C refuses the call", () => {
    const child = new Gtk.Label();
    new Gtk.Box().append(child);
    expect(faultOf(() => new Gtk.Box().remove(child))).toMatch(/^Error: Gtk.Box.remove was refused/);
  });

  test("give several results as a tuple, the return value first", () => {
    expect(new Gtk.Label({ widthRequest: 5, heightRequest: 6 }).getSizeRequest()).toEqual([5, 6]);
    expect(Gtk.acceleratorParse("<Control>s")).toEqual([true, Gdk.KEY_s, Gdk.ModifierType.CONTROL_MASK]);
  });

  test("give bytes as Uint8Array, and 64 bits as bigint", () => {
    const file = Gio.File.newForPath(`${tempFolder()}/bytes`);
    for (const contents of [Uint8Array.of(0, 255, 7), [0, 255, 7]]) {
      file.replaceContents(contents, null, false, Gio.FileCreateFlags.NONE, null);
      expect(file.loadContents(null)[1]).toStrictEqual(Uint8Array.of(0, 255, 7));
    }
    expect(file.queryInfo("standard::size", Gio.FileQueryInfoFlags.NONE, null).getSize()).toBe(3n);
    expect(GLib.base64Decode("AP8H")).toStrictEqual(Uint8Array.of(0, 255, 7));
  });

  test("throw a GError with its domain and code", () => {
    const error = thrownBy(() => Gio.File.newForPath("/no/such/file").loadContents(null)) as GError;
    expect(error).toBeInstanceOf(GError);
    expect(error).toMatchObject({ domain: "g-io-error-quark", code: Gio.IOErrorEnum.NOT_FOUND });
    expect(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND)).toBe(true);
    expect(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.EXISTS)).toBe(false);
    expect(error.matches(GLib.FileError, Gio.IOErrorEnum.NOT_FOUND as number)).toBe(false);
    expect(error.stack).toContain("objects.test.ts");
  });

  test("of a disposed object throw", () => {
    const label = new Gtk.Label();
    label.runDispose();
    expect(faultOf(() => label.getText())).toMatch(/has been disposed/);
    expect(faultOf(() => new Gtk.Box().append(label))).toMatch(/has been disposed/);
  });
});

describe("types", () => {
  test("instanceof knows interfaces, also of classes that GIR does not name", () => {
    expect(new Gtk.Button()).toBeInstanceOf(Gtk.Buildable);
    expect(Gio.File.newForPath("/")).toBeInstanceOf(Gio.File);
    for (const other of [new Gtk.Label(), {}, null, new Gdk.RGBA()])
      expect(other instanceof Gtk.Actionable).toBe(false);
  });

  test("one object has one wrapper", () => {
    const child = new Gtk.Label();
    const box = new Gtk.Box();
    box.append(child);
    expect(box.getFirstChild()).toBe(child);
    expect(child.parent).toBe(box);
  });

  test("a GType is a class, an enum or a bigint", () => {
    const store = Gio.ListStore.new(Gtk.StringObject);
    expect(Gio.ListStore.new(store.getItemType()).itemType).toBe(GObject.typeFromName("GtkStringObject"));
    expect(GObject.typeName(Gtk.PadActionType)).toBe("GtkPadActionType");
    expect(() => Gio.ListStore.new(12_345_678n)).toThrow(RangeError);
  });
});

describe("callbacks", () => {
  const strings = (model: Iterable<GObject.Object>) => [...model].map((item) => (item as Gtk.StringObject).string);
  const byText = (a: GObject.Object, b: GObject.Object) => strings([a])[0]!.localeCompare(strings([b])[0]!);

  test("that compare or filter get the items", () => {
    const model = Gtk.StringList.new(["b", "c", "a"]);
    expect(strings(new Gtk.SortListModel({ model, sorter: Gtk.CustomSorter.new(byText) }))).toEqual(["a", "b", "c"]);
    const filter = Gtk.CustomFilter.new((item) => strings([item])[0] !== "c");
    expect(strings(new Gtk.FilterListModel({ model, filter }))).toEqual(["b", "a"]);
    const store = Gio.ListStore.new(Gtk.StringObject);
    for (const item of model) store.insertSorted(item, byText);
    store.sort((a, b) => byText(b, a));
    expect(strings(store)).toEqual(["c", "b", "a"]);
  });

  test("that make widgets get the items", () => {
    const list = new Gtk.ListBox();
    list.bindModel(Gtk.StringList.new(["x"]), (item) => new Gtk.Label({ label: strings([item])[0] }));
    expect((list.getRowAtIndex(0)?.child as Gtk.Label).label).toBe("x");
  });
});

test("a member that is used often goes on checking and working, for every class", () => {
  const [label, button] = [new Gtk.Label(), new Gtk.Button({ marginEnd: 7 })];
  let total = 0;
  for (let round = 0; round < 3000; round++) {
    label.marginEnd = 2;
    label.setXalign(0.5);
    total += label.marginEnd + label.getXalign();
  }
  expect([total, button.marginEnd, label.getXalign.name]).toEqual([7500, 7, "getXalign"]);
  expect(() => (button.marginEnd = -1)).toThrow("Gtk.Button.marginEnd must be between");
  expect(() => label.setXalign("1" as never)).toThrow(TypeError);
  expect(() => label.getXalign.call(button)).toThrow("must be a Gtk.Label");
});

test("bindPropertyFull converts plain values in both directions", () => {
  const [adjustment, label] = [new Gtk.Adjustment({ upper: 10, value: 2 }), new Gtk.Label()];
  const { BIDIRECTIONAL, SYNC_CREATE } = GObject.BindingFlags;
  const binding = adjustment.bindPropertyFull(
    "value",
    label,
    "label",
    BIDIRECTIONAL | SYNC_CREATE,
    (_, value: number) => [true, `${value} m`],
    (_, text: string) => [text.endsWith("m"), parseFloat(text)],
  );
  const seen: unknown[] = [label.label];
  for (const text of ["7 m", "3 feet"]) seen.push(((label.label = text), adjustment.value));
  binding.unbind();
  adjustment.value = 1;
  expect([...seen, label.label]).toEqual(["2 m", 7, 7, "3 feet"]);
});
