import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Graphene from "girder-gtk/gi/Graphene";
import Gsk from "girder-gtk/gi/Gsk";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { expect, onTestFinished, test, vi } from "vitest";
import { collect, countAlive } from "../runtime/support.js";

function show(child: Gtk.Widget) {
  const window = new Gtk.Window({ child, decorated: false });
  onTestFinished(() => window.destroy());
  window.present();
}

class Entry extends subclass(GObject.Object, { name: "TestEntry", properties: { value: { type: "int" } } }) {}

class Entries extends subclass(GObject.Object, { name: "TestEntries", implements: [Gio.ListModel] }) {
  readonly #items: Entry[] = [];
  override virtual_getItemType() {
    return Entry;
  }
  override virtual_getNItems() {
    return this.#items.length;
  }
  override virtual_getItem(position: number) {
    return this.#items[position] ?? null;
  }
  add(...values: number[]) {
    const position = this.#items.length;
    this.#items.push(...values.map((value) => new Entry({ value })));
    this.itemsChanged(position, 0, values.length);
  }
}

function labelsIn(widget: Gtk.Widget | null): string[] {
  if (!widget) return [];
  return [
    ...(widget instanceof Gtk.Label ? [widget.label] : labelsIn(widget.getFirstChild())),
    ...labelsIn(widget.getNextSibling()),
  ];
}

test("a list model in TypeScript feeds a sorted, filtered list view", async () => {
  const entries = new Entries();
  entries.add(8, 3, 4, 6);
  const filter = Gtk.CustomFilter.new((item) => (item as Entry).value % 2 === 0);
  const sorter = Gtk.NumericSorter.new(Gtk.PropertyExpression.new(Entry, null, "value"));
  const model = new Gtk.SortListModel({ model: new Gtk.FilterListModel({ model: entries, filter }), sorter });
  const factory = new Gtk.SignalListItemFactory().on("bind", (object) => {
    const row = object as Gtk.ListItem;
    row.child = new Gtk.Label({ label: String((row.item as Entry).value) });
  });
  const view = new Gtk.ListView({ model: new Gtk.NoSelection({ model }), factory });
  show(view);
  await vi.waitFor(() => expect(labelsIn(view)).toEqual(["4", "6", "8"]), 20_000);
  await collect();
  entries.add(5, 2);
  await vi.waitFor(() => expect(labelsIn(view)).toEqual(["2", "4", "6", "8"]), 20_000);
  expect([entries instanceof Gio.ListModel, [...entries].length, entries.getItem(9)]).toEqual([true, 6, null]);
});

class Swatch extends subclass(Gtk.Widget, { name: "TestSwatch", properties: { color: { type: Gdk.RGBA } } }) {
  override virtual_measure(orientation: Gtk.Orientation): [number, number, number, number] {
    const size = orientation === Gtk.Orientation.HORIZONTAL ? 60 : 20;
    return [size, size, -1, -1];
  }
  override virtual_snapshot(snapshot: Gtk.Snapshot) {
    snapshot.appendColor(this.color!, Graphene.Rect.create(0, 0, this.getWidth() / 2, this.getHeight()));
  }
}

test("a widget measures and draws itself", async () => {
  const swatch = new Swatch({ color: Gdk.RGBA.create("red"), halign: Gtk.Align.START, valign: Gtk.Align.START });
  const paintable = new Gtk.WidgetPaintable({ widget: swatch });
  show(swatch);
  const node = await vi.waitFor(() => {
    const snapshot = new Gtk.Snapshot();
    paintable.snapshot(snapshot, 60, 20);
    return snapshot.toNode() ?? expect.fail("Nothing is drawn yet");
  }, 20_000);
  const drawn = new TextDecoder().decode(node.serialize().getData()!);
  expect([swatch.getWidth(), swatch.getHeight(), node instanceof Gsk.RenderNode]).toEqual([60, 20, true]);
  expect(drawn).toMatch(/color {\s+bounds: 0 0 30 20;\s+color: rgb\(255,0,0\);/);
});

test("a container is freed with the children that it has left", async () => {
  class Holder extends subclass(Gtk.Widget, { name: "TestHolder" }) {
    readonly label = new Gtk.Label();
    constructor() {
      super({ layoutManager: new Gtk.BinLayout() });
      this.label.setParent(this);
    }
  }
  const labels = Array.from({ length: 50 }, () => new WeakRef(new Holder().label));
  await collect();
  expect(countAlive(labels)).toBe(0);
});
