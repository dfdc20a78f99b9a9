import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Graphene from "girder-gtk/gi/Graphene";
import Gsk from "girder-gtk/gi/Gsk";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { expect, test } from "vitest";
import { runScript } from "../../support/index.js";
import { collect, countAlive, handlerErrors, importing } from "../support.js";

const times = <Value>(count: number, make: () => Value) => Array.from({ length: count }, make);

test("disconnected handlers are freed", async () => {
  const button = new Gtk.Button();
  const ways = [
    (handler: () => void) => button.disconnect(button.connect("clicked", handler)),
    (handler: () => void) => button.on("clicked", handler).off("clicked", handler),
    (handler: () => void) => button.once("clicked", handler).emit("clicked"),
    (handler: () => void) => GObject.signalHandlerDisconnect(button, button.connect("clicked", handler)),
    (handler: () => void) => GLib.Source.remove(GLib.timeoutAdd(0, 9999, handler as never)),
  ];
  const handlers = ways.flatMap((way) =>
    times(4000, () => {
      const handler = () => {};
      way(handler);
      return new WeakRef(handler);
    }),
  );
  await collect();
  expect(countAlive(handlers)).toBe(0);
});

test("an object whose handler refers to it is freed, and one that GTK holds keeps its handlers", async () => {
  const box = new Gtk.Box();
  let clicks = 0;
  const make = () => {
    const button = new Gtk.Button();
    return button.on("clicked", () => (button.label = String(++clicks)));
  };
  const dropped = times(100, () => new WeakRef(make()));
  box.append(make());
  await collect();
  (box.getFirstChild() as Gtk.Button).emit("clicked");
  expect([countAlive(dropped), clicks]).toEqual([0, 1]);
});

class EditorWindow extends subclass(Gtk.Window, { name: "MemoryEditorWindow" }) {
  readonly #save = new Gtk.Button();
  constructor() {
    super();
    this.child = this.#save.on("clicked", () => this.close());
  }
}

const windows: Record<string, () => [Gtk.Window, object]> = {
  "a button's handler": () => {
    const button = new Gtk.Button();
    const window = new Gtk.Window({ child: new Gtk.Frame({ child: button }) });
    return [window, button.on("clicked", () => window.close())];
  },
  "a controller's handler and a draw function": () => {
    const area = new Gtk.DrawingArea();
    const window = new Adw.Window({ content: area });
    area.setDrawFunc(() => void window.title);
    area.addController(new Gtk.GestureClick().on("pressed", () => window.close()));
    window.addController(new Gtk.EventControllerKey().on("key-released", () => window.close()));
    return [window, area];
  },
  "an action's and a factory's handlers": () => {
    const factory = new Gtk.SignalListItemFactory();
    const list = new Gtk.ListView({ factory, model: new Gtk.NoSelection({ model: Gtk.StringList.new(["a"]) }) });
    const window = new Gtk.ApplicationWindow({ child: list });
    factory.on("setup", () => void window.title);
    window.addAction(new Gio.SimpleAction({ name: "close" }).on("activate", () => window.close()));
    return [window, list];
  },
  "a buffer's and an adjustment's handlers, which a signal ends": () => {
    const [view, spin, box] = [new Gtk.TextView(), new Gtk.SpinButton(), new Gtk.Box()];
    const window = new Gtk.Window({ child: box });
    for (const child of [view, spin]) box.append(child);
    const closed = new AbortController();
    window.on("destroy", () => closed.abort());
    view.buffer.on("changed", () => void window.title, { signal: closed.signal });
    spin.adjustment.on("value-changed", () => void window.title, { signal: closed.signal });
    return [window, view];
  },
  "its own fields and handlers": () => {
    const window = new EditorWindow();
    return [window, window.child!];
  },
};

test.each(Object.keys(windows))("closed windows are freed with their children, despite %s", async (kind) => {
  const count = kind === "a button's handler" ? 1000 : 100;
  const references = times(count, () => windows[kind]!()).flatMap(([window, child], index) => {
    if (index % 10) {
      window.destroy();
    } else {
      window.present();
      window.close();
    }
    return [new WeakRef(window), new WeakRef(child)];
  });
  await collect(8);
  expect(countAlive(references)).toBeLessThanOrEqual(references.length / 100);
});

test("a closed window that is still held is harmless to use, and its children can move on", async () => {
  const errors = handlerErrors();
  const seen: string[] = [];
  const button = new Gtk.Button().on("clicked", () => void seen.push("clicked"));
  const window = new Gtk.Window({ title: "a", child: button }).on("destroy", () => void seen.push("destroy"));
  window.present();
  window.close();
  await collect();
  window.title += "b";
  window.close();
  window.destroy();
  window.child = null;
  const next = new Gtk.Window({ child: button });
  await collect();
  button.emit("clicked");
  next.destroy();
  expect([window.title, seen, errors]).toEqual(["ab", ["destroy", "clicked"], []]);
});

test("a subclass instance that only GTK holds keeps its fields", async () => {
  class Note extends subclass(GObject.Object, { name: "MemoryNote", properties: { data: { type: "any" } } }) {
    #secret = { value: 7 };
    get secret() {
      return this.#secret.value;
    }
  }
  const store = Gio.ListStore.new(Note);
  const notes = times(100, () => {
    const note = new Note();
    note.data = { note };
    store.append(note);
    return new WeakRef(note);
  });
  await collect();
  expect([...store].filter((note) => note.secret === 7 && (note.data as { note: Note }).note === note)).toHaveLength(
    100,
  );
  store.removeAll();
  await collect();
  expect(countAlive(notes)).toBe(0);
});

test("a struct with no GType can be made again after all its instances are freed", async () => {
  const width = () => new Gsk.RoundedRect().initFromRect(new Graphene.Rect().init(0, 0, 9, 9), 3).bounds.size.width;
  const widths = [width()];
  await collect();
  expect([...widths, width()]).toEqual([9, 9]);
});

test("a renderer that is dropped while it is realized does not end the process", async () => {
  const { status, stderr } = await runScript(`${importing("Gtk", "Gsk")}
    Gtk.init();
    new Gsk.CairoRenderer().realize(null);
    for (let i = 0; i < 3; i++) gc(), await new Promise((resolve) => setTimeout(resolve, 5));`);
  expect(status, stderr).toBe(0);
});

// AddressSanitizer holds on to freed memory.
test.skipIf(process.env["ASAN_OPTIONS"])("100,000 widgets made and dropped leave memory flat", async () => {
  const { stdout } = await runScript(`${importing("Gtk")}
    const sizes = [];
    for (let round = 0; round < 20; round++) {
      for (let i = 0; i < 5000; i++) new Gtk.Label({ label: "Label " + i }).on("show", () => {});
      for (let i = 0; i < 2; i++) gc(), await new Promise((resolve) => setTimeout(resolve, 5));
      sizes.push(process.memoryUsage.rss() / 2 ** 20);
    }
    console.log(sizes[19] - sizes[4]);`);
  // A label takes over 1 KiB, so the 75,000 between the two readings would be over 75 MiB.
  expect(parseFloat(stdout)).toBeLessThan(8);
});
