import { DataWrapper, Easings, batch, button, label, property, slider, textField } from "girder-gtk";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { describe, expect, test } from "vitest";
import { reported } from "./support.js";

describe("property", () => {
  test("follows a GObject both ways, and is made once", () => {
    const action = new Gio.SimpleAction({ name: "save" });
    const enabled = property(action, "enabled");
    enabled.set(false);
    expect(action.enabled).toBe(false);
    action.enabled = true;
    expect(enabled.get()).toBe(true);
    expect(property(action, "enabled")).toBe(enabled);
  });

  test("binds a widget from a .ui file", () => {
    const { entry } = loadUi({ xml: '<interface><object class="GtkEntry" id="entry"/></interface>' });
    const name = DataWrapper.of("Ada");
    property(entry as Gtk.Entry, "text").bind(name);
    expect((entry as Gtk.Entry).text).toBe("Ada");
    (entry as Gtk.Entry).text = "Grace";
    expect(name.get()).toBe("Grace");
  });

  test("leaves the caret of an entry where it was", () => {
    const entry = new Gtk.Entry({ text: "hello" });
    entry.setPosition(2);
    property(entry, "text").set("hello!");
    expect([entry.text, entry.getPosition()]).toEqual(["hello!", 2]);
  });

  test("gives a read-only property a wrapper that cannot be set", () => {
    const entry = new Gtk.Entry();
    const length = property(entry.getBuffer(), "length");
    entry.text = "four";
    expect(length.get()).toBe(4);
    expect(() => (length as DataWrapper<number>).set(1)).toThrow(/cannot be set/);
  });

  test("lets go on deinit, and can be asked for again", () => {
    const widget = new Gtk.Label();
    const first = property(widget, "margin-top");
    first.deinit();
    widget.marginTop = 3;
    expect(property(widget, "margin-top").get()).toBe(3);
  });

  test("names an unknown property and a wrong object", () => {
    expect(() => property(new Gtk.Label(), "lable" as "label")).toThrow(/no property "lable". Did you mean "label"/);
    expect(() => property({} as Gtk.Label, "label")).toThrow(/must be a GObject/);
  });
});

