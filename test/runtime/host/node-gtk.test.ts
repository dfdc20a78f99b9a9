import { createRequire } from "node:module";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { runScript } from "../../support/index.js";

const gi = createRequire(import.meta.url)("node-gtk");
const PlainGtk = gi.require("Gtk", "4.0");
Gtk.init();

test("objects pass between node-gtk's namespaces and Girder's", () => {
  const [theirs, ours] = [new PlainGtk.Label({ label: "theirs" }), new Gtk.Label({ label: "ours" })];
  const [theirBox, ourBox] = [new PlainGtk.Box(), new Gtk.Box()];
  theirBox.append(ours);
  ourBox.append(theirs);
  expect(theirBox.getFirstChild()).toBe(ours);
  expect(ourBox.getFirstChild()).toBe(theirs);
  expect([theirs instanceof Gtk.Label, theirs instanceof Gtk.Buildable, ours instanceof PlainGtk.Label]).toEqual([
    true,
    true,
    true,
  ]);
  expect(gi.getGType(Gtk.Label)).toBe(GObject.typeFromName("GtkLabel"));
  expect(new Gtk.ColorButton({ rgba: new (gi.require("Gdk").RGBA)({ red: 1, alpha: 1 }) }).rgba.toString()).toBe(
    "rgb(255,0,0)",
  );
});

test("node-gtk's own functions give and take the instances of a subclass", () => {
  class Shared extends Gio.Application {}
  const application = new Shared();
  application.setDefault();
  expect(gi.require("Gio").Application.getDefault()).toBe(application);
  expect(gi.require("GObject").typeName(gi.getGType(application))).toBe("Shared");
  class SharedLabel extends Gtk.Box {}
  const child = new SharedLabel();
  expect(new PlainGtk.Frame({ child }).child).toBe(child);
});

test("constructor keys may be snake_case or dashed", () => {
  const label = new Gtk.Label({ margin_top: 1, "margin-end": 2 } as never);
  expect([label.marginTop, label.marginEnd]).toEqual([1, 2]);
});

test("node-gtk's additions are there", () => {
  const [box, label] = [new Gtk.Box(), new Gtk.Label()];
  box.append(label);
  label.addCssClass("a", "b");
  label.toggleCssClass("a");
  expect([label.cssClasses, box.containsChild(label), Gtk.EVENT_STOP, Gtk.Align[Gtk.Align.END]]).toEqual([
    ["b"],
    true,
    true,
    "END",
  ]);
  expect(Gdk.RGBA.create("blue").blue).toBe(1);
});

test("a class from node-gtk's registerClass works on Girder's classes", () => {
  class Tall extends Gtk.Widget {
    static GTypeName = "NodeGtkTall";
    height = 40;
    override virtual_measure(): [number, number, number, number] {
      return [this.height, 50, -1, -1];
    }
  }
  gi.registerClass(Tall);
  const tall = Array.from({ length: 100 }, () => new Tall({ marginTop: 2 })).at(-1)!;
  expect([tall instanceof Tall, ...tall.measure(Gtk.Orientation.VERTICAL, -1)]).toEqual([true, 42, 52, -1, -1]);
  expect(Gio.ListStore.new(Tall).itemType).toBe(GObject.typeFromName("NodeGtkTall"));
});

test("a program in node-gtk's style runs with only its imports changed", async () => {
  const { status, stdout } = await runScript(`
    import GLib from "girder-gtk/gi/GLib";
    import Gtk from "girder-gtk/gi/Gtk";
    const loop = GLib.MainLoop.new(null, false);
    const app = new Gtk.Application("org.example.Old", 0);
    app.on("activate", () => {
      const window = new Gtk.ApplicationWindow(app);
      window.setDefaultSize(200, 200);
      window.on("close-request", () => (loop.quit(), app.quit(), false));
      window.setChild(new Gtk.Button({ label: "Hello", margin_top: 3 }));
      window.show();
      setTimeout(() => (console.log(app.applicationId, window.application === app), window.close()), 20);
      loop.run();
    });
    app.run([]);`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "org.example.Old true\n" });
});

test("a module of node-gtk's is the same object before and after its first use", () => {
  const module = gi.require("Pango", "1.0");
  expect([module.Weight.BOLD, gi.require("Pango", "1.0") === module]).toEqual([700, true]);
});
