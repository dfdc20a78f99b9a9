// A tree that neither the app nor an open window can reach is freed, whatever refers to what inside it.
import { setTimeout as sleep } from "node:timers/promises";
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";
import { collect, handlerErrors } from "../support.js";
import { ADW_CONTENTS, type Content, GTK_CONTENTS, NEWER_CONTENTS } from "./contents.js";
import { hasNewerLibraries, newer, openWindow, painted, survivors } from "./support.js";

/** Says when C has finalized an object, which is more than that its wrapper is gone: a binding then lets go of a label. */
function finalization(object: GObject.Object, property: string): () => boolean {
  const binding = object.bindProperty(property as never, new Gtk.Label(), "sensitive", GObject.BindingFlags.DEFAULT);
  return () => binding.dupSource() === null;
}

const places: Record<string, (content: Content) => Promise<object>> = {
  async "a closed window"(content) {
    const window = new Gtk.Window();
    window.child = content(() => void window.title);
    await painted(window);
    window.close();
    return window;
  },
  async "a page that has left an open window"(content) {
    const page = new Gtk.Box();
    page.append(content(() => void page.name));
    open.child = page;
    await new Promise<void>((resolve) => open.getFrameClock()!.once("after-paint", () => resolve()));
    open.child = null;
    return page;
  },
  async "a tree that was never shown"(content) {
    const frame = new Gtk.Frame();
    frame.child = content(() => void frame.name);
    return frame;
  },
};

const open = new Gtk.Window();
open.present();

test.each(Object.keys(places))("%s is freed, whatever in it refers to it", async (place) => {
  const errors = handlerErrors();
  const references = new Map<string, WeakRef<object>>();
  for (const [name, content] of Object.entries({ ...GTK_CONTENTS, ...ADW_CONTENTS, ...NEWER_CONTENTS })) {
    await places[place]!(content).then((top) => void references.set(name, new WeakRef(top)));
  }
  await survivors([...references.values()]);
  expect([...references].filter(([, reference]) => reference.deref()).map(([name]) => name)).toEqual([]);
  expect(errors).toEqual([]);
});

test("an application's window is freed with its actions", async () => {
  const application = new Gtk.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE });
  application.register(null);
  const reference = await (async () => {
    const window = new Gtk.ApplicationWindow({ application });
    window.addAction(new Gio.SimpleAction({ name: "close" }).on("activate", () => window.close()));
    window.addAction(Gio.PropertyAction.new("full", window, "fullscreened"));
    await painted(window);
    window.close();
    return new WeakRef(window);
  })();
  expect(await survivors([reference])).toBe(0);
});

test("500 rows with their own delete buttons are freed", async () => {
  const list = new Gtk.ListBox();
  openWindow(new Gtk.Window({ child: list }));
  const rows = Array.from({ length: 500 }, () => {
    const button = new Gtk.Button();
    const row = new Gtk.ListBoxRow({ child: button });
    list.append(row);
    button.on("clicked", () => list.remove(row)).emit("clicked");
    return new WeakRef(row);
  });
  expect(await survivors(rows)).toBe(0);
});

test("C finalizes what the collector has taken", async () => {
  const witnesses = ["a text buffer, a tag and a mark", "a tree view", "a popover with a parent"].map((name) => {
    const frame = new Gtk.Frame();
    frame.child = GTK_CONTENTS[name]!(() => void frame.name);
    const window = new Gtk.Window({ child: frame });
    const witness = finalization(
      (frame.child instanceof Gtk.ScrolledWindow ? frame.child.child : frame.child)!,
      "visible",
    );
    return painted(window).then(() => (window.close(), witness));
  });
  const isFinalized = await Promise.all(witnesses);
  await collect(8);
  expect(isFinalized.map((ask) => ask())).toEqual([true, true, true]);
});

test("objects that hold each other are freed with no widget among them", async () => {
  class Node extends subclass(GObject.Object, { name: "TreesNode" }) {
    store: object | undefined;
  }
  const references = Array.from({ length: 20 }, () => {
    const store = Gio.ListStore.new(Node);
    store.append(Object.assign(new Node(), { store }));
    const model: Gtk.FilterListModel = new Gtk.FilterListModel({ model: store });
    model.filter = Gtk.CustomFilter.new(() => model.incremental);
    return new WeakRef(model);
  });
  expect(await survivors(references)).toBe(0);
});

test("a callback that another has replaced is freed while its filter lives", async () => {
  const filter = new Gtk.CustomFilter();
  const callbacks = Array.from({ length: 20 }, () => {
    const callback = () => true;
    filter.setFilterFunc(callback);
    return new WeakRef(callback);
  });
  expect(await survivors(callbacks.slice(0, -1))).toBe(0);
  expect(filter.match(new GObject.Object())).toBe(true);
});

