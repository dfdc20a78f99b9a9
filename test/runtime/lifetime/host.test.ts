// What counting assumes of node-gtk, and code that mixes the two.
import { createRequire } from "node:module";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { collect, handlerErrors } from "../support.js";
import { audit, openWindow, survivors } from "./support.js";

const gi = createRequire(import.meta.url)("node-gtk");
const PlainGtk = gi.require("Gtk", "4.0");
Gtk.init();

test("a wrapper holds one reference to an object, and two to an expression", () => {
  const expression = Gtk.ClosureExpression.new(GObject.typeFromName("gint"), () => 0, null);
  expect([new Gtk.Label(), new GObject.Object(), expression].map((one) => audit(one)[0]!.references)).toEqual([
    0, 0, 0,
  ]);
});

test("a wrapper can be made weak while C holds its object, and strong again", async () => {
  const make = () => {
    const frame = new Gtk.Frame({ child: Object.assign(new Gtk.Label(), { note: {} }) });
    Object.assign(frame.child!, { note: frame });
    return frame;
  };
  const [dropped, holder] = [new WeakRef(make()), [make()]];
  expect(await survivors([dropped])).toBe(0);
  const window = openWindow(new Gtk.Window({ child: holder.pop() }));
  await collect();
  expect(Reflect.get((window.child as Gtk.Frame).child!, "note")).toBe(window.child);
});

test("a disposed object is freed, also inside a tree that has been counted", async () => {
  const holder = [new Gtk.Scale({ adjustment: new Gtk.Adjustment() })];
  await collect();
  const references = [new WeakRef(holder[0]!), new WeakRef(holder[0]!.adjustment)];
  holder.pop()!.runDispose();
  expect(await survivors(references)).toBe(0);
});

test("a tree that node-gtk's constructors made is freed, once Girder has met its parts", async () => {
  const references = Array.from({ length: 10 }, () => {
    const [box, button] = [new PlainGtk.Box(), new PlainGtk.Button()];
    box.append(button.on("clicked", () => box.remove(button)));
    expect([box instanceof Gtk.Box, button.getParent()]).toEqual([true, box]);
    return new WeakRef(box);
  });
  expect(await survivors(references)).toBe(0);
});

test("a reference that node-gtk hands to C behind Girder's back is seen before a collection", async () => {
  const seen: string[] = [];
  const holder = [new Gtk.Scale({ adjustment: new Gtk.Adjustment().on("changed", () => seen.push("changed")) })];
  const parts = [holder[0]!.adjustment];
  await collect();
  // Nothing of Girder's is called from here until the collections are over.
  const value = [new PlainGtk.Scrollbar({ adjustment: parts.pop() })];
  holder.pop();
  await collect();
  value[0].getAdjustment().emit("changed");
  expect(seen).toEqual(["changed"]);
});

test("node-gtk's virtual methods never meet an instance without its fields", async () => {
  const errors = handlerErrors();
  const notes: unknown[] = [];
  class Noting extends PlainGtk.Box {
    static GTypeName = "HostNoting";
    virtual_unroot(): void {
      notes.push(this["note"]);
    }
  }
  gi.registerClass(Noting);
  (() => new Gtk.Window({ child: Object.assign(new Noting(), { note: 1 }) as never }).destroy())();
  await collect(8);
  expect([notes, errors]).toEqual([[1], []]);
});
