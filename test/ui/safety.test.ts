// Files that GTK answers with a crash or a hang, or with a critical and a broken widget. "§" marks the line of the fault.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { loadUi } from "girder-gtk/ui";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { tempFolder } from "../support/index.js";
import { companionOf, faultOf, load, ui, windowCount } from "./helpers.js";

const object = (type: string, inside = "", id = ""): string =>
  `<object class="${type}"${id && ` id="${id}"`}>${inside}</object>`;
const set = (name: string, text: string): string => `<property name="${name}">${text}</property>`;
const child = (inside: string, type = ""): string => `<child${type && ` type="${type}"`}>${inside}</child>`;
const follow = (name: string, from: string, id: string): string =>
  `<binding name="${name}"><lookup name="${from}">${id}</lookup></binding>`;
const bind = (name: string, id: string, from: string, flags: string): string =>
  `<property name="${name}" bind-source="${id}" bind-property="${from}" bind-flags="${flags}"/>`;
const LABEL = object("GtkLabel");

type Case = [what: string, body: string, message: RegExp];

const FATAL: Case[] = [
  ["child on a libadwaita window", object("AdwWindow", `§${set("child", LABEL)}`), /"content"/],
  ["titlebar on one", object("AdwApplicationWindow", `§${set("titlebar", object("GtkHeaderBar"))}`), /no "titlebar"/],
  ["a widget as its own child", object("GtkFrame", `§${set("child", "a")}`, "a"), /puts "a" inside itself/],
  [
    "a widget inside its own descendant",
    object("GtkBox", child(object("GtkBox", child(object("GtkButton", `§${set("child", "a")}`)))), "a"),
    /which lies inside it/,
  ],
  [
    "a ring through a binding",
    object("GtkFrame", '<binding name="child">§<constant>a</constant></binding>', "a"),
    /inside itself/,
  ],
  ["a child that follows the parent", object("GtkButton", `§${follow("child", "parent", "a")}`, "a"), /has its place/],
  [
    "a widget with two parents",
    object("GtkBox", child(object("GtkLabel", "", "a"))) + object("GtkFrame", `§${set("child", "a")}`),
    /already a child of the GtkBox/,
  ],
  [
    "models that wrap each other",
    object("GtkSortListModel", set("model", "b"), "a") + object("GtkFilterListModel", `§${set("model", "a")}`, "b"),
    /leads back to "b" itself/,
  ],
  ["a sorter that wraps itself", object("GtkTreeListRowSorter", `§${set("sorter", "a")}`, "a"), /leads back/],
  ["a button in its own group", object("GtkCheckButton", `§${set("group", "a")}`, "a"), /leads back/],
  ["a window above itself", object("GtkWindow", `§${set("transient-for", "a")}`, "a"), /leads back/],
  ["a property that follows itself", object("GtkLabel", `§${follow("label", "label", "a")}`, "a"), /reads the prop/],
  [
    "bindings that set each other without end",
    object("GtkTextTag", follow("rise", "rise", "b"), "a") +
      object("GtkTextTag", `§${follow("rise", "rise", "a")}`, "b"),
    /without end/,
  ],
  [
    "a number bound to an object",
    object("GtkVideo", `§${follow("media-stream", "margin-top", "a")}`, "a"),
    /a gint does not convert to a GtkMediaStream/,
  ],
  [
    "an inverted enum",
    object("GtkGrid", "", "a") + object("GtkBox", `§${bind("orientation", "a", "orientation", "invert-boolean")}`),
    /two booleans/,
  ],
  [
    "two labels that follow each other",
    object("GtkLabel", follow("label", "label", "b"), "a") +
      object("GtkLabel", `§${follow("label", "label", "a")}`, "b"),
    /without end/,
  ],
  ["an open popover", object("GtkPopover", `§${set("visible", "True")}`), /in a window/],
  [
    "an open menu in a window",
    object(
      "GtkWindow",
      child(object("GtkMenuButton", set("popover", object("GtkPopoverMenu", `§${set("visible", "1")}`)))),
    ),
    /in a window/,
  ],
  ["a stack page with no child", object("GtkStack", child(`§${object("GtkStackPage")}`)), /without .*"child"/],
  ["libadwaita's", object("AdwViewStack", child(`§${object("AdwViewStackPage", set("name", "a"))}`)), /"child"/],
  ["a tab before any page", object("GtkNotebook", `§${child(LABEL, "tab")}${child(LABEL)}`), /Put the page first/],
  ["a window as a child", object("GtkBox", child(`§${object("GtkWindow")}`)), /cannot be a child/],
  ["a flow box's child elsewhere", object("GtkBox", child(`§${object("GtkFlowBoxChild")}`)), /only .* GtkFlowBox/],
  [
    "a widget in a text view",
    object("GtkTextView", child(object("GtkGestureClick")) + `§${child(LABEL)}`),
    /addOverlay/,
  ],
  [
    "a page whose child is no id",
    object("GtkStack", child(`§${object("GtkStackPage", set("child", "gone"))}`)),
    /"gone"/,
  ],
  [
    "a value that no text gives",
    object("GtkLabel", "", "a") +
      `§${object("AdwPropertyAnimationTarget", set("object", "a") + set("pspec", "opacity"))}`,
    /cannot make that from "opacity"/,
  ],
  [
    "a default widget that is not inside",
    object("GtkWindow", set("default-widget", `§${object("GtkButton")}`)),
    /Add it as a child/,
  ],
  [
    "a default widget that is another window",
    object("GtkWindow", set("default-widget", "§other")) + '<object class="GtkWindow" id="other"/>',
    /Add it as a child/,
  ],
  [
    "a title bar that is no widget",
    object("GtkApplicationWindow", `<child type="titlebar">§${object("GtkWindowGroup")}</child>`),
    /titlebar of a GtkApplicationWindow must be a widget/,
  ],
  [
    "a misspelt internal child inside a property",
    object(
      "GtkFrame",
      set("child", object("GtkTreeView", `§<child internal-child="selecton">${object("GtkTreeSelection")}</child>`)),
    ),
    /Did you mean "selection"/,
  ],
  ["a widget in a column", object("GtkTreeViewColumn", child(`§${LABEL}`)), /each a GtkCellRenderer/],
  ["a class that is made elsewhere", `§${object("GtkNeverTrigger")}`, /cannot make .*get\(\)/],
  ["a missing schema", object("GSettings", `§${set("schema-id", "org.example.Gone")}`), /not installed/],
  ["a missing row template", object("GtkBuilderListItemFactory", `§${set("resource", "/gone.ui")}`), /gone\.ui/],
  ["a missing image", object("GtkPicture", `§${set("paintable", "resource:///gone.png")}`), /gone\.png/],
];