test("what leaves a tree that the app keeps is freed, and so is a tree that a kept widget leaves", async () => {
  const [box, button] = [new Gtk.Box(), new Gtk.Button()];
  const references = (() => {
    const [child, parent] = [new Gtk.Button(), new Gtk.Box()];
    box.append(child);
    parent.append(button);
    return [new WeakRef(child), new WeakRef(parent)];
  })();
  await collect();
  box.remove(box.getFirstChild()!);
  (button.getParent() as Gtk.Box).remove(button);
  expect(await survivors(references)).toBe(0);
});

test("closing a window unbinds its rows from items that outlive it", async () => {
  const store = Gio.ListStore.new(Gtk.Adjustment);
  store.append(new Gtk.Adjustment());
  const reference = await (async () => {
    const ids = new Map<object, number>();
    const factory = new Gtk.SignalListItemFactory()
      .on("bind", (row) =>
        ids.set(
          row,
          (row as Gtk.ListItem).item!.connect("notify", () => void window.title),
        ),
      )
      .on("unbind", (row) => (row as Gtk.ListItem).item!.disconnect(ids.get(row)!));
    const window = new Gtk.Window({
      child: new Gtk.ListView({ factory, model: new Gtk.NoSelection({ model: store }) }),
    });
    await painted(window);
    window.close();
    return new WeakRef(window);
  })();
  expect(await survivors([reference])).toBe(0);
});

test("a message dialog and a preferences window are freed", async () => {
  const make = async (window: Gtk.Window) => {
    const button = new Gtk.Button().on("clicked", () => window.close());
    if (window instanceof Adw.MessageDialog) window.extraChild = button;
    if (window instanceof Adw.PreferencesWindow) {
      const [page, group] = [new Adw.PreferencesPage(), new Adw.PreferencesGroup()];
      group.add(button);
      page.add(group);
      // With one page, the switcher is hidden twice with the focus in it, and GTK never frees it.
      for (const one of [page, new Adw.PreferencesPage()]) window.add(one);
    }
    await painted(window);
    window.close();
    return new WeakRef(window);
  };
  const windows = [await make(new Adw.MessageDialog({ transientFor: open })), await make(new Adw.PreferencesWindow())];
  expect(await survivors(windows)).toBe(0);
});

describe.skipIf(!hasNewerLibraries)("with libadwaita 1.7", () => {
  const dialogs: Record<string, (child: Gtk.Widget) => ReturnType<typeof newer>> = {
    Dialog: (child) => newer("Dialog", { child }),
    AlertDialog: (extraChild) => newer("AlertDialog", { extraChild }),
    PreferencesDialog(child) {
      const [dialog, page, group] = [newer("PreferencesDialog"), new Adw.PreferencesPage(), new Adw.PreferencesGroup()];
      group.add(child);
      page.add(group);
      dialog.add(page);
      return dialog;
    },
  };

  test.each(Object.keys(dialogs))(
    "a %s is freed: closed, never shown, or left open in a closed window",
    async (name) => {
      const show = async (window: Gtk.Window | undefined, closes: boolean) => {
        const button = new Gtk.Button();
        const dialog = dialogs[name]!(button);
        button.on("clicked", () => dialog.close());
        if (window) dialog.present(window);
        await sleep(400);
        if (closes) dialog.forceClose();
        else window?.destroy();
        return new WeakRef(dialog);
      };
      const shownWindow = () => openWindow(new Adw.Window());
      const references = [await show(shownWindow(), true), await show(undefined, false)];
      const passing = () => ((window) => (window.present(), window))(new Adw.Window());
      references.push(await show(passing(), false));
      await survivors(references);
      expect(references.map((one) => one.deref() !== undefined)).toEqual([false, false, false]);
    },
  );

  test("a popped page is freed", async () => {
    const view = newer("NavigationView");
    view.add(newer("NavigationPage", { title: "First" }));
    openWindow(new Adw.Window({ content: view }));
    const visit = async () => {
      const button = new Gtk.Button();
      const bars = newer("ToolbarView", { content: button });
      bars.addTopBar(new Adw.HeaderBar());
      const page = newer("NavigationPage", { title: "Next", child: bars });
      button.on("clicked", () => void page.title);
      view.push(page);
      await sleep(50);
      view.pop();
      return new WeakRef(page);
    };
    expect(await survivors([await visit(), await visit(), await visit()])).toBe(0);
  });
});
