import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";
import { tempProject } from "../../support/index.js";
import { faultOf } from "../support.js";

test("a widget iterates over its children, which the loop may remove", () => {
  const box = new Gtk.Box();
  const labels = ["a", "b", "c"].map((label) => new Gtk.Label({ label }));
  for (const label of labels) box.append(label);
  expect([...box].map((child) => labels.indexOf(child as Gtk.Label))).toEqual([0, 1, 2]);
  for (const child of box) box.remove(child);
  expect([...box]).toEqual([]);
});

test("a widget that is a list model iterates over its items", () => {
  const item = Gtk.StringObject.new("a");
  class Shelf extends subclass(Gtk.Box, { name: "IdiomsShelf", implements: [Gio.ListModel] }) {
    override virtual_getNItems() {
      return 1;
    }
    override virtual_getItem() {
      return item;
    }
  }
  expect([...new Shelf()][0]).toBe(item);
});

describe("a file enumerator", () => {
  const names = Array.from({ length: 250 }, (_, index) => `${index}.txt`).sort();
  const open = () =>
    Gio.File.newForPath(tempProject(Object.fromEntries(names.map((name) => [`files/${name}`, ""]))))
      .getChild("files")
      .enumerateChildren("standard::name", Gio.FileQueryInfoFlags.NONE);

  test("iterates with for, and with for await", async () => {
    const [blocking, waiting] = [open(), open()];
    expect([...blocking].map((info) => info.getName()).sort()).toEqual(names);
    const found: string[] = [];
    for await (const info of waiting) found.push(info.getName());
    expect(found.sort()).toEqual(names);
    expect([blocking.isClosed(), waiting.isClosed()]).toEqual([true, true]);
  });

  test("is closed by a loop that ends early", async () => {
    const [blocking, waiting] = [open(), open()];
    for (const info of blocking) if (info) break;
    for await (const info of waiting) if (info) break;
    expect([blocking.isClosed(), waiting.isClosed()]).toEqual([true, true]);
    expect(() => [...blocking]).toThrow(/closed/);
  });
});

describe("addActionEntries", () => {
  test("gives its functions the action and the variant", () => {
    const group = new Gio.SimpleActionGroup();
    const seen: unknown[] = [];
    group.addActionEntries([
      { name: "ping", activate: (action, parameter) => seen.push(action.name, parameter) },
      { name: "open", parameterType: "s", activate: (_, path) => seen.push(path.unpack()) },
      { name: "bold", state: false },
      { name: "side", parameterType: "s", state: "'left'" },
      { name: "size", state: "1", changeState: (action, size) => size.getInt32() < 9 && action.setState(size) },
    ]);
    group.activateAction("ping", null);
    group.activateAction("open", GLib.Variant.newString("a"));
    group.activateAction("bold", null);
    group.activateAction("side", GLib.Variant.newString("right"));
    for (const size of [5, 20]) group.changeActionState("size", GLib.Variant.newInt32(size));
    expect(seen).toEqual(["ping", null, "a"]);
    expect(["bold", "side", "size"].map((name) => group.getActionState(name)?.unpack())).toEqual([true, "right", 5]);
  });

  test.each([
    [{ name: "a b" }, "an action's name has"],
    [{ name: "a", parameterType: "zz" }, '"zz" is not a valid signature'],
    [{ name: "a", state: "left" }, "a variant's text such as"],
    [{ name: "a", activate: 1 }, "must be a function"],
    [{ name: "a", activated() {} }, 'Did you mean "activate"'],
    [null, "an object with a name"],
  ])("adds nothing beside the faulty entry %o", (entry, message) => {
    const group = new Gio.SimpleActionGroup();
    // @ts-expect-error the mistake under test
    expect(() => group.addActionEntries([{ name: "fine" }, entry])).toThrow(message);
    expect(group.listActions()).toEqual([]);
  });

  test("is on applications and their windows", () => {
    const app = new Gtk.Application();
    app.addActionEntries([{ name: "quit" }]);
    expect(app.lookupAction("quit")).toBeInstanceOf(Gio.SimpleAction);
    expect(new Gtk.ApplicationWindow().addActionEntries).toBe(app.addActionEntries);
  });
});

test("bytes become an array, empty ones too", () => {
  expect(GLib.Bytes.new("ab").toArray()).toEqual(Uint8Array.of(97, 98));
  expect(GLib.Bytes.new([]).toArray()).toEqual(new Uint8Array());
});