const styled = (name: string): string => child(object("GtkLabel", `<style>${name}/></style>`));
const sortedBy = (type: string, mark = ""): string =>
  object(
    "GtkStringSorter",
    `${set("ignore-case", "0")}${mark}${set("expression", `<constant type="${type}">1</constant>`)}`,
  );

const CRITICAL: Case[] = [
  ["a style class with a dot", object("GtkBox", styled('<class name="a"') + styled('§<class name=".b"')), /Write "b"/],
  [
    "a property, among others like it",
    [sortedBy("gchararray"), sortedBy("gint", "§"), sortedBy("gchararray")].join("\n"),
    /GTK refused this: gtk_string_sorter_set_expression/,
  ],
  [
    "the second of two equal settings",
    [
      object("GSimpleAction", set("name", "a") + set("enabled", "1")),
      object("GtkApplication", `§${set("application-id", "no id")}`),
      object("GtkApplication", set("application-id", "a.b")),
    ].join("\n"),
    /application.id|application's id/,
  ],
];

let templates = 0;

const ROADS: [string, (xml: string) => unknown][] = [
  ["loadUi", (xml) => loadUi({ xml })],
  ["a companion from before the rules", (xml) => loadUi(companionOf(xml))],
  ["a plain builder", (xml) => Gtk.Builder.newFromString(xml)],
  ["a builder's file", (xml) => new Gtk.Builder().addFromFile(join(tempFolder({ "a.ui": xml }), "a.ui"))],
  [
    "a template",
    (xml) => {
      const template = {
        xml: xml.replace("<interface>", `$&<template class="Unsafe${++templates}" parent="GtkBox"/>`),
      };
      class Unsafe extends subclass(Gtk.Box, { template }) {}
      register(Unsafe);
      return new Unsafe();
    },
  ],
];

function marked(body: string): { xml: string; line: number } {
  const { xml } = ui(body);
  return { xml: xml.replace("§", "\n"), line: xml.split("§")[0]!.split("\n").length + 1 };
}

function warningsOf(action: () => unknown): string[] {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  action();
  return warn.mock.calls.map(([text]) => String(text).split("\n")[0]!);
}

describe.each(ROADS)("%s", (_, build) => {
  it.each([...FATAL, ...CRITICAL])("refuses %s at its line", (_, body, message) => {
    const { xml, line } = marked(body);
    const before = windowCount();
    expect(faultOf(() => build(xml))).toMatchObject({ line, message: expect.stringMatching(message) });
    expect(windowCount()).toBe(before);
  });

  it.each([
    ["a size group as a child", object("GtkBox", `${child(LABEL)}§${child(object("GtkSizeGroup"))}\n${child(LABEL)}`)],
    ["an unknown child type", object("GtkHeaderBar", `${child(LABEL, "end")}§${child(LABEL, "middle")}`)],
    ["broken markup", `${LABEL}${object("GtkLabel", `${set("use-markup", "1")}§${set("label", "&lt;b&gt;bold")}`)}`],
  ])("loads a file with %s, and gives the line of GTK's warning", (_, body) => {
    const { xml, line } = marked(body);
    expect(warningsOf(() => build(xml))).toEqual([expect.stringMatching(new RegExp(`:${line}:\\d+: warning: `))]);
  });
});

