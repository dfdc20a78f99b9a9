import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import {
  DataWrapper,
  ListWrapper,
  button,
  checkBox,
  dropdown,
  image,
  label,
  slider,
  textArea,
  textField,
} from "girder-gtk";
import GLib from "girder-gtk/gi/GLib";
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../support/index.js";
import { descendants, eventually, reported, show } from "./support.js";

const shownText = (widget: Gtk.Widget): string[] =>
  descendants(widget).flatMap((child) => (child instanceof Gtk.Label ? [child.getText()] : []));

test("a label shows its text as it is", () => {
  const one = label({ text: "<b>a</b> & _b", wrap: true, textAlign: "end" });
  expect([one.gtk.getText(), one.gtk.wrap, one.gtk.xalign]).toEqual(["<b>a</b> & _b", true, 1]);
  one.textAlign.set("center");
  expect([one.gtk.xalign, one.gtk.justify]).toEqual([0.5, Gtk.Justification.CENTER]);
  expect(() => label({ textAlign: "top" as never })).toThrow(/textAlign must be one of/);
});

test("a button shows a label, an icon or both", () => {
  const one = button({ label: "<i>a_b</i>" });
  const icons = () => descendants(one.gtk).flatMap((child) => (child instanceof Gtk.Image ? [child.iconName] : []));
  expect([shownText(one.gtk), icons(), one.icon.get()]).toEqual([["<i>a_b</i>"], [], ""]);
  one.icon.set("edit-copy");
  expect([shownText(one.gtk), icons(), one.label.get()]).toEqual([["<i>a_b</i>"], ["edit-copy"], "<i>a_b</i>"]);
  one.label.set("");
  expect([shownText(one.gtk), icons(), one.icon.get()]).toEqual([[], ["edit-copy"], "edit-copy"]);
  one.label.set("Copy");
  one.icon.set("");
  expect([one.gtk.label, icons()]).toEqual(["Copy", []]);
});

test("a check box is bound both ways", () => {
  const checked = DataWrapper.of(true);
  const one = checkBox({ label: "Agree", checked });
  expect([one.gtk.active, one.label.get(), checkBox().label.get()]).toEqual([true, "Agree", ""]);
  one.gtk.active = false;
  expect(checked.get()).toBe(false);
});

describe("text", () => {
  test("a field and an area have their properties", () => {
    const field = textField({ readOnly: true, placeholder: "Name" });
    const area = textArea({ text: "a\nb", monospace: true });
    area.readOnly.set(true);
    expect([field.gtk.editable, field.gtk.placeholderText]).toEqual([false, "Name"]);
    expect([area.gtk.editable, area.gtk.monospace, area.gtk.getBuffer().text]).toEqual([false, true, "a\nb"]);
    expect(() => textField({ text: "a\0b" })).toThrow(/NUL/);
  });

  test("an area has a placeholder while it is empty, and a field can be monospaced", async () => {
    const area = textArea({ placeholder: "<Notes>" });
    await show(area);
    const hint = descendants(area.gtk).find((child) => child instanceof Gtk.Label)!;
    expect([hint.getText(), hint.getMapped()]).toEqual(["<Notes>", true]);
    area.text.set("a");
    expect([hint.getMapped(), textField({ monospace: true }).gtk.hasCssClass("monospace")]).toEqual([false, true]);
  });

  test("any text arrives whole, and listeners see no half of it", () => {
    const text = DataWrapper.of("");
    const [field, area] = [textField({ text }), textArea({ text, readOnly: true })];
    const seen: string[] = [];
    text.addChangeListener((value) => seen.push(value));
    const texts = fc.string({ unit: fc.constantFrom("a", "b", "é", "😀", "😁", " ") });
    const holds = fc.property(texts, (value) => {
      seen.length = 0;
      text.set(value);
      expect([field.gtk.text, area.gtk.getBuffer().text]).toEqual([value, value]);
      expect(seen.filter((other) => other !== value)).toEqual([]);
    });
    fc.assert(holds, { seed: 5 });
  });

  test("a new text leaves the caret with the text around it", async () => {
    const text = DataWrapper.of("héllo world");
    const [field, area] = [textField({ text }), textArea({ text })];
    await show(field);
    const buffer = area.gtk.getBuffer();
    field.gtk.setPosition(3);
    buffer.placeCursor(buffer.getIterAtOffset(3));
    for (const [value, caret] of [
      ["héllo world!", 3],
      ["HÉLLO WORLD!", 3],
      ["😀 HÉLLO WORLD!", 5],
      ["x", 1],
    ] as const) {
      text.set(value);
      expect([field.gtk.getPosition(), buffer.cursorPosition]).toEqual([caret, caret]);
    }
  });

  test("an area follows a new buffer", () => {
    const area = textArea({ text: "old" });
    const { text } = area;
    area.gtk.setBuffer(new Gtk.TextBuffer({ text: "new" }));
    area.gtk.getBuffer().insertAtCursor("er", 2);
    expect(text.get()).toBe("newer");
  });
});

