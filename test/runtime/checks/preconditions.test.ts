import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { faultOf } from "../support.js";

const startOf = (text: string) => new Gtk.TextBuffer({ text }).getStartIter();

const owner = new Gtk.Button({ label: "Mine" });
const owned = () => owner.child!;
const pixel = () => Gdk.MemoryTexture.new(1, 1, Gdk.MemoryFormat.R8G8B8A8, GLib.Bytes.new([1, 2, 3, 255]), 4);
const GTK_SCHEMA = "org.gtk.gtk4.Settings.FileChooser";

function nest() {
  const [outer, inner] = [new Gtk.Box(), new Gtk.Box()];
  outer.append(inner);
  inner.append(outer);
}

test.each<[string, () => unknown]>([
  [
    `Gio.Menu.append was refused: "app.open(" is not an action's name`,
    () => new Gio.Menu().append("Open", "app.open("),
  ],
  [
    `setDetailedActionName was refused: "a b" is not an action's name`,
    () => new Gtk.Button().setDetailedActionName("a b"),
  ],
  [
    `setAccelsForAction was refused: "" is not an action's name`,
    () => new Gtk.Application().setAccelsForAction("", []),
  ],
  ["there is no item 0 in a menu of 0", () => new Gio.Menu().getItemLink(0, "section")],
  ["Gtk.Popover.popup was refused: it is not in a window", () => new Gtk.Popover().popup()],
  ["the application is not running yet", () => new Gtk.Application().inhibit(null, 1, null)],
  ["the offset must be between 0 and 2, got 9", () => startOf("ab").setLineOffset(9)],
  ["must not be negative, got -1", () => new Gtk.TextBuffer().getIterAtLineOffset(0, -1)],
  ['there is no resource "/no/where.png"', () => Gdk.Texture.newFromResource("/no/where.png")],
  ['Gtk.Label has no property "opactiy"', () => Adw.PropertyAnimationTarget.new(new Gtk.Label(), "opactiy")],
  ["is not an enum", () => Adw.EnumListModel.new(Gtk.Label)],
  [`"a b" is not a property's name`, () => GObject.paramSpecBoolean("a b", null, null, false, 1)],
  ["Gtk.Box.append was refused: a widget cannot be put inside itself", nest],
  [
    "Gtk.Frame.child was refused: the GtkLabel already has a parent, a GtkButton",
    () => (new Gtk.Frame().child = owned()),
  ],
  ["Gtk.Frame.child was refused: the GtkLabel already has a parent", () => new Gtk.Frame({ child: owned() })],
  ["Adw.HeaderBar.packEnd was refused: the GtkLabel already has a parent", () => new Adw.HeaderBar().packEnd(owned())],
  ["it is not in a window", () => (new Gtk.Popover().visible = true)],
  ["it is not in a window", () => new Gtk.PopoverMenu().show()],
  ["it is not in a window", () => new Gtk.Popover({ visible: true })],
  ['Gtk.Label has no property "txt"', () => new Gtk.Entry().bindProperty("text", new Gtk.Label(), "txt", 0)],
  ['Gtk.Label has no property "txt"', () => Gtk.PropertyExpression.new(Gtk.Label, null, "txt")],
  ['the schema "org.example.None" is not installed', () => Gio.Settings.new("org.example.None")],
  ['the schema "org.example.None" is not installed', () => new Gio.Settings({ schemaId: "org.example.None" })],
  ['no key "show-hiden". Did you mean "show-hidden"?', () => Gio.Settings.new(GTK_SCHEMA).getBoolean("show-hiden")],
  ["needs 4 bytes, got 3", () => pixel().download(new Uint8Array(3), 4)],
])("where C would end the process, it throws: %s", (message, mistake) => {
  expect(faultOf(mistake)).toContain(message);
});

test("good arguments pass, and wrong types are reported as elsewhere", () => {
  const menu = new Gio.Menu();
  for (const action of ["app.quit", "win.zoom(2)", "win.show::all", null]) menu.append("Item", action);
  expect(menu.getItemAttributeValue(1, "target", null)?.unpack()).toBe(2);
  expect(faultOf(() => menu.append("Item", 5 as never))).toMatch(/^TypeError: Gio.Menu.append/);
  expect(faultOf(() => new Gtk.Box().append({} as never))).toMatch(/^TypeError: Gtk.Box.append/);
});

test("a child can move within its parent", () => {
  const [box, first, second] = [new Gtk.Box(), new Gtk.Label(), new Gtk.Label()];
  new Gtk.Box().append(box);
  box.append(first);
  second.insertBefore(box, null);
  first.insertAfter(box, second);
  expect(box.getLastChild()).toBe(first);
});

test("results that the GIR describes wrongly are whole", () => {
  expect([GLib.strrstr("a-b-c", "-"), GLib.strrstr("abc", "-")]).toEqual(["-c", null]);
  const bytes = new Uint8Array(4);
  pixel().download(bytes, 4);
  expect([...bytes]).toEqual([3, 2, 1, 255]);
  const matrix = new Graphene.Matrix().initPerspective(60, 1, 1, 9);
  const planes = new Graphene.Frustum().initFromMatrix(matrix).getPlanes();
  expect(planes.map((plane) => Math.round(Math.abs(plane.getConstant())))).toEqual([0, 0, 0, 0, 9, 1]);
});

test("writing back what a property holds changes nothing, even where C would complain", () => {
  const box = new Gtk.Box();
  const manager = box.layoutManager;
  box.layoutManager = manager;
  expect([box.layoutManager, new Gio.Application().isRemote]).toEqual([manager, false]);
});
