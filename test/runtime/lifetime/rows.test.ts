// Sets the rows of gir/ownership.ts against real reference counts.
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test } from "vitest";
import { OWNERSHIP } from "../../../gir/ownership.js";
import { ADW_CONTENTS, GTK_CONTENTS, NEWER_CONTENTS } from "./contents.js";
import { audit, hasNewerLibraries, newer, overcounted, painted } from "./support.js";

const strings = () => Gtk.StringList.new(["a", "b"]);
const store = () => Gtk.ListStore.new([GObject.typeFromName("gchararray")]);
const expression = (type: string) => Gtk.ClosureExpression.new(GObject.typeFromName(type), () => null, null);
const input = () => new Gio.MemoryInputStream();
const output = () => Gio.MemoryOutputStream.newResizable();
const compressor = () => new Gio.ZlibCompressor();
const newerGtk = (name: string, props?: object) => new (Reflect.get(Gtk, name))(props);

/** By a property's name: a new value for it. */
const VALUES: Record<string, (owner: string) => object> = {
  adjustment: () => new Gtk.Adjustment(),
  buffer: () => new Gtk.EntryBuffer(),
  completion: () => new Gtk.EntryCompletion(),
  content: (owner) =>
    owner === "GtkDragSource" ? Gdk.ContentProvider.newForBytes("a/b", GLib.Bytes.new([1])) : new Gtk.Label(),
  "custom-image": () => new Gtk.WidgetPaintable(),
  "custom-title": () => new Gtk.Label(),
  "default-filter": () => new Gtk.FileFilter(),
  dialog: (owner) => newerGtk(owner.slice(3, -"Button".length)),
  "extra-menu": () => new Gio.Menu(),
  factory: () => new Gtk.SignalListItemFactory(),
  filter: () => new Gtk.CustomFilter(),
  filters: () => Gio.ListStore.new(Gtk.FileFilter),
  hadjustment: () => new Gtk.Adjustment(),
  "header-factory": () => new Gtk.SignalListItemFactory(),
  "header-menu": () => new Gio.Menu(),
  "list-factory": () => new Gtk.SignalListItemFactory(),
  "media-stream": () => Gtk.MediaFile.new(),
  model: (owner) => {
    if (/Tree(View|Model)|Cell|ComboBox|Completion|IconView/.test(owner)) return store();
    if (owner === "GtkFlattenListModel") return Gio.ListStore.new(Gio.ListStore);
    return /(List|Grid)View|SelectionFilter/.test(owner) ? new Gtk.NoSelection({ model: strings() }) : strings();
  },
  paintable: () => new Gtk.WidgetPaintable(),
  "section-sorter": () => new Gtk.CustomSorter(),
  sorter: () => Gtk.CustomSorter.new(() => 0),
  "tag-table": () => new Gtk.TextTagTable(),
  vadjustment: () => new Gtk.Adjustment(),
  carousel: () => new Adw.Carousel(),
  view: () => new Adw.TabView(),
  stack: (owner) => (owner.startsWith("Adw") ? new Adw.ViewStack() : new Gtk.Stack()),
};

/** Owners that `new` with one property does not make. Each gives the owner and what it must hold. */
const BY_HAND: Record<string, () => [object, object]> = {
  "a text view's buffer": () => pair(new Gtk.TextBuffer(), (buffer) => new Gtk.TextView({ buffer })),
  "an input stream's base": () => pair(input(), (baseStream) => new Gio.BufferedInputStream({ baseStream })),
  "an output stream's base": () => pair(output(), (baseStream) => new Gio.BufferedOutputStream({ baseStream })),
  "an input stream's converter": () => pair(compressor(), (one) => Gio.ConverterInputStream.new(input(), one)),
  "an output stream's converter": () => pair(compressor(), (one) => Gio.ConverterOutputStream.new(output(), one)),
  "a boolean filter's expression": () => pair(expression("gboolean"), (one) => Gtk.BoolFilter.new(one)),
  "a numeric sorter's expression": () => pair(expression("gint"), (one) => Gtk.NumericSorter.new(one)),
  "a drop-down's expression": () => pair(expression("gchararray"), (one) => Gtk.DropDown.new(null, one)),
  "a combo row's expression": () => pair(expression("gchararray"), (one) => new Adw.ComboRow({ expression: one })),
  "a sorted tree's model": () => pair(store(), (model) => new Gtk.TreeModelSort({ model })),
  "a controller's model": () => pair(Gio.ListStore.new(Gtk.Shortcut), (one) => Gtk.ShortcutController.newForModel(one)),
  "an animation's target": () =>
    pair(
      Adw.CallbackAnimationTarget.new(() => {}),
      (target) => new Adw.TimedAnimation({ widget: new Gtk.Label(), target }),
    ),
  "an expander's row": () => {
    const row = Gtk.TreeListModel.new(strings(), false, false, () => null).getRow(0)!;
    return [new Gtk.TreeExpander({ listRow: row }), row];
  },
  "an assistant's page": () =>
    pair(new Gtk.Label(), (page) => {
      const assistant = new Gtk.Assistant();
      assistant.appendPage(page);
      return assistant;
    }),
  "a preferences window's group": () =>
    pair(new Adw.PreferencesGroup(), (group) => {
      const [window, page] = [new Adw.PreferencesWindow(), new Adw.PreferencesPage()];
      page.add(group);
      window.add(page);
      return window;
    }),
  "a squeezer's child": () =>
    pair(new Gtk.Label(), (child) => {
      const squeezer = new Adw.Squeezer();
      squeezer.add(child);
      return squeezer;
    }),
  "a switcher title's pages": () => {
    const stack = new Adw.ViewStack();
    return [new Adw.ViewSwitcherTitle({ stack }), stack.pages];
  },
  ...(hasNewerLibraries && { "a dialog's child": () => pair(new Gtk.Label(), (child) => newer("Dialog", { child })) }),
};