describe("slider", () => {
  test("takes its range in any order, and keeps its value inside it", () => {
    const one = slider({ value: 250, max: 300, min: 200 });
    expect(one.value.get()).toBe(250);
    one.max.set(220);
    expect([one.value.get(), one.gtk.getValue()]).toEqual([220, 220]);
    one.gtk.setRange(0, 10);
    expect([one.max.get(), one.value.get()]).toEqual([10, 10]);
    expect(() => slider({ min: 2, max: 1 })).toThrow(RangeError);
    expect(() => slider({ value: NaN })).toThrow(/finite/);
  });

  test("moves in steps for the user, if it has one", () => {
    const [stepped, smooth] = [slider({ max: 1, step: 0.1 }), slider({ max: 1 })];
    for (const { gtk } of [stepped, smooth]) gtk.emit("change-value", Gtk.ScrollType.JUMP, 0.27);
    expect([stepped.value.get(), smooth.value.get()]).toEqual([0.3, 0.27]);
  });
});

describe("dropdown", () => {
  test("keeps its index and its value in step", () => {
    const selectedValue = DataWrapper.of("b");
    const one = dropdown({ selectedValue, values: ["a", "b", "c"] });
    expect(one.selectedIndex.get()).toBe(1);
    one.gtk.selected = 2;
    expect([selectedValue.get(), one.selectedIndex.get()]).toEqual(["c", 2]);
    one.selectedIndex.set(0);
    expect(selectedValue.get()).toBe("a");
  });

  test("keeps the choice when the values change", () => {
    const one = dropdown({ values: ["a", "b"], selectedIndex: 1 });
    const seen: unknown[] = [];
    one.selectedValue.addChangeListener((value) => seen.push(value));
    one.values.set(["z", "a", "b"]);
    expect([one.selectedIndex.get(), seen]).toEqual([2, []]);
    one.values.set(["x"]);
    one.values.set([]);
    expect([one.selectedIndex.get(), seen]).toEqual([-1, ["x", null]]);
  });

  test("follows a ListWrapper", () => {
    const values = ListWrapper.of(["a", "b"]);
    const one = dropdown({ values, selectedValue: "b" });
    values.insert(0, "z");
    expect([one.values.get(), one.selectedIndex.get()]).toEqual([["z", "a", "b"], 2]);
  });

  test("refuses a choice that it does not offer", () => {
    const errors = reported();
    const one = dropdown({ values: ["red", "green"] });
    one.selectedIndex.set(2);
    one.selectedValue.set("gren");
    expect([one.selectedIndex.get(), one.selectedValue.get()]).toEqual([0, "red"]);
    expect(errors).toEqual([expect.stringMatching(/no value 2 among 2/), expect.stringMatching(/mean "green"/)]);
  });
});

describe("image", () => {
  function png(width: number): Uint8Array {
    const pixels = GLib.Bytes.new(new Uint8Array(width * 4).fill(255));
    return Gdk.MemoryTexture.new(width, 1, Gdk.MemoryFormat.R8G8B8A8, pixels, width * 4)
      .saveToPngBytes()
      .getData()!;
  }

  test("loads a path, a URL or bytes", () => {
    const path = join(tempFolder({}), "a #é.png");
    writeFileSync(path, png(3));
    const data = `data:image/png;base64,${Buffer.from(png(3)).toString("base64")}`;
    for (const source of [path, pathToFileURL(path), pathToFileURL(path).href, data, png(3), Buffer.from(png(3))]) {
      expect(image({ source }).gtk.paintable?.getIntrinsicWidth()).toBe(3);
    }
  });

  test("loads from a web server, and reports its failure", async () => {
    const errors = reported();
    const server = createServer(({ url }, response) => response.writeHead(url === "/a" ? 200 : 404).end(png(5)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const one = image({ source: `${base}/a` });
    await eventually(() => expect(one.gtk.paintable?.getIntrinsicWidth()).toBe(5));
    one.source.set(`${base}/missing`);
    await eventually(() => expect(errors).toEqual([expect.stringMatching(/missing.*404/)]));
  });

  test("names an image that is missing or broken, and keeps the one it has", () => {
    const errors = reported();
    expect(() => image({ source: "/no/such.png" })).toThrow(/cannot load the image "\/no\/such.png"/);
    expect(() => image({ source: new Uint8Array(9) })).toThrow(/image of 9 bytes/);
    const source = png(2);
    const one = image({ source });
    one.source.set("gone.png");
    expect([one.source.get(), one.gtk.paintable?.getIntrinsicWidth(), errors.length]).toEqual([source, 2, 1]);
  });

  test("scales as it is told", () => {
    const fits = (["none", "fit", "stretch"] as const).map((scaling) => image({ scaling }).gtk.contentFit);
    expect(fits).toEqual([Gtk.ContentFit.SCALE_DOWN, Gtk.ContentFit.CONTAIN, Gtk.ContentFit.FILL]);
  });
});
