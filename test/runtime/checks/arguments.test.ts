/* One instance or more of each role that a parameter can have, with a neighbour that passes. */
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { expect, test } from "vitest";
import { faultOf } from "../support.js";

const GTK_SCHEMA = "org.gtk.gtk4.Settings.FileChooser";
const { R8G8B8A8, R16G16B16 } = Gdk.MemoryFormat;
const bytes = (length: number) => GLib.Bytes.new(new Uint8Array(length));
const table = () => Gtk.ListStore.new([GObject.TYPE_STRING]);

function twice<Part>(make: () => Part, join: (one: Part, other: Part) => void): void {
  const [one, other] = [make(), make()];
  join(one, other);
  join(other, one);
}

test.each<[string, () => unknown]>([
  ["a Gtk.Window cannot be a child", () => new Gtk.Notebook().appendPage(new Gtk.Label(), new Gtk.Window())],
  ["a Adw.Window cannot be a child", () => new Adw.ActionRow().addSuffix(new Adw.Window())],
  ["a Gtk.Dialog cannot be a child", () => new Gtk.Dialog().setParent(new Gtk.Box())],
  [
    "cannot be put inside itself",
    () =>
      twice(
        () => new Gtk.Box(),
        (one, other) => one.insertBefore(other, null),
      ),
  ],
  [
    "a menu cannot be put inside itself",
    () =>
      twice(
        () => new Gio.Menu(),
        (one, other) => one.appendSection(null, other),
      ),
  ],
  [
    "cannot be a part of itself",
    () =>
      twice(
        () => new Gtk.AnyFilter(),
        (one, other) => one.append(other),
      ),
  ],
  [
    'its own "model", by way of others',
    () =>
      twice(
        () => new Gtk.FilterListModel(),
        (one, other) => one.setModel(other),
      ),
  ],
  [
    'its own "transientFor"',
    () =>
      twice(
        () => new Gtk.Window(),
        (one, other) => (one.transientFor = other),
      ),
  ],
  ["it is not in a window", () => new Gtk.Label().realize()],
  ["cannot show its popover", () => new Gtk.MenuButton({ popover: new Gtk.Popover() }).popup()],
  ["cannot show its popover", () => new Adw.ComboRow({ model: Gtk.StringList.new(["a"]) }).activate()],
  ["Call the method of the same name", () => new Gtk.Label().emit("unrealize")],
  ["is empty", () => new Gtk.IconView({ model: table() }).unselectPath(Gtk.TreePath.new())],
  ["there is no column -1", () => [table()].map((store) => store.getValue(store.append(), -1))],
  ['"startPos" is 3, which is past "endPos", 1', () => new Gtk.SpinButton().getChars(3, 1)],
  ['"width" must be between', () => new Gtk.Grid().attach(new Gtk.Label(), 0, 0, 2 ** 31 - 1, 1)],
  ['"spacing" must be between', () => Gtk.Box.new(Gtk.Orientation.VERTICAL, 2 ** 31 - 1)],
  ["the stride is 0", () => Gtk.Bitset.newEmpty().addRectangle(0, 1, 1, 0)],
  ["the image needs 24 bytes, got 23", () => Gdk.MemoryTexture.new(2, 2, R16G16B16, bytes(23), 12)],
  ["the stride is 4, and a row takes 8 bytes", () => Gdk.MemoryTexture.new(2, 2, R8G8B8A8, bytes(16), 4)],
  ["the image needs", () => new GdkPixbuf.Pixbuf({ pixelBytes: bytes(4), width: 9, height: 9, rowstride: 27 })],
  ['"tabIndex" must be between', () => Pango.TabArray.new(1, true).setTab(2 ** 31 - 1, Pango.TabAlign.LEFT, 0)],
  ['Did you mean "<Ctrl><Shift>s"?', () => new Gtk.Application().setAccelsForAction("app.a", ["F5", "Ctrl+Shift+S"])],
  ["is not an application's id", () => Gtk.Application.new("editor", 0)],
  ['"show-hidden" is of type "b". Use getBoolean()', () => Gio.Settings.new(GTK_SCHEMA).getString("show-hidden")],
  ["has the path /org/gtk/", () => Gio.Settings.newWithPath(GTK_SCHEMA, "/else/where/")],
])("a rule refuses it: %s", (message, mistake) => {
  const fault = faultOf(mistake);
  expect(fault).toMatch(/^RangeError: /);
  expect(fault).toContain(message);
});

test("what is just inside a rule passes", () => {
  const application = new Gtk.Application({ applicationId: "org.example.Editor" });
  application.setAccelsForAction("app.save", ["<Ctrl>s"]);
  expect(application.getAccelsForAction("app.save")).toEqual(["<Control>s"]);
  expect(Gdk.MemoryTexture.new(2, 2, R8G8B8A8, bytes(20), 12).width).toBe(2);
  expect(new Gtk.Entry({ text: "hello" }).getChars(3, -1)).toBe("lo");
  expect(new Gtk.ScrolledWindow({ maxContentWidth: 2 ** 31 - 1 }).maxContentWidth).toBe(2 ** 31 - 1);
  expect(new Gtk.IconView().getPathAtPos(0, 0)).toBeNull();
});

test("calls that GTK itself trips over work", () => {
  const view = new Gtk.TextView();
  view.buffer.insertChildAnchor(view.buffer.getEndIter(), new Gtk.TextChildAnchor());
  expect(view.buffer.getCharCount()).toBe(1);
  view.setBuffer(null);
  view.measure(Gtk.Orientation.VERTICAL, -1);
  while (GLib.MainContext.default().iteration(false));
  expect(view.buffer.text).toBe("");
});

test.skipIf(!("Dialog" in Adw))("an Adw.Dialog cannot be a child (skipped before libadwaita 1.5)", () => {
  const dialog: Gtk.Widget = Reflect.construct(Reflect.get(Adw, "Dialog"), []);
  expect(() => new Gtk.Box().append(dialog)).toThrow("present(parent)");
});
