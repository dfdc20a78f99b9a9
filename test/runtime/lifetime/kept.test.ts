// Nothing that can still run is lost.
import { setTimeout as sleep } from "node:timers/promises";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";
import { collect, handlerErrors } from "../support.js";
import { openWindow, painted, survivors } from "./support.js";

class Row extends subclass(Gtk.Box, { name: "KeptRow" }) {
  readonly #secret = 7;
  get secret(): number {
    return this.#secret;
  }
}

function openAndClose(child: Gtk.Widget): void {
  const window = new Gtk.Window({ child });
  window.present();
  window.close();
}

/** Lets a count run, with no collection. */
const counted = () => sleep(400);

test("a kept child of a closed window keeps its handlers, and its whole tree", async () => {
  const seen: unknown[] = [];
  const entry = new Gtk.Entry().on("changed", () => seen.push("changed"));
  (() => {
    const row = new Row();
    row.append(entry);
    row.append(new Gtk.Button().on("clicked", () => seen.push(row.secret)));
    openAndClose(row);
  })();
  await collect();
  entry.text = "a";
  (entry.getNextSibling() as Gtk.Button).emit("clicked");
  expect([seen, (entry.getParent() as Row).secret]).toEqual([["changed", 7], 7]);
});

test("a parent has its fields at any moment of a collection", async () => {
  for (const wait of [() => undefined, () => sleep(1), counted, collect]) {
    const child = new Gtk.Label();
    (() => new Row().append(child))();
    await wait();
    gc!();
    expect((child.getParent() as Row).secret).toBe(7);
  }
});

test("what two windows share goes on working when one is closed and freed", async () => {
  const seen: string[] = [];
  const make = (buffer: Gtk.TextBuffer, action: Gio.SimpleAction) => {
    const window = new Gtk.ApplicationWindow({ child: new Gtk.TextView({ buffer }) });
    window.addAction(action);
    window.present();
    return window;
  };
  const [closed, open] = (() => {
    const buffer = new Gtk.TextBuffer().on("changed", () => seen.push("changed"));
    const action = new Gio.SimpleAction({ name: "go" }).on("activate", () => seen.push("go"));
    const first = make(buffer, action);
    first.close();
    return [new WeakRef(first), openWindow(make(buffer, action))];
  })();
  expect(await survivors([closed])).toBe(0);
  (open.child as Gtk.TextView).buffer.text = "a";
  open.lookupAction("go")!.activate(null);
  expect(seen).toEqual(["changed", "go"]);
});

test("a closed window that the app keeps has its actions and its list's factory", async () => {
  const seen: string[] = [];
  const factory = () => new Gtk.SignalListItemFactory().on("bind", () => seen.push("bind"));
  const model = () => new Gtk.NoSelection({ model: Gtk.StringList.new(["a"]) });
  const window = new Gtk.ApplicationWindow({ child: new Gtk.Box() });
  for (const one of [factory(), factory().on("unbind", () => {})]) {
    (window.child as Gtk.Box).append(new Gtk.ListView({ factory: one, model: model() }));
  }
  window.addAction(new Gio.SimpleAction({ name: "go" }).on("activate", () => seen.push("go")));
  await painted(window);
  window.close();
  await collect();
  seen.length = 0;
  window.lookupAction("go")!.activate(null);
  const { child } = window;
  window.child = null;
  await painted(openWindow(new Gtk.Window({ child })));
  expect([...child!].map((view) => (view as Gtk.ListView).factory !== null)).toEqual([true, true]);
  expect(seen.slice(0, 2)).toEqual(["go", "bind"]);
});

describe("a reference that C takes after a count", () => {
  /** A view with a buffer that has a handler, counted while only this test holds it. */
  async function countedView(seen: string[]): Promise<Gtk.TextView> {
    const view = new Gtk.TextView();
    view.buffer.on("changed", () => seen.push("changed"));
    await collect();
    return view;
  }

  test("keeps the object when it was passed to a call", async () => {
    const seen: string[] = [];
    const other = new Gtk.TextView();
    openWindow(new Gtk.Window({ child: other }));
    await countedView(seen).then((view) => {
      other.buffer = view.buffer;
      view.buffer = new Gtk.TextBuffer();
    });
    gc!();
    await collect();
    other.buffer.text = "a";
    expect(seen).toEqual(["changed"]);
  });

  test("keeps the object when C passed it on by itself", async () => {
    const seen: string[] = [];
    const [other, source] = [new Gtk.TextView(), new Gtk.TextView()];
    openWindow(new Gtk.Window({ child: other }));
    await countedView(seen).then((view) => {
      view.bindProperty("buffer", source, "buffer", GObject.BindingFlags.SYNC_CREATE).unbind();
      source.bindProperty("buffer", other, "buffer", GObject.BindingFlags.SYNC_CREATE).unbind();
      source.buffer = new Gtk.TextBuffer();
    });
    gc!();
    await collect();
    other.buffer.text = "a";
    expect(seen).toEqual(["changed"]);
  });
});

