/* Values that were good once, or look good, and are not. */
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";

describe("a text iterator", () => {
  const textOf = (text: string) => new Gtk.TextBuffer({ text });

  test("is refused after a change, as a receiver and as an argument", () => {
    const buffer = textOf("abc def");
    const [start, end] = buffer.getBounds();
    buffer.insertAtCursor("X", -1);
    expect(() => start.forwardChar()).toThrow("the iterator is from before the buffer last changed");
    expect(() => buffer.delete(buffer.getStartIter(), end)).toThrow('the iterator "end" is from before');
    start.assign(buffer.getIterAtOffset(2));
    expect([start.getChar(), buffer.text]).toEqual(["c", "abc defX"]);
  });

  test("stays good through the call that changes the buffer at it, and through tags", () => {
    const buffer = textOf("a");
    const end = buffer.getEndIter();
    const tag = new Gtk.TextTag();
    buffer.tagTable.add(tag);
    buffer.insert(end, "b", -1);
    buffer.applyTag(tag, buffer.getStartIter(), end);
    buffer.insert(end, "c", -1);
    expect(buffer.text).toBe("abc");
  });

  test("of a search that found nothing is refused", () => {
    const buffer = textOf("abc");
    const [, start] = buffer.getStartIter().forwardSearch("z", 0, null);
    expect(() => buffer.placeCursor(start)).toThrow("points nowhere");
  });

  test("of another buffer is refused, but as the source of a copy", () => {
    const view = new Gtk.TextView();
    const other = new Gtk.TextBuffer({ text: "abc", tagTable: view.buffer.tagTable });
    expect(() => view.getIterLocation(other.getEndIter())).toThrow("belongs to another buffer");
    expect(() => view.buffer.getIterAtMark(other.getInsert())).toThrow("belongs to another buffer");
    view.buffer.insertRange(view.buffer.getEndIter(), ...other.getBounds());
    expect(view.buffer.text).toBe("abc");
  });

  test("cannot be put inside a character", () => {
    const buffer = textOf("é!");
    expect(() => buffer.getStartIter().setLineIndex(1)).toThrow("byte 1 is inside a character");
    expect(() => buffer.getIterAtLineIndex(0, 1)).toThrow("byte 1 is inside a character");
    expect([buffer.getIterAtLineIndex(0, 2)[1].getChar(), buffer.getIterAtLineIndex(0, 99)[0]]).toEqual(["!", false]);
  });
});

describe("a tree iterator", () => {
  test("of a removed row is refused, and a row that gets its memory is not", () => {
    const store = Gtk.ListStore.new([GObject.TYPE_STRING]);
    const [kept, removed] = [store.append(), store.append()];
    store.remove(removed.copy());
    expect(() => store.getValue(removed, 0)).toThrow("is of a row that was removed");
    const rows = [kept, store.append(), store.append()];
    expect(rows.map((row) => store.getStringFromIter(row))).toEqual(["0", "1", "2"]);
  });

  test("of a row below a removed one is refused", () => {
    const store = Gtk.TreeStore.new([GObject.TYPE_STRING]);
    store.append(null);
    const parent = store.append(null);
    const child = store.append(parent);
    store.remove(parent);
    expect(() => store.getPath(child)).toThrow("is of a row that was removed");
  });

  test("is refused by a model that it is not of", () => {
    const store = Gtk.ListStore.new([GObject.TYPE_STRING]);
    const row = store.append();
    const sorted = new Gtk.TreeModelSort({ model: store });
    expect(() => sorted.getPath(row)).toThrow("is of no row of this model");
    expect(() => store.getPath(new Gtk.TreeIter())).toThrow("is of no row of this model");
    expect(sorted.getStringFromIter(sorted.convertChildIterToIter(row)[1])).toBe("0");
  });
});

test("a line is refused once its layout has changed", () => {
  const layout = new Gtk.Label().createPangoLayout("one\ntwo");
  const [line, iter] = [layout.getLine(1)!, layout.getIter()];
  expect(line.indexToX(5, false)).toBeGreaterThan(0);
  layout.setText("", -1);
  expect(() => line.indexToX(5, false)).toThrow("the layout has changed");
  expect(() => iter.nextLine()).toThrow(/changed/);
});

test("a finished snapshot is refused, also as an argument", () => {
  const snapshot = new Gtk.Snapshot();
  const paint = () => snapshot.appendColor(Gdk.RGBA.create("red"), Graphene.Rect.create(0, 0, 4, 4));
  paint();
  const paintable = snapshot.toPaintable(null)!;
  expect(paint).toThrow("the snapshot is finished");
  expect(() => paintable.snapshot(snapshot, 4, 4)).toThrow("the snapshot is finished");
});

describe("itemsChanged", () => {
  test("of a library's model may only ask for items to be read again", () => {
    const list = Gtk.StringList.new(["a", "b"]);
    let calls = 0;
    list.on("items-changed", () => void calls++);
    list.itemsChanged(0, 2, 2);
    expect(() => list.itemsChanged(1, 2, 2)).toThrow("2 items from position 1 do not fit a model of 2");
    expect(() => list.itemsChanged(0, 1, 0)).toThrow("announces its own changes");
    expect(() => list.emit("items-changed", 5, 0, 0)).toThrow("do not fit");
    expect(calls).toBe(1);
  });

  test("of a subclass has to fit what it now holds", () => {
    class Counter extends subclass(GObject.Object, { name: "StatesCounter", implements: [Gio.ListModel] }) {
      count = 0;
      virtual_getNItems(): number {
        return this.count;
      }
      virtual_getItemType(): bigint {
        return GObject.TYPE_OBJECT;
      }
      virtual_getItem(): GObject.Object {
        return this;
      }
    }
    const model = new Counter();
    expect(() => model.itemsChanged(0, 0, 3)).toThrow("do not fit a model of 0");
    model.count = 3;
    expect(() => model.itemsChanged(0, 0, 3)).not.toThrow();
  });
});
