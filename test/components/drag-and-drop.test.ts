import { button, label, row, type Component } from "girder-gtk";
import GObject from "girder-gtk/gi/GObject";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, expectTypeOf, test } from "vitest";
import { pointAt, showFocused, useOwnDisplay, xdotool } from "./real-input.js";
import { eventually } from "./support.js";

useOwnDisplay();

class Card {
  title = "Ace";
}

async function drag(from: Component, to: Component): Promise<void> {
  await pointAt(from);
  await xdotool("mousedown", 1, "sleep", 0.2, "mousemove_relative", 12, 0, "sleep", 0.1, "mousemove_relative", 12, 0);
  for (const x of [20, 30]) await pointAt(to, x, 40).then(() => xdotool("sleep", 0.2));
  await xdotool("mouseup", 1, "sleep", 0.3);
}

test("what the user drags reaches the handlers of its kind, and no others", async () => {
  const [file, card, text] = [Gio.File.newForPath("/a b.txt"), new Card(), Gtk.StringObject.new("x")];
  let content: string | object | null = null;
  const [source, target] = [button("From").setDragSource(() => content), label("To")];
  const got: unknown[] = [];
  target.addDropHandler("text", (self, value) => got.push([self === target, value.toUpperCase()]));
  target.addDropHandler("files", (_self, files) => got.push(files.map((one) => one.getPath())));
  target.addDropHandler(Card, (_self, value) => got.push(value === card && value.title));
  target.addDropHandler(GObject.Object, (_self, value) => value instanceof Gio.File || got.push(value === text));
  target.addDropHandler(Map, () => got.push("wrong"));
  await showFocused(row({ expand: true }, [source, target]));
  for (const [value, expected] of [
    ["é", [true, "É"]],
    [[file], ["/a b.txt"]],
    [card, "Ace"],
    [text, true],
  ] as const) {
    content = value;
    await drag(source, target);
    await eventually(() => expect(got).toEqual([expected]));
    got.length = 0;
  }
  source.setDragSource(null);
  await drag(source, target);
  expect(got).toEqual([]);
});

test("a handler is typed by its kind, and leaves no target when it is removed", () => {
  const one = label();
  const targets = (): number => [...one.gtk.observeControllers()].filter((it) => it instanceof Gtk.DropTarget).length;
  const stops = [1, 2].map(() =>
    one.addDropHandler("files", (_self, files) => expectTypeOf(files).toEqualTypeOf<Gio.File[]>()),
  );
  expect(targets()).toBe(1);
  for (const stop of stops) stop();
  expect(targets()).toBe(0);
  // @ts-expect-error: no such kind
  expect(() => one.addDropHandler("file", () => {})).toThrow('the kind must be "files", "text" or a class');
});