test("a widget that C holds for no known reason keeps its children's handlers", async () => {
  const seen: string[] = [];
  const value = (() => {
    const [outer, inner] = [new Gtk.Frame(), new Row()];
    inner.append(new Gtk.Button().on("clicked", () => seen.push("clicked")));
    outer.child = inner;
    return GObject.Value.of(inner);
  })();
  await collect(8);
  const row = value.unpack(Row)!;
  (row.getFirstChild() as Gtk.Button).emit("clicked");
  expect([row.secret, seen]).toEqual([7, ["clicked"]]);
});

test("callbacks live as long as C holds their objects", async () => {
  const model = (() => {
    const filtered = new Gtk.FilterListModel({ model: Gtk.StringList.new(["b", "a"]) });
    filtered.filter = Gtk.CustomFilter.new((item) => (item as Gtk.StringObject).string !== "c");
    const text = (item: Gtk.StringObject) => item.string;
    const sorter = Gtk.StringSorter.new(Gtk.ClosureExpression.new(GObject.typeFromName("gchararray"), text, null));
    const sorted = new Gtk.SortListModel({ model: filtered, sorter });
    return Gtk.MapListModel.new(sorted, (item) => Gtk.StringObject.new(text(item as Gtk.StringObject).toUpperCase()));
  })();
  await collect(8);
  const source = ((model.model as Gtk.SortListModel).model as Gtk.FilterListModel).model as Gtk.StringList;
  source.splice(0, 0, ["d", "c"]);
  expect([...model].map((item) => (item as Gtk.StringObject).string)).toEqual(["A", "B", "D"]);
});

describe("an object whose wrapper has just been collected", () => {
  async function dropRowInto(group: Gtk.SizeGroup): Promise<void> {
    const holder = [new Gtk.Frame({ child: new Row() })];
    group.addWidget(holder[0]!.child!);
    await collect();
    holder.pop();
    await sleep(0);
  }

  test("is freed before the next call can lead to it", async () => {
    const group = new Gtk.SizeGroup();
    await dropRowInto(group);
    gc!();
    expect(group.getWidgets()).toEqual([]);
  });

  test("does not come back without its fields in a handler", async () => {
    const group = new Gtk.SizeGroup();
    let found: unknown;
    const button = new Gtk.Button().on("clicked", () => (gc!(), (found = group.getWidgets().filter(Boolean))));
    await dropRowInto(group);
    button.emit("clicked");
    expect(found).toEqual([]);
  });

  test("does no harm when a model that it follows changes", async () => {
    const errors = handlerErrors();
    const store = Gio.ListStore.new(GObject.Object);
    const button = new Gtk.Button().on("clicked", () => (gc!(), store.append(new GObject.Object())));
    const holder = [new Gtk.ListBox()];
    holder[0]!.bindModel(
      Gtk.MapListModel.new(store, (item) => item),
      () => new Gtk.Label(),
    );
    await collect();
    holder.pop();
    button.emit("clicked");
    expect([store.getNItems(), errors]).toEqual([1, []]);
  });

  test("is not given to the handlers of a factory that outlives it", async () => {
    const errors = handlerErrors();
    const factory = new Gtk.SignalListItemFactory()
      .on("setup", (item) => ((item as Gtk.ListItem).child = new Row()))
      .on("unbind", (item) => expect(((item as Gtk.ListItem).child as Row).secret).toBe(7));
    const window = openWindow(new Gtk.Window());
    const reference = await (async () => {
      const view = new Gtk.ListView({ factory, model: new Gtk.NoSelection({ model: Gtk.StringList.new(["a"]) }) });
      window.child = view;
      await sleep(100);
      window.child = null;
      return new WeakRef(view);
    })();
    expect([await survivors([reference]), errors]).toEqual([0, []]);
  });
});

test("a native file chooser can be freed after all toplevels were destroyed", async () => {
  const show = () => {
    const chooser = new Gtk.FileChooserNative();
    chooser.show();
    chooser.hide();
    const dialogs = Gtk.Window.listToplevels().filter((window) => window instanceof Gtk.FileChooserDialog);
    expect(dialogs).toHaveLength(1);
    for (const dialog of dialogs) dialog.destroy();
    return { chooser };
  };
  const held: { chooser?: Gtk.FileChooserNative } = show();
  const reference = new WeakRef(held.chooser!);
  await counted();
  await collect();
  delete held.chooser;
  expect(await survivors([reference])).toBe(0);
  await collect();
});

test.each(["constructor", "accessor", "method"])("a default widget outside its window stays, by %s", async (road) => {
  const open = () => {
    const button = new Gtk.Button({ label: "OK" });
    const window = new Gtk.Window(road === "constructor" ? { defaultWidget: button } : {});
    if (road === "accessor") window.defaultWidget = button;
    if (road === "method") window.setDefaultWidget(button);
    return new WeakRef(window);
  };
  const window = open();
  await counted();
  await collect();
  expect(window.deref()!.defaultWidget).toHaveProperty("label", "OK");
  window.deref()!.destroy();
  expect(await survivors([window])).toBe(0);
});