describe("a component's property", () => {
  test("is bound both ways to a wrapper, and one way to a derived one", () => {
    const text = DataWrapper.of("a");
    const both = textField({ text });
    const one = textField({ text: text.map((value) => value.toUpperCase()) });
    both.gtk.text = "b";
    expect([text.get(), one.gtk.text]).toEqual(["b", "B"]);
    one.gtk.text = "own";
    expect(text.get()).toBe("b");
    text.set("c");
    expect([both.gtk.text, one.gtk.text]).toEqual(["c", "C"]);
  });

  test("follows the widget even where users cannot edit it", () => {
    const text = DataWrapper.of("a");
    label({ text }).gtk.label = "b";
    expect(text.get()).toBe("b");
  });

  test("takes an enum's nick, and a wrapper of nicks keeps to nicks", () => {
    const halign = DataWrapper.of<"start" | "end" | "center">("center");
    const { gtk } = button({ halign, valign: "end" });
    expect([gtk.halign, gtk.valign]).toEqual([Gtk.Align.CENTER, Gtk.Align.END]);
    gtk.halign = Gtk.Align.START;
    expect(halign.get()).toBe("start");
    expect(() => button({ halign: "middle" as "center" })).toThrow(/halign must be one of .*"center".*got "middle"/);
  });

  test("reports a value that the widget refuses, and goes back", () => {
    const errors = reported();
    const marginTop = DataWrapper.of(4);
    const { gtk } = label({ marginTop });
    marginTop.set(-4);
    expect([marginTop.get(), gtk.marginTop]).toEqual([4, 4]);
    marginTop.set("wide" as never);
    marginTop.set(7);
    expect(gtk.marginTop).toBe(7);
    expect(errors).toEqual([expect.stringMatching(/marginTop must be between/), expect.stringMatching(/marginTop/)]);
  });

  test("reports a refused first value too, and throws for a plain one", () => {
    const errors = reported();
    const marginTop = DataWrapper.of(-1);
    label({ marginTop });
    expect([marginTop.get(), errors.length]).toEqual([0, 1]);
    expect(() => label({ marginTop: -1 })).toThrow(RangeError);
  });

  test("keeps a dependOn through a refusal", () => {
    reported();
    const [source, marginTop] = [DataWrapper.of(1), DataWrapper.of(0)];
    marginTop.dependOn([source], (value) => value * 2);
    const { gtk } = label({ marginTop });
    source.set(-1);
    source.set(5);
    expect(gtk.marginTop).toBe(10);
  });

  test("is not disturbed by GTK's rounding", async () => {
    const one = button({ opacity: 0.5, cssClasses: ["z", "a"] });
    expect(one.getOpacity()).toBe(0.5);
    const ends = [one.opacity.animate(Easings.Linear, 0.3, 80), one.marginTop.animate(Easings.In, 9, 80)];
    expect(await Promise.all(ends)).toEqual([true, true]);
    expect([one.opacity.get(), one.gtk.marginTop]).toEqual([0.3, 9]);
    expect(one.gtk.opacity).toBeCloseTo(0.3, 2);
  });

  test("follows a value that the widget clamps", () => {
    const value = DataWrapper.of(100);
    slider({ value });
    value.set(500);
    expect(value.get()).toBe(100);
  });

  test("applies a range before its value, in whatever order they change", () => {
    const [value, max] = [DataWrapper.of(5), DataWrapper.of(10)];
    const { gtk } = slider({ value, max });
    batch(() => {
      value.set(50);
      max.set(60);
    });
    expect([value.get(), gtk.getValue()]).toEqual([50, 50]);
  });

  test("lets a listener reject an edit", () => {
    const text = DataWrapper.of("1");
    text.addChangeListener((value) => /^\d*$/.test(value) || text.set("1"));
    const { gtk } = textField({ text });
    gtk.insertText("x", 1, 1);
    expect([text.get(), gtk.text]).toEqual(["1", "1"]);
  });

  test("follows a wrapper that is set back in the same batch", () => {
    const text = DataWrapper.of("a");
    const { gtk } = label({ text });
    batch(() => {
      gtk.label = "b";
      text.set("a");
    });
    expect(gtk.label).toBe("a");
  });

  test("follows a signal handler that changes what was written, or ends the component", () => {
    const text = DataWrapper.of("");
    const one = label({ text });
    one.gtk.on("notify::label", () => {
      if (one.gtk.label === "end") one.deinit();
      else if (one.gtk.label === "a") one.gtk.label = "A";
    });
    text.set("a");
    expect([text.get(), one.gtk.label]).toEqual(["A", "A"]);
    text.set("end");
    text.set("later");
    expect(one.gtk.label).toBe("end");
  });

  test("has a wrapper of its own, which outlives the one that it was given", () => {
    const [first, second] = [DataWrapper.of("a"), DataWrapper.of("a")];
    const [early, late] = [label({ text: first }), label({ text: second })];
    early.text.set("b");
    expect([first.get(), early.text === first]).toEqual(["b", false]);
    early.text.unbind(first);
    first.set("c");
    second.deinit();
    late.gtk.label = "d";
    expect([early.gtk.label, late.text.get()]).toEqual(["b", "d"]);
  });

  test("drops its binding for a new one", () => {
    const [first, second] = [DataWrapper.of(0.2), DataWrapper.of(0.6)];
    const one = label().bindOpacity(first).bindOpacity(second);
    expect([one.getOpacity(), first.get()]).toEqual([0.6, 0.2]);
    one.bindOpacity(first).setOpacity(0.4);
    expect([first.get(), second.get()]).toEqual([0.4, 0.6]);
  });

  test("leaves a wrapper its empty text where GTK makes NULL of it", () => {
    const tooltipText = DataWrapper.of("tip");
    const { gtk } = label({ tooltipText });
    tooltipText.set("");
    expect([tooltipText.get(), gtk.tooltipText]).toEqual(["", null]);
  });

  test("is whole at once inside a batch", () => {
    expect(batch(() => label({ text: DataWrapper.of("now") }).gtk.label)).toBe("now");
  });
});
