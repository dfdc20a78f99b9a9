// Mistakes in a subclass are reported by name, and never end the process.
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { faultOf, handlerErrors } from "../runtime/support.js";

async function show(child: Gtk.Widget) {
  const window = new Gtk.Window({ child });
  onTestFinished(() => window.destroy());
  window.present();
  await vi.waitFor(() => expect(child.getWidth()).toBeGreaterThan(0));
}

const messagesOf = (errors: readonly Error[]) => errors.map(({ message }) => message);

describe("a required virtual method that a class lacks", () => {
  test("gets its default", () => {
    class Words extends subclass(GObject.Object, { implements: [Gio.ListModel] }) {
      override virtual_getNItems = () => 1;
    }
    class Go extends subclass(GObject.Object, { implements: [Gio.Action] }) {
      override virtual_getName() {
        return "go";
      }
    }
    const group = new Gio.SimpleActionGroup();
    group.addAction(new Go());
    expect(new Words().getItemType()).toBe(GObject.TYPE_OBJECT);
    expect([group.getActionEnabled("go"), group.getActionState("go")]).toEqual([true, null]);
  });

  test("is otherwise reported by name when C asks for it", () => {
    const errors = handlerErrors();
    class Empty extends subclass(GObject.Object, { implements: [Gio.ListModel, Gio.Action] }) {}
    class Cell extends subclass(Gtk.CellRenderer) {}
    class Pager extends subclass(Gtk.Widget, { implements: [Adw.Swipeable] }) {}
    register(Cell);
    expect(errors).toEqual([]);
    expect([new Empty().getNItems(), new Empty().getName(), new Pager().getDistance()]).toEqual([0, "", 0]);
    expect(messagesOf(errors)).toEqual([
      "Empty has no virtual_getNItems, which every Gio.ListModel needs. Write one.",
      "Empty has no virtual_getName, which every Gio.Action needs. Write one.",
      "Pager has no virtual_getDistance, which every Adw.Swipeable needs. Write one.",
    ]);
  });

  test("fails the operation that needs it, on a thread too", async () => {
    const errors = handlerErrors();
    class Sink extends subclass(Gio.OutputStream) {}
    class Source extends subclass(Gio.InputStream) {}
    await expect(new Sink().writeBytesAsync(GLib.Bytes.new("a"), 0)).rejects.toThrow(/virtual_writeFn/);
    await expect(new Source().readBytesAsync(1, 0)).rejects.toThrow(/virtual_readFn/);
    expect(messagesOf(errors)).toEqual([
      expect.stringMatching(/^Sink has no virtual_writeFn/),
      expect.stringMatching(/^Source lacks Gio.InputStream's read_fn/),
    ]);
  });

  test("may come from a class further down", () => {
    class Base extends subclass(GObject.Object, { name: "LackingBase", implements: [Gio.ListModel] }) {}
    class Three extends Base {
      override virtual_getNItems() {
        return 3;
      }
    }
    expect(new Three().getNItems()).toBe(3);
  });
});

describe("an override that throws", () => {
  test("before it chains up leaves the work to its parent", async () => {
    const errors = handlerErrors();
    class Pane extends subclass(Gtk.Frame) {
      override virtual_realize(): void {
        throw new Error("realize");
      }
      override virtual_map(): void {
        throw new Error("map");
      }
      override virtual_sizeAllocate(): void {
        throw new Error("allocate");
      }
    }
    const child = new Gtk.Label({ label: "Inside" });
    await show(new Pane({ child }));
    expect(child.getMapped()).toBe(true);
    expect(new Set(messagesOf(errors))).toEqual(new Set(["realize", "map", "allocate"]));
  });

  test("gives its parent's answer, and runs that parent once", () => {
    const errors = handlerErrors();
    let calls = 0;
    class Counted extends subclass(Gtk.EntryBuffer) {
      override virtual_getLength(): number {
        return 40 + ++calls;
      }
    }
    class Early extends Counted {
      override virtual_getLength(): number {
        throw new Error("early");
      }
    }
    class Late extends Counted {
      override virtual_getLength(): number {
        super.virtual_getLength();
        throw new Error("late");
      }
    }
    expect([new Early().getLength(), new Late().getLength(), calls]).toEqual([41, 42, 2]);
    expect(messagesOf(errors)).toEqual(["early", "late"]);
  });

  test("fails a call that can fail, and does not pass the data on", () => {
    const errors = handlerErrors();
    class Cipher extends subclass(Gio.FilterOutputStream) {
      override virtual_writeFn(): never {
        throw new Error("no key");
      }
    }
    const baseStream = Gio.MemoryOutputStream.newResizable() as Gio.MemoryOutputStream;
    expect(() => new Cipher({ baseStream }).writeAll([1, 2], null)).toThrow(/threw an exception/);
    expect([baseStream.getDataSize(), messagesOf(errors)]).toEqual([0n, ["no key"]]);
  });
});

test("a method with GJS's prefix gets an error that gives the right name", () => {
  class Ported extends subclass(Gtk.Widget) {
    vfunc_size_allocate() {}
  }
  class Misspelt extends subclass(Gtk.Widget) {
    vfunc_snapshoot() {}
  }
  expect(faultOf(() => new Ported())).toBe(
    "TypeError: Ported.vfunc_size_allocate would never be called. Name it virtual_sizeAllocate.",
  );
  expect(faultOf(() => register(Misspelt))).toMatch(/Did you mean "virtual_snapshot"/);
});

test("an editable's properties are its delegate's, from the constructor on", () => {
  class Field extends subclass(Gtk.Widget, { implements: [Gtk.Editable] }) {
    readonly #inner = new Gtk.Text();
    constructor(props?: { text?: string; editable?: boolean }) {
      super(props);
      this.#inner.setParent(this);
      this.initDelegate();
    }
    override virtual_getDelegate() {
      return this.#inner;
    }
  }
  const field = new Field({ text: "first", editable: false });
  const [inner, label, notified] = [field.getDelegate()!, new Gtk.Label(), vi.fn()];
  expect([inner.text, inner.editable]).toEqual(["first", false]);
  field.on("notify::text", notified).bindProperty("text", label, "label", GObject.BindingFlags.DEFAULT);
  inner.text = "typed";
  expect([field.text, field.getText(), label.label]).toEqual(["typed", "typed", "typed"]);
  expect(notified).toHaveBeenCalled();
  field.setProperty("width-chars", 7);
  inner.setPosition(2);
  expect([inner.widthChars, field.cursorPosition]).toEqual([7, 2]);
});

test("an instance turns into a string, by its own method if it has one", () => {
  class Plain extends subclass(Gtk.Box, { name: "TestPlain" }) {}
  class Titled extends Plain {
    override toString() {
      return "titled";
    }
  }
  class Further extends Titled {}
  expect(`${new Plain()}`).toMatch(/^\[TestPlain:Plain 0x[0-9a-f]+\]$/);
  expect(`${new Titled()} ${new Further()}`).toBe("titled titled");
});

test("strings that an override lends stay readable, and are not interned", () => {
  let count = 0;
  class Ticker extends subclass(Gtk.EntryBuffer) {
    override virtual_getText(): [string, number] {
      const text = `lent text ${count++}`;
      return [text, text.length];
    }
  }
  const buffer = new Ticker();
  for (let index = 0; index < 100; index++) expect(buffer.getText()).toBe(`lent text ${index}`);
  expect(GLib.quarkTryString("lent text 5")).toBe(0);
});
