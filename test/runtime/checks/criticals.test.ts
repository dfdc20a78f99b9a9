import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { expectCritical } from "../../support/index.js";
import { faultOf, handlerErrors } from "../support.js";

function logCritical(message: string): void {
  const fields = new GLib.Variant("a{sv}", { MESSAGE: new GLib.Variant("s", message) });
  GLib.logVariant("App", GLib.LogLevelFlags.LEVEL_CRITICAL, fields);
}

test.each<[string, RegExp, () => unknown]>([
  ["the function called", /Gtk.Box.remove was refused: gtk_box_remove: /, () => new Gtk.Box().remove(new Gtk.Label())],
  [
    "one further in",
    /Gtk.StringList.remove was refused: gtk_string_list_splice/,
    () => Gtk.StringList.new([]).remove(5),
  ],
  [
    "a constructor",
    /new Gio.Application was refused: g_application_set_resource_base_path/,
    () => new Gio.Application({ resourceBasePath: "x" }),
  ],
  ["a property", /Gio.Application.resourceBasePath was refused/, () => (new Gio.Application().resourceBasePath = "x")],
  [
    "no assertion",
    /Gio.SimpleAction.setState was refused/,
    () => Gio.SimpleAction.new("a", null).setState(new GLib.Variant("b", true)),
  ],
  [
    "a warning of GObject's",
    /signalHandlerBlock was refused: .*no handler/,
    () => GObject.signalHandlerBlock(new Gtk.Label(), 999_999),
  ],
])("a critical is thrown: of %s", (_, message, mistake) => {
  expect(faultOf(mistake)).toMatch(message);
});

test("a window whose constructor throws is not left open", () => {
  const before = Gtk.Window.listToplevels().length;
  const taken = new Gtk.Box().layoutManager;
  expect(() => new Gtk.Window({ layoutManager: taken })).toThrow("new Gtk.Window was refused");
  expect(Gtk.Window.listToplevels()).toHaveLength(before);
});

test("a handler's critical is not blamed on the call that set it off", () => {
  expectCritical("from a handler");
  const errors = handlerErrors();
  const label = new Gtk.Label();
  label.on("notify::label", () => logCritical("from a handler"));
  label.on("notify::label", () => Gtk.StringList.new([]).remove(5));
  label.label = "a";
  label.setLabel("b");
  expect(errors.map(({ message }) => message.split(":")[0])).toEqual(
    Array(2).fill("Gtk.StringList.remove was refused"),
  );
});

test("a source's critical is not blamed on the call that runs the loop", () => {
  expectCritical("from a source");
  const task = Gio.Task.new(null, null, () => logCritical("from a source"));
  task.returnBoolean(true);
  const context = GLib.MainContext.default();
  while (!task.completed) context.iteration(false);
  expect(task.completed).toBe(true);
});

test("a critical that is logged on purpose is not thrown", () => {
  expectCritical("on purpose");
  expect(() => logCritical("on purpose")).not.toThrow();
});

test("a write that took effect still throws the critical of what followed from it", () => {
  const [toggle, popover] = [new Gtk.ToggleButton(), new Gtk.Popover()];
  toggle.bindProperty("active", popover, "visible", GObject.BindingFlags.DEFAULT);
  expect(() => (toggle.active = true)).toThrow("Gtk.Popover.visible was refused");
  expect([toggle.active, popover.visible]).toEqual([true, false]);
});
