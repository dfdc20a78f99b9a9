// What the checker knows beyond names: conversions, ranges, internal children, factories and versions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test } from "vitest";
import { Companions } from "../../../generator/ui/index.js";
import type { Bindings } from "../../../generator/ui/types/entry.js";
import { FileTypes } from "../../../generator/ui/types/file-types.js";
import { loadBindings } from "../../../generator/ui/types/load.js";
import { converts } from "../../../src/markup/check/conversions.js";
import { FUNDAMENTALS } from "../../../src/markup/check/fundamentals.js";
import type { TypeInfo } from "../../../src/markup/check/index.js";
import { tempFolder, writeFiles } from "../../support/index.js";
import { bindings, check, object, property, ui } from "./support.js";

const said = (body: string, from?: Bindings): string[] =>
  check(ui(body), {}, from).faults.map(({ severity, message }) => `${severity}: ${message}`);
const label = (body: string): string => object("GtkLabel", body, "label");
const bound = (name: string, from: string, flags: string): string =>
  label("") +
  object("GtkEntry", `<property name="${name}" bind-source="label" bind-property="${from}" bind-flags="${flags}"/>`);
const factory = (type: string): string =>
  object("GtkBuilderListItemFactory", property("bytes", `<![CDATA[${ui(`<template class="${type}"/>`)}]]>`));
const internal = (name: string, inside: string): string => `<child internal-child="${name}">${inside}</child>`;

test.each<[string, RegExp]>([
  [label('<binding name="visible"><lookup name="label">label</lookup></binding>'), /^error.*gchararray does not conv/],
  [label('<binding name="xalign"><closure type="gboolean" function="f"/></binding>'), /^error.*gboolean does not/],
  [label('<binding name="extra-menu"><constant>label</constant></binding>'), /^error.*never a GMenuModel/],
  [bound("max-length", "label", "sync-create"), /^error.*does not convert to a gint/],
  [bound("text", "lines", "bidirectional"), /^error.*cannot follow GtkEntry.text back/],
  [bound("visible", "has-focus", "bidirectional|sync-create"), /^error.*cannot be written/],
  [bound("max-length", "lines", "G_BINDING_INVERT_BOOLEAN"), /^error.*two booleans/],
  [label(property("xalign", "0,5")), /^warning: GTK reads "0,5" as 0 .* with a point/],
  [label(property("width-request", "10 000")), /^warning: GTK reads "10 000" as 10 /],
  [label(property("margin-top", "12px")), /^warning: GTK reads "12px" as 12 .*unit/],
  [label(property("margin-top", "010")), /^warning: GTK reads "010" as 8 .*octal/],
  [label(property("margin-top", "1.5")), /^warning: .*whole number/],
  [label(property("xalign", "2")), /^error: GtkLabel.xalign must be between 0 and 1, got 2/],
  [object("AdwAvatar", property("size", "-5")), /^error: AdwAvatar.size must be between -1 and/],
  [
    object("GtkDialog", internal("content_area", object("GtkGrid"))),
    /^error: This internal child is a GtkBox, not a GtkGrid/,
  ],
  [object("GtkListView", property("model", object("GtkStringList"))), /^error.*Wrap it in a GtkSingleSelection/],
  [object("GtkDropDown", property("model", object("GtkListStore"))), /^error.*takes a GListModel/],
  [object("GtkSortListModel", property("model", object("GtkLabel"))), /^error.*takes a GListModel/],
  [object("GtkListView", property("factory", object("GtkLabel"))), /^error.*takes a GtkListItemFactory/],
  [object("GtkListView", property("factory", factory("GtkBox"))), /^error.*<template class="GtkListItem">/],
  [object("GtkBox", `<child>${object("GtkSizeGroup")}</child>`), /^warning: A GtkSizeGroup is no widget/],
  ['<requires lib="gtk+" version="3.24"/>', /^warning: .*<requires lib="gtk" version="4.0"\/>/],
])("%s", (body, message) => {
  expect(said(body)).toEqual([expect.stringMatching(message)]);
});

test.each([
  label(
    property("margin-top", "0x10") + property("lines", "+2") + property("xalign", ".5") + property("yalign", "1e-1"),
  ),
  label(property("width-request", "100.0")),
  label('<binding name="label"><lookup name="lines">label</lookup></binding>'),
  bound("visible", "lines", "bidirectional"),
  object("GtkDialog", internal("content_area", object("GtkWidget"))),
  object("GtkColumnViewColumn", property("factory", factory("GtkListItem"))),
])("%s is sound", (body) => {
  expect(said(body)).toEqual([]);
});