test("new makes expressions", () => {
  const word = Gtk.StringObject.new("tea");
  const evaluate = (expression: Gtk.Expression) => {
    const value = new GObject.Value();
    return expression.evaluate(word, value) && value.unpack();
  };
  const text = new Gtk.PropertyExpression(Gtk.StringObject, null, "string");
  expect(text).toBeInstanceOf(Gtk.PropertyExpression);
  expect(evaluate(text)).toBe("tea");
  expect(evaluate(new Gtk.ConstantExpression(3))).toBe(3);
  expect(evaluate(new Gtk.ObjectExpression(word))).toBe(word);
  const shout = (_: GObject.Object, string: string) => string.toUpperCase();
  expect(evaluate(new Gtk.ClosureExpression(GObject.TYPE_STRING, shout, [text]))).toBe("TEA");
  expect(faultOf(() => Reflect.construct(Gtk.Expression, []))).toMatch(/cannot be made with new/);
});

test("a binding group converts plain values, both ways and for a later source", () => {
  const [group, entry] = [new GObject.BindingGroup(), new Gtk.Entry()];
  const flags = GObject.BindingFlags.SYNC_CREATE | GObject.BindingFlags.BIDIRECTIONAL;
  const toText = (_: GObject.Binding, value: number) => [true, `#${value}`] as const;
  group.bindFull("value", entry, "text", flags, toText, (_, text: string) => [text !== "", Number(text.slice(1))]);
  const source = new Gtk.Adjustment({ upper: 9, value: 2 });
  group.source = source;
  expect(entry.text).toBe("#2");
  entry.text = "#7";
  expect(source.value).toBe(7);
  // @ts-expect-error the mistake under test
  expect(faultOf(() => group.bindFull("value", entry, "txet", flags))).toMatch(/Did you mean "text"/);
});

test("an optional parameter that cannot be bound takes null, and nothing else", () => {
  const spawn = (setup: null) => GLib.spawnAsyncWithPipes(null, ["true"], null, GLib.SpawnFlags.SEARCH_PATH, setup);
  const [started, pid, ...pipes] = spawn(null);
  for (const pipe of pipes) GLib.close(pipe);
  expect([started, pid > 0]).toEqual([true, true]);
  // @ts-expect-error the mistake under test
  expect(faultOf(() => spawn(() => {}))).toMatch(/^TypeError: .*"child_setup" must be null, since only C/);
});

test("an array whose length is in another field can be read", () => {
  const run = new Gtk.Label().createPangoLayout("abc").getIter().getRun();
  const glyphs = run?.glyphs?.glyphs ?? [];
  expect(glyphs).toHaveLength(3);
  expect(glyphs.reduce((sum, { geometry }) => sum + geometry.width, 0)).toBe(run?.glyphs?.getWidth());
  expect(new Pango.GlyphString().glyphs ?? []).toEqual([]);
  const query = GObject.signalQuery(
    GObject.signalLookup("response", new Gtk.Dialog().constructor as typeof Gtk.Dialog),
  );
  expect(query.paramTypes).toEqual([GObject.TYPE_INT]);
});

describe("describedAs", () => {
  /** Its class is that of GDK's backend, whose bindings are not loaded. */
  const hidden = () => new Gtk.Label().getDisplay();
  const plain = (): GObject.Object => new Gtk.Adjustment({ upper: 9 });

  test("types properties and signals", () => {
    const object = plain();
    const typed = object.describedAs({ properties: { value: { type: "double" } }, signals: { "value-changed": {} } });
    const seen: number[] = [];
    typed.on("value-changed", () => seen.push(typed.value));
    typed.value = 4;
    expect([typed === object, seen]).toEqual([true, [4]]);
    expect(hidden().describedAs({ properties: { composited: { type: "boolean" } } }).composited).toBeTypeOf("boolean");
  });

  test.each([
    [{ properties: { valu: { type: "double" } } }, 'has no property "valu"'],
    [{ properties: { value: { type: "string" } } }, 'Gtk.Adjustment.value is of the type "double", not "string"'],
    [{ properties: { value: "double" } }, "a type is a class"],
    [{ signals: { chnaged: {} } }, 'has no signal "chnaged"'],
    [{ signals: { changed: { params: ["int"] } } }, "has the params [], and 1 are described"],
    [{ signals: { notify: { params: ["int"] } } }, "argument 1 is of the type GObject.ParamSpec"],
    [{ value: { type: "double" } }, 'takes { properties, signals }, got "value"'],
  ])("refuses %j", (description, message) => {
    expect(() => plain().describedAs(description as object)).toThrow(message);
  });
});

test("a handler that returns nothing counts as false", () => {
  const keys = new Gtk.EventControllerKey();
  keys.on("key-pressed", () => {});
  expect(keys.emit("key-pressed", 1, 1, 0)).toBe(false);
});