function pair<Held extends object>(held: Held, makeOwner: (held: Held) => object): [object, object] {
  return [makeOwner(held), held];
}

const isInstalled = (namespace: string) => ["Gio", "Gtk", "Adw"].includes(namespace);
const minorVersionOf = (namespace: string) => (namespace === "Adw" ? Adw.MINOR_VERSION : Gtk.MINOR_VERSION);
const rows = OWNERSHIP.filter(({ namespace }) => isInstalled(namespace)).flatMap(({ namespace, edges }) =>
  (edges?.() ?? []).filter(
    ({ since = 0, before = 999 }) => since <= minorVersionOf(namespace) && minorVersionOf(namespace) < before,
  ),
);

function classNamed(typeName: string): (new (props: object) => GObject.Object) | undefined {
  const [, library, name] = /^(Gtk|Adw)(.*)/.exec(typeName) ?? [];
  const concrete = { Range: "Scale", ListBase: "ListView" }[name!] ?? name!;
  const namespace = library === "Adw" ? Adw : Gtk;
  return library && Object.hasOwn(namespace, concrete) ? Reflect.get(namespace, concrete) : undefined;
}

const direct = rows.flatMap(({ kind, paths, given, ifPointedTo }) =>
  kind || given || ifPointedTo
    ? []
    : Object.entries(paths).flatMap(([owner, list]) => list.split(" ").map((property) => `${owner} ${property}`)),
);

/** These have a way of their own to be made, or get the value from another object. */
const MADE_OTHERWISE =
  /^(GtkTextView buffer|GtkTreeModelSort|GtkTreeListModel|GtkColumnView sorter|AdwTabPage|GtkEntry(Completion)? buffer)/;

const seen = new Set<string>();

function note(object: object): void {
  for (const { owners, type } of audit(object)) for (const name of [type, ...owners.split(" ")]) seen.add(name);
}

function expectExplained([owner, held]: [object, object]): void {
  note(owner);
  const line = audit(owner).find(({ wrapper }) => wrapper === held);
  expect(line?.explained).toBe(audit(held)[0]!.references);
  expect(overcounted(owner)).toEqual([]);
  if (owner instanceof Gtk.Window) owner.destroy();
}

describe("a row explains exactly the references that a new value gains", () => {
  const cases = [...new Set(direct)]
    .map((text) => text.split(" ") as [string, string])
    .filter(([owner, property]) => {
      const Class = classNamed(owner);
      const exists =
        Class &&
        Object.hasOwn(VALUES, property) &&
        property.replace(/-(.)/g, (_, c) => c.toUpperCase()) in Class.prototype;
      return exists && !MADE_OTHERWISE.test(`${owner} ${property}`);
    });
  test.each(cases)("%s's %s", (owner, property) => {
    expectExplained(pair(VALUES[property]!(owner), (value) => new (classNamed(owner)!)({ [property]: value })));
  });
  test.each(Object.keys(BY_HAND))("%s", (name) => expectExplained(BY_HAND[name]!()));
});

const contents = { ...GTK_CONTENTS, ...ADW_CONTENTS, ...NEWER_CONTENTS };

test.each(Object.keys(contents))("no row claims too much of %s: new, shown, focused or closed", async (name) => {
  const window = new Gtk.ApplicationWindow({ child: contents[name]!(() => undefined) });
  window.addAction(new Gio.SimpleAction({ name: "close" }));
  const steps = [
    () => {},
    () => painted(window),
    () => window.childFocus(Gtk.DirectionType.TAB_FORWARD),
    () => window.close(),
  ];
  for (const step of steps) {
    await step();
    note(window);
    expect(overcounted(window)).toEqual([]);
  }
});

test("a controller does not claim the shortcuts of its model, or of its widget's class", () => {
  const shortcuts = Gio.ListStore.new(Gtk.Shortcut);
  shortcuts.append(new Gtk.Shortcut({ trigger: Gtk.ShortcutTrigger.parseString("a") }));
  const entry = new Gtk.Text();
  const controllers = [...entry.observeControllers()];
  entry.addController(Gtk.ShortcutController.newForModel(shortcuts));
  expect(controllers.some((one) => one instanceof Gtk.ShortcutController)).toBe(true);
  expect(
    audit(entry)
      .filter(({ type }) => type === "GtkShortcut")
      .map(({ owners }) => owners),
  ).toEqual(["GListStore"]);
});

test("the tests above have met an owner of every row", () => {
  note(Gtk.Builder.newFromString('<interface><object class="GtkLabel" id="a"/></interface>', -1));
  const types = [...seen].filter(Boolean).map((name) => GObject.typeFromName(name));
  const unmet = rows
    .flatMap(({ paths }) => Object.keys(paths))
    .filter((name) => {
      const owner = GObject.typeFromName(name);
      return owner !== 0n && !types.some((type) => GObject.typeIsA(type, owner));
    });
  expect([...new Set(unmet)]).toEqual([]);
});