it("warns of what GTK would pass over in silence", () => {
  const body = `<requires lib="gtk+" version="3.24"/>\n${object("GtkLabel", set("xalign", "0,5"))}`;
  expect(warningsOf(() => load(body))).toEqual([
    expect.stringMatching(/:2:1: warning: lib="gtk\+"/),
    expect.stringMatching(/:3:\d+: warning: GTK reads "0,5" as 0/),
  ]);
});

it("lets two properties follow each other where a value comes to rest", () => {
  const { a, b } = load<Record<"a" | "b", Gtk.ToggleButton>>(
    object("GtkToggleButton", follow("active", "active", "b"), "a") +
      object("GtkToggleButton", follow("active", "active", "a"), "b"),
  );
  b.active = true;
  expect(a.active).toBe(true);
});

it("holds what a binding writes later to the rules", () => {
  const { toggle, popover } = load<{ toggle: Gtk.ToggleButton; popover: Gtk.Popover }>(
    object("GtkToggleButton", "", "toggle") + object("GtkPopover", follow("visible", "active", "toggle"), "popover"),
  );
  expect(() => toggle.setActive(true)).toThrow(/window/);
  expect(popover.visible).toBe(false);
});

it("refuses a chain of ids that is deeper than a file may be", () => {
  const frames = Array.from({ length: 20_000 }, (_, at) => object("GtkFrame", set("child", `f${at + 1}`), `f${at}`));
  expect(faultOf(() => load(frames.join("") + object("GtkLabel", "", "f20000"))).message).toMatch(/more than 512/);
});

describe("a plain builder", () => {
  it("judges only the objects that it is asked for", () => {
    const { xml } = ui(object("GtkStackPage", "", "page") + object("GtkLabel", "", "text"));
    const builder = new Gtk.Builder();
    builder.addObjectsFromString(xml, -1, ["text"]);
    expect(builder.getObject("text")).toBeInstanceOf(Gtk.Label);
    expect(faultOf(() => builder.addObjectsFromString(xml, -1, ["page"])).message).toMatch(/"child"/);
  });

  it("refuses a malformed list item template", () => {
    const { xml } = ui(object("GtkBuilderListItemFactory", set("bytes", "&lt;interface")));
    expect(faultOf(() => Gtk.Builder.newFromString(xml))).toMatchObject({ line: 2 });
  });

  it("lets a later file name the objects of an earlier one", () => {
    const builder = Gtk.Builder.newFromString(ui(object("GtkLabel", "", "text")).xml);
    builder.addFromString(ui(object("GtkFrame", set("child", "text"), "frame")).xml);
    expect((builder.getObject("frame") as Gtk.Frame).child).toBe(builder.getObject("text"));
    builder.addFromString(ui(object("GtkStack", child(object("GtkStackPage", set("child", "frame"))), "stack")).xml);
    expect((builder.getObject("frame") as Gtk.Frame).parent).toBe(builder.getObject("stack"));
    const again = ui(`${LABEL}\n${object("GtkExpander", set("label-widget", "text"))}`);
    expect(faultOf(() => builder.addFromString(again.xml))).toMatchObject({ line: 3 });
  });
});

const ROW = ui(`<template class="GtkListItem">${set("child", object("GtkWindow"))}</template>`).xml;

it("checks a list item template that is made in code", () => {
  const make = () => Gtk.BuilderListItemFactory.newFromBytes(null, new GLib.Bytes(Buffer.from(ROW)));
  expect(faultOf(make).message).toMatch(/GtkWindow cannot be a child/);
  expect(faultOf(() => Gtk.BuilderListItemFactory.newFromResource(null, "/gone.ui")).message).toMatch(/gone\.ui/);
});

it("checks a list item template that is a resource", () => {
  const list = '<gresources><gresource prefix="/safety"><file>row.ui</file></gresource></gresources>';
  const cwd = tempFolder({ "row.ui": ROW, "all.gresource.xml": list });
  expect(spawnSync("glib-compile-resources", ["all.gresource.xml"], { cwd }).status).toBe(0);
  Gio.resourcesRegister(Gio.resourceLoad(join(cwd, "all.gresource")));
  const fault = faultOf(() => load(object("GtkBuilderListItemFactory", set("resource", "/safety/row.ui"))));
  expect(fault.message).toMatch(/row\.ui:2:\d+: GtkWindow cannot be a child/);
});
