import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, test, vi } from "vitest";
import { faultOf, handlerErrors } from "../runtime/support.js";

let constructions = 0;

class Task extends subclass(GObject.Object, {
  name: "TodoTask",
  properties: {
    title: { type: "string", default: "" },
    priority: { type: "int", min: 0, max: 5 },
    dueDate: { type: "int64" },
    done: { type: "boolean" },
    weight: { type: "double", default: 1.5 },
    tags: { type: "strv" },
    file: { type: Gio.File },
    align: { type: Gtk.Align, default: Gtk.Align.END },
    hints: { type: Gtk.InputHints },
    extra: { type: "any" },
  },
  signals: { finished: { params: ["int"] }, "may-close": { returns: "boolean" }, sent: { params: ["any", Gio.File] } },
}) {
  #attempts = 0;
  readonly serial = ++constructions;
  finish(): void {
    this.emit("finished", ++this.#attempts);
  }
}
register(Task);

const build = (objects: string) => Gtk.Builder.newFromString(`<interface>${objects}</interface>`, -1);

describe("properties", () => {
  test("start at their defaults, and instances share none", () => {
    const task = new Task();
    expect(task).toMatchObject({ title: "", priority: 0, dueDate: 0n, done: false, weight: 1.5, tags: [], file: null });
    expect(task).toMatchObject({ align: Gtk.Align.END, hints: 0, extra: undefined });
    expect(task.tags).not.toBe(new Task().tags);
  });

  test("hold what the constructor and writes give them", () => {
    const values = {
      title: "é",
      priority: 5,
      dueDate: 2n ** 60n,
      tags: ["a"],
      file: Gio.File.newForPath("/"),
      extra: new Map(),
    };
    for (const task of [new Task(values), Object.assign(new Task(), values)]) {
      expect(task).toMatchObject(values);
      expect(task.getProperty("due-date")).toBe(2n ** 60n);
      expect(task.getProperty("extra")).toBe(values.extra);
    }
  });

  test("notify once for a change, and not for the same value", () => {
    const task = new Task();
    const notified = vi.fn();
    task.on("notify::due-date", notified);
    task.dueDate = 1n;
    task.setProperty("due-date", 1);
    task.setProperty("due-date", 2);
    expect(notified).toHaveBeenCalledTimes(2);
  });

  test("are checked", () => {
    const task = new Task({ priority: 2 });
    expect(faultOf(() => (task.priority = 6))).toBe("RangeError: Task.priority must be between 0 and 5, got 6");
    expect(faultOf(() => (task.file = new Gtk.Label() as never))).toMatch(/^TypeError: Task.file must be a Gio.File/);
    expect(() => new Task({ priority: -1 })).toThrow(RangeError);
    expect(task.priority).toBe(2);
  });

  test("bind both ways", () => {
    const [task, entry] = [new Task({ title: "a" }), new Gtk.Entry()];
    task.bindProperty("title", entry, "text", GObject.BindingFlags.SYNC_CREATE | GObject.BindingFlags.BIDIRECTIONAL);
    expect(entry.text).toBe("a");
    entry.text = "b";
    expect(task.title).toBe("b");
  });

  test("sort", () => {
    const model = Gio.ListStore.new(Task);
    for (const priority of [3, 1, 2]) model.append(new Task({ priority }));
    const sorter = Gtk.NumericSorter.new(Gtk.PropertyExpression.new(Task, null, "priority"));
    expect([...new Gtk.SortListModel({ model, sorter })].map((task) => (task as Task).priority)).toEqual([1, 2, 3]);
  });

  test("can be read-only, construct-only or computed", () => {
    class Square extends subclass(GObject.Object, {
      properties: { side: { type: "int", constructOnly: true, default: 2 }, area: { type: "int", readOnly: true } },
    }) {
      override get area(): number {
        return this.side ** 2;
      }
    }
    expect([new Square().getProperty("area"), new Square({ side: 3 }).getProperty("area")]).toEqual([4, 9]);
    expect(faultOf(() => Reflect.set(new Square(), "side", 1))).toBe("TypeError: Square.side is read-only");
  });
});

describe("signals", () => {
  test("carry arguments and results", () => {
    const task = new Task();
    const [seen, payload, file] = [[] as unknown[], { any: "thing" }, Gio.File.newForPath("/")];
    task.on("finished", (attempt) => void seen.push(attempt)).on("sent", (...args) => void seen.push(...args));
    task.finish();
    task.finish();
    task.emit("sent", payload, file);
    expect(seen).toEqual([1, 2, payload, file]);
    expect(seen[2]).toBe(payload);
    expect([task.emit("may-close"), task.on("may-close", () => true).emit("may-close")]).toEqual([false, true]);
  });
});

describe("an instance that GTK makes", () => {
  test("is a full one, whose constructor ran once", () => {
    const before = constructions;
    const properties = '<property name="due-date">9</property><property name="align">center</property>';
    const task = build(`<object class="TodoTask" id="task">${properties}</object>`).getObject("task") as Task;
    const finished = vi.fn();
    task.on("finished", finished).finish();
    expect([task instanceof Task, task.serial, constructions]).toEqual([true, before + 1, before + 1]);
    expect([task.dueDate, task.align, finished.mock.calls]).toEqual([9n, Gtk.Align.CENTER, [[1]]]);
  });

  test("reports a constructor that throws", () => {
    const errors = handlerErrors();
    class Broken extends subclass(GObject.Object, { name: "TestBroken" }) {
      value = JSON.parse("{");
    }
    register(Broken);
    build('<object class="TestBroken" id="a"/>');
    expect(errors).toEqual([expect.any(SyntaxError)]);
    expect(() => new Broken()).toThrow(SyntaxError);
  });
});

describe("a class", () => {
  test("registers on its first new, under its own name", () => {
    class PlainBox extends Gtk.Box {}
    expect(GObject.typeFromName("PlainBox")).toBe(0n);
    expect(new PlainBox({ spacing: 3 })).toMatchObject({ spacing: 3 });
    expect(GObject.typeParent(GObject.typeFromName("PlainBox"))).toBe(GObject.typeFromName("GtkBox"));
  });

  test("has public fields, however many instances it makes", () => {
    class Counted extends GObject.Object {
      count = 1;
    }
    expect(Array.from({ length: 5000 }, () => new Counted().count)).toEqual(new Array(5000).fill(1));
  });

  test("extends another subclass", () => {
    class Chore extends subclass(Task, { properties: { room: { type: "string" } }, signals: { swept: {} } }) {}
    const chore = new Chore({ title: "Sweep", room: "Hall" });
    const finished = vi.fn();
    chore
      .on("finished", finished)
      .on("swept", () => chore.finish())
      .emit("swept");
    expect([chore.title, chore.room, chore instanceof Task, finished.mock.calls]).toEqual([
      "Sweep",
      "Hall",
      true,
      [[1]],
    ]);
    const store = Gio.ListStore.new(Task);
    store.append(chore);
    expect(store.getItem(0)).toBe(chore);
  });

  test("chains virtual methods through JavaScript to C", () => {
    const order: string[] = [];
    class Inner extends Gtk.ToggleButton {
      override virtual_clicked(): void {
        order.push("inner");
        super.virtual_clicked();
      }
    }
    class Outer extends Inner {
      override virtual_clicked(): void {
        order.push("outer");
        super.virtual_clicked();
      }
    }
    const button = new Outer();
    button.emit("clicked");
    expect([order, button.active]).toEqual([["outer", "inner"], true]);
  });

  test.each<[string, () => unknown, RegExp]>([
    [
      "a name that is taken",
      () => register(class extends subclass(GObject.Object, { name: "GtkLabel" }) {}),
      /"GtkLabel" is already taken/,
    ],
    [
      "a name that is no name",
      () => register(class extends subclass(GObject.Object, { name: "a b" }) {}),
      /GType name/,
    ],
    ["a base that is no class", () => subclass(Map as never), /must be a GObject class/],
    [
      "an unknown type",
      () => subclass(GObject.Object, { properties: { a: { type: "float" as never } } }),
      /\.a: the type must be/,
    ],
    [
      "a default out of range",
      () => subclass(GObject.Object, { properties: { a: { type: "int", max: 1, default: 2 } } }),
      /\.a: default must be/,
    ],
    [
      "a signal that is inherited",
      () => register(class Again extends subclass(Gtk.Button, { signals: { clicked: {} } }) {}),
      /inherits a signal "clicked"/,
    ],
    ["a class for an interface", () => subclass(GObject.Object, { implements: [Gtk.Box as never] }), /interfaces only/],
    [
      "an interface that needs another base",
      () => register(class Odd extends subclass(GObject.Object, { implements: [Gtk.Actionable] }) {}),
      /only for a Gtk.Widget/,
    ],
    [
      "a misspelt virtual method",
      () =>
        register(
          class Typo extends Gtk.Widget {
            virtual_mesure() {}
          },
        ),
      /Did you mean "virtual_measure"/,
    ],
  ])("refuses %s", (_, define, message) => expect(define).toThrow(message));
});
