/* A property's rule holds however the property is reached. */
import { component } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, onTestFinished, test } from "vitest";
import { camelCase } from "../../../src/runtime/names.js";
import { faultOf } from "../support.js";

class Holder extends subclass(GObject.Object, {
  name: "RoadsHolder",
  properties: { widget: { type: Gtk.Widget }, flag: { type: "boolean" }, count: { type: "int" } },
}) {}

class OwnWindow extends subclass(Adw.ApplicationWindow, { name: "RoadsWindow" }) {}

type Class = new (props?: object) => Gtk.Widget;
type Subject = [cls: Class, property: string, held: "widget" | "flag" | "count", value: () => unknown, message: RegExp];

const subjects: Record<string, Subject> = {
  "a libadwaita window's child": [Adw.Window, "child", "widget", () => new Gtk.Label(), /"content"/],
  "a subclass's child": [OwnWindow, "child", "widget", () => new Gtk.Label(), /"content"/],
  "a libadwaita window's title bar": [
    Adw.ApplicationWindow,
    "titlebar",
    "widget",
    () => new Gtk.HeaderBar(),
    /header bar/,
  ],
  "a window as a child": [Gtk.Paned, "start-child", "widget", () => new Gtk.Window(), /Gtk.Window cannot be a child/],
  "a popover with no window": [Gtk.PopoverMenu, "visible", "flag", () => true, /not in a window/],
  "a huge size": [Gtk.Label, "width-request", "count", () => 2 ** 31 - 1, /between -?\d+ and 16777216/],
};

describe.each(Object.entries(subjects))("%s is refused", (_, [cls, name, held, value, message]) => {
  const setter: unknown = Reflect.get(cls.prototype, camelCase(`set-${name}`));
  const holding = () => new Holder({ [held]: value() });
  const roads: Record<string, (object: Gtk.Widget) => unknown> = {
    "an accessor": (object) => Reflect.set(object, camelCase(name), value()),
    "a name in snake_case": (object) => Reflect.set(object, name.replaceAll("-", "_"), value()),
    setProperty: (object: GObject.Object) => object.setProperty(name, value()),
    "the constructor": () => new cls({ [name]: value() }),
    "a binding": (object: GObject.Object) =>
      holding().bindProperty(held, object, name, GObject.BindingFlags.SYNC_CREATE),
    "a later change of a binding's source": (object: GObject.Object) => {
      const holder = new Holder();
      holder.bindProperty(held, object, name, GObject.BindingFlags.DEFAULT);
      Reflect.set(holder, held, value());
    },
    "an expression": (object: GObject.Object) =>
      Gtk.PropertyExpression.new(Holder, null, held).bind(object, name, holding()),
    "a component": () => component(cls, { [camelCase(name)]: value() }),
    ...(typeof setter === "function" ? { "its setter": (object: object) => setter.call(object, value()) } : {}),
  };

  test.each(Object.entries(roads))("through %s", (_, road) => {
    const object = new cls();
    const before: unknown = Reflect.get(object, camelCase(name));
    expect(faultOf(() => road(object))).toMatch(message);
    expect(Reflect.get(object, camelCase(name))).toBe(before);
  });
});

test("a guarded property still takes what its rule allows", () => {
  const [button, popover] = [new Gtk.MenuButton(), new Gtk.Popover({ autohide: false })];
  const window = new Gtk.Window({ child: button });
  onTestFinished(() => window.destroy());
  const action = Gio.PropertyAction.new("open", popover, "visible");
  expect(() => action.activate(null)).toThrow("not in a window");
  button.popover = popover;
  window.present();
  action.activate(null);
  expect(popover.visible).toBe(true);
});

test("a binding that another object's constructor sets off is checked", () => {
  const [button, revealer] = [new Gtk.Button(), new Gtk.Revealer()];
  button.bindProperty("parent", revealer, "child", GObject.BindingFlags.DEFAULT);
  expect(() => new Gtk.Window({ child: button })).toThrow("Gtk.Window cannot be a child");
  expect(revealer.child).toBeNull();
});

test("a rule of a subclass leaves its ancestors alone", () => {
  const [window, label] = [new Gtk.Window(), new Gtk.Label()];
  window.setChild(label);
  window.setChild(label);
  window.child = label;
  label.setVisible(true);
  expect(window.child).toBe(label);
});

test("a member that is used often keeps its rules", () => {
  const [frame, label] = [new Gtk.Frame(), new Gtk.Label()];
  for (let round = 0; round < 1100; round++) {
    frame.child = label;
    frame.setChild(null);
  }
  expect(() => (frame.child = frame)).toThrow("inside itself");
  expect(() => frame.setChild(frame)).toThrow("inside itself");
});

test("a property in snake_case has the conventions of its accessor", () => {
  const label = new Gtk.Label();
  Reflect.set(label, "margin_top", 4);
  expect([label.marginTop, Reflect.get(label, "tooltip_text"), Reflect.get(label, "has_focus")]).toEqual([
    4,
    null,
    false,
  ]);
  expect(faultOf(() => Reflect.set(label, "margin_top", -4))).toContain("Gtk.Label.marginTop must be between 0 and");
  expect(faultOf(() => Reflect.set(label, "use_markup", 1))).toMatch(/^TypeError/);
  expect(faultOf(() => Reflect.set(new Gtk.Entry(), "width_chars", "3"))).toMatch(/^TypeError/);
  expect(Object.keys(Gtk.Widget.prototype)).not.toContain("margin_top");
});