test("values convert exactly where GObject converts them", () => {
  // Makes sure that GObject knows them.
  void [Gtk.Label, Gtk.Align, Gtk.Orientation, Gtk.StateFlags, Gtk.Border];
  const types = new FileTypes(bindings, { entry: () => undefined, names: () => [] });
  const names = [...FUNDAMENTALS.keys(), "GtkAlign", "GtkOrientation", "GtkStateFlags", "GtkBorder", "GtkLabel"];
  const infoOf = (name: string): TypeInfo => types.type(name) ?? { kind: "other", name };
  const pairs = names.flatMap((from) => names.map((to) => [from, to] as const));
  const wrong = pairs.filter(([from, to]) => {
    const truth = GObject.Value.typeTransformable(GObject.typeFromName(from), GObject.typeFromName(to));
    return converts(infoOf(from), infoOf(to)) !== truth;
  });
  expect(wrong).toEqual([]);
});

describe("the expressions of GTK 4.22", () => {
  const forGtk = (gtkVersion: string): Bindings =>
    new Proxy(bindings, {
      get: (target, key) =>
        key === "gtkVersion" ? gtkVersion : (Reflect.get(target, key) as () => unknown).bind(target),
    });
  const text = (expression: string): string => label(`<binding name="label">${expression}</binding>`);
  const TRY = text('<try><closure type="gchararray" function="f"/><constant type="gchararray">None</constant></try>');

  test("pass where the bindings have them, with the functions inside", () => {
    const result = check(ui(TRY), {}, forGtk("4.22"));
    expect([result.faults, result.closures.map((use) => use.function)]).toEqual([[], ["f"]]);
    expect(said(text('<constant type="gint" initial="true"/>'), forGtk("4.22"))).toEqual([]);
    expect(
      said(text('<constant type="gchararray" translatable="yes" context="c">a</constant>'), forGtk("4.22")),
    ).toEqual([]);
  });

  test("are checked within", () => {
    expect(said(text('<try><lookup name="nmae">label</lookup></try>'), forGtk("4.22"))).toEqual([
      expect.stringMatching(/"name"/),
    ]);
    const mixed = text('<try><constant type="gint">1</constant><constant type="gchararray">a</constant></try>');
    expect(said(mixed, forGtk("4.22"))).toEqual([expect.stringMatching(/one type throughout/)]);
    expect(said(text("<try/>"), forGtk("4.22"))).toEqual([expect.stringMatching(/<try> needs the expr/)]);
    expect(said(text('<constant initial="true"/>'), forGtk("4.22"))).toEqual([expect.stringMatching(/needs a type/)]);
  });

  test("name the version that they need elsewhere", () => {
    expect(said(TRY, forGtk("4.18"))).toEqual([expect.stringMatching(/^error: <try> needs GTK 4\.22/)]);
  });
});

test("the version that the bindings were cut to holds without --target", async () => {
  const report = { format: 1, namespaces: { "Gtk-4.0": { bound: 1, target: "4.6", skipped: [] } } };
  const cwd = tempFolder({ "package.json": '{ "girder": { "out": "gi" } }', "gi/report.json": JSON.stringify(report) });
  const cut = await loadBindings({ cwd, girDirs: [], targets: [] });
  expect(said(object("GtkInscription"), cut)).toEqual([
    expect.stringMatching(/needs Gtk 4\.8, and the target is 4\.6/),
  ]);
});

describe("a companion", () => {
  async function companionIn(files: Record<string, string>): Promise<{ cwd: string; text: string }> {
    const cwd = tempFolder({ "package.json": "{}", ...files });
    const outcomes = await (await Companions.open({ cwd })).refresh(["a.ui"]);
    expect(outcomes).toMatchObject([{ state: "written" }]);
    return { cwd, text: readFileSync(join(cwd, "a.ui.ts"), "utf8") };
  }

  test("types an internal child as what it is, in an app's template too", async () => {
    const { text } = await companionIn({
      "card.ui": ui(`<template class="AppCard" parent="GtkBox"><child>${label("")}</child></template>`),
      "a.ui": ui(
        object("GtkDialog", internal("content_area", object("GtkWidget", "", "area"))) +
          object("AppCard", internal("label", object("GtkWidget", "", "title"))),
      ),
    });
    expect(text).toContain("area: Gtk.Box;");
    expect(text).toContain("title: Gtk.Label;");
  });

  test("leaves to the loader what only that machine can judge", async () => {
    const settings = object("GSettings", property("schema-id", "org.example.App"));
    expect((await companionIn({ "a.ui": ui(settings) })).text).not.toContain("checked:");
  });

  test("that earlier rules passed is not stale", async () => {
    const { cwd, text } = await companionIn({ "a.ui": ui(label("")) });
    expect(text).toContain("  checked: 1,\n");
    writeFiles(cwd, { "a.ui.ts": text.replace("  checked: 1,\n", "") });
    expect(await (await Companions.open({ cwd, check: true })).refresh(["a.ui"])).toMatchObject([{ state: "current" }]);
  });
});
