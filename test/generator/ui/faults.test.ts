import { describe, expect, test } from "vitest";
import { loadBindings } from "../../../generator/ui/types/load.js";
import { check, object, property, ui } from "./support.js";

const label = (body: string): string => object("GtkLabel", body, "label");
const template = (body: string): string => `<template class="FooWidget" parent="GtkBox">${body}</template>`;
const factory = (body: string): string =>
  object("GtkBuilderListItemFactory", property("bytes", `<![CDATA[${ui(body)}]]>`));

/** "§" marks the place of the one fault that the text has. */
function expectFault(marked: string, message: RegExp, severity = "error"): void {
  const text = ui(marked);
  const column = text.indexOf("§") + 1;
  expect(check(text.replace("§", "")).faults).toMatchObject([
    { severity, column, message: expect.stringMatching(message) },
  ]);
}

describe.each<[string, [string, RegExp][]]>([
  [
    "classes",
    [
      [object("§GtkLable"), /Unknown class "GtkLable". Did you mean "GtkLabel"\?/],
      [object("§Gtk.Button"), /Did you mean "GtkButton"/],
      [object("§my widget"), /Unknown class/],
      [object("§GtkLayoutManager"), /abstract/],
      [object("§GtkEditable"), /is an interface/],
      [object("§GdkRGBA"), /not an object class/],
      ["§<object/>", /needs the attribute "class"/],
      ['<object §clas="GtkBox"/>', /Did you mean "class"/],
    ],
  ],
  [
    "properties",
    [
      [label(property("§lable", "")), /^GtkLabel has no property "lable". Did you mean "label"\?$/],
      [label(property("§marginTop", "1")), /Did you mean "margin-top"/],
      [label(property("§has-focus", "true")), /GtkLabel.has-focus is read-only/],
      [label(property("halign", "§centre")), /no value "centre".*Did you mean "center"/],
      [label(property("halign", "§middle")), /Use fill, start, end, center/],
      [label(property("halign", "§99")), /no value "99"/],
      [label(property("halign", " §center ")), /Remove the white space/],
      [label(property("wrap", "§ture")), /true or false.*Did you mean "true"/],
      [label(property("margin-top", "§wide")), /must be a number/],
      [label(property("label", "§<b>x</b>")), /takes text.*CDATA/],
      [object("GtkEntry", property("input-hints", "§emoji|spelcheck")), /Did you mean "spellcheck"/],
      [object("GtkListView", property("model", `§${object("GtkStringList")}`)), /Wrap it in a GtkSingleSelection/],
      [label('<property name="label" translatable="§maybe"/>'), /not a boolean/],
    ],
  ],
  [
    "signals",
    [
      [object("GtkButton", '<signal name="§clickd" handler="f"/>'), /no signal "clickd". Did you mean "clicked"/],
      [object("GtkButton", '<signal name="clicked::§x" handler="f"/>'), /Use "clicked"/],
      [label('§<signal name="show"/>'), /needs the attribute "handler"/],
    ],
  ],
  [
    "ids",
    [
      [label("") + object("GtkBox", "", "§label"), /Duplicate id "label".*line 1/],
      [`${label("")}<menu id="§label"/>`, /Duplicate id/],
      [label(property("mnemonic-widget", "§lable")), /No object has the id "lable". Did you mean "label"/],
      [label('<property name="label" bind-source="§app"/>'), /girder-external: app/],
      [label('<signal name="show" handler="f" object="§none"/>'), /No object has the id/],
      [label('<accessibility><relation name="labelled-by">§none</relation></accessibility>'), /No object/],
      [object("GtkSizeGroup", '<widgets><widget name="§none"/></widgets>'), /No object/],
      [label("") + factory(object("GtkLabel", property("mnemonic-widget", "§label"))), /cannot see the ids/],
      [object("GtkWidgetPaintable", property("widget", "§menu")) + '<menu id="menu"/>', /takes a GtkWidget/],
      [object("GtkTreeModelFilter", property("child-model", "§m")) + object("GtkListStore", "", "m"), /Move it up/],
    ],
  ],
  [
    "bindings",
    [
      [label('<property name="label" bind-source="label" bind-property="§nmae"/>'), /Did you mean "name"/],
      [
        label('<property name="name" bind-source="label" bind-property="label" bind-flags="§sync"/>'),
        /Did you mean "sync-create"/,
      ],
      [label('<binding name="label"><lookup name="§nmae">label</lookup></binding>'), /Did you mean "name"/],
      [label('<binding name="§css-name"><lookup name="name">label</lookup></binding>'), /construct-only/],
      [label('<binding name="label">§<lookup name="name"/></binding>'), /needs a type/],
      [label('<binding name="label"><closure type="§string" function="f"/></binding>'), /"gchararray"/],
      [label('§<binding name="label"/>'), /needs an expression/],
      [label(property("label", '§<lookup name="name">label</lookup>')), /use <binding name="label">/],
    ],
  ],
  [
    "structure",
    [
      [label('§<propety name="label"/>'), /Did you mean "property"/],
      [label("§<items/>"), /It is for a GtkStringList or GtkComboBoxText/],
      [label("<style>§<clas/></style>"), /Did you mean "class"/],
      [object("GtkBox", `§${label("")}`), /inside <child> or <property>/],
      [object("GtkAdjustment", `§<child>${label("")}</child>`), /takes no <child>/],
      [label(property("wrap", `§${object("GtkBox")}`)), /takes a gboolean, not an object/],
      [object("GtkListStore", "§<data/>"), /needs <columns>/],
      [
        object("GtkListStore", '<columns><column type="gint"/></columns><data><row><col id="§1"/></row></data>'),
        /0 to 0/,
      ],
      ["<menu><item>§Open</item></menu>", /Use <attribute name="label">/],
      [`§${object("GtkBuilderListItemFactory")}`, /without the property "bytes" or "resource"/],
      [object("GtkDialog", '<child internal-child="§content-area"/>'), /Did you mean "content_area"/],
      [label('<attributes><attribute name="§wieght" value="bold"/></attributes>'), /Did you mean "weight"/],
      ["<menu>§<attribute/></menu>", /cannot stand in <menu>/],
      ['<requires lib="gtk" version="§4.999"/>', /requires GTK 4.999/],
      [factory(object("GtkLabel", property("§lable", ""))), /Did you mean "label"/],
      [factory("<object>§</child>"), /does not match/],
    ],
  ],
  [
    "templates",
    [
      [template(`<child>${object("§FooWidget")}</child>`), /contains itself/],
      [template(property("§spacng", "1")), /Did you mean "spacing"/],
      [template(property("orientation", "§up")), /Use horizontal or vertical/],
      [`${template("")}§<template class="Bar"/>`, /one <template>/],
      ['<template class="Foo" parent="§GtkBxo"/>', /Did you mean "GtkBox"/],
      ['<template class="GtkLabel" parent="§GtkBox"/>', /GtkLabel extends GtkWidget/],
    ],
  ],
  [
    "GTK 2 and 3",
    [
      [object("§GtkHBox"), /Use GtkBox with orientation "horizontal"/],
      [object("§GtkRadioButton"), /GtkCheckButton/],
      [label(property("§margin_left", "1")), /Use "margin-start"/],
      [template(property("§margin-right", "1")), /Use "margin-end"/],
      [object("GtkImage", property("§stock", "gtk-open")), /"icon-name" with "document-open"/],
      [object("GtkButton", property("label", "gtk-ok") + property("§use_stock", "True")), /Stock items are gone/],
      [object("GtkWindow", '<signal name="§delete-event" handler="f"/>'), /"close-request"/],
      [
        object("GtkBox", `<child>${label("")}§<packing>${property("expand", "1")}</packing></child>`),
        /<layout>.*hexpand/,
      ],
      [object("GtkGrid", `<child>${label(`<layout>${property("§left-attach", "1")}</layout>`)}</child>`), /"column"/],
      [label('§<accelerator key="q" signal="show"/>'), /GtkShortcutController/],
      [label('<accessibility>§<relation type="labelled-by" target="a"/></accessibility>'), /name="labelled-by">a</],
      [label('<accessibility>§<action action_name="click"/></accessibility>'), /ATK.*<property name="label">/],
      [label(`§<child internal-child="accessible">${object("AtkObject")}</child>`), /ATK.*<accessibility>/],
    ],
  ],
])("%s", (_, cases) => {
  test.each(cases)("%s", (marked, message) => expectFault(marked, message));
});

test.each(["ShopMapView", "AppWindow", "MyButton", "FooBox", "GtkGizmo"])("%s may be defined elsewhere", (name) => {
  const body = `${property("anything", "1")}<signal name="any" handler="f"/><own-tag/>`;
  expectFault(object(`§${name}`, body), /Unknown class.*(defined elsewhere|not in GTK)/, "warning");
  expect(check(ui(object(name)), { strict: true }).faults).toMatchObject([{ severity: "error" }]);
});

test("a number that a later version of an enum may have is only a warning", () => {
  expectFault(object("GtkBox", property("orientation", "§2")), /no value 2 in this version/, "warning");
});

test.each([
  [label('<signal name="notify::§lable" handler="f"/>'), /never emitted.*Did you mean "label"/],
  [label('<signal name="notify::§margin_top" handler="f"/>'), /never emitted.*Did you mean "margin-top"/],
  [object("GtkHeaderBar", `<child type="§strat">${label("")}</child>`), /Did you mean "start"/],
  [template(property("§css-name", "foo")), /construct-only/],
])("warns of what GTK loads to no effect: %s", (marked, message) => expectFault(marked, message, "warning"));

test("reports all faults at once, in the order of the file", () => {
  const lines = [label(property("mnemonic-widget", "x")), object("GtkVBox"), label(property("lable", ""))];
  expect(check(ui(lines.join("\n"))).faults.map(({ line }) => line)).toEqual([1, 2, 3, 3]);
});

test("places a fault in a list item template that is written with entities", () => {
  const inner = ui(`\n${label(property("lable", ""))}`).replaceAll("<", "&lt;");
  const { faults } = check(ui(object("GtkBuilderListItemFactory", property("bytes", inner))));
  expect(faults).toMatchObject([{ line: 2, column: inner.split("\n")[1]!.indexOf("lable") + 1 }]);
});

test("stops after 500 errors", () => {
  const { faults } = check(ui(object("GtkHBox").repeat(50_000)));
  expect(faults).toHaveLength(501);
  expect(faults.at(-1)?.message).toMatch(/stops here/);
});

test("what GTK takes without a word does not stop a load", () => {
  const text = ui('<requires lib="gtk+" version="3.24"/><menu id="a"/><menu id="a"/>');
  expect(check(text, { loading: true }).faults.map(({ severity }) => severity)).toEqual(["warning", "warning"]);
});

test("a target refuses all that is newer", async () => {
  const old = await loadBindings({ cwd: ".", girDirs: [], targets: ["Gtk=4.6", "Adw=1.0"] });
  const body = [
    '<requires lib="gtk" version="4.8"/>',
    object("GtkInscription"),
    object("GtkPicture", property("content-fit", "cover")),
    object("AdwEntryRow"),
    label(property("natural-wrap-mode", "word")),
  ];
  expect(check(ui(body.join("\n"))).faults).toEqual([]);
  expect(check(ui(body.join("\n")), {}, old).faults.map(({ message }) => message)).toEqual([
    expect.stringContaining("requires GTK 4.8, which is newer than GTK 4.6"),
    expect.stringContaining("GtkInscription needs Gtk 4.8, and the target is 4.6"),
    expect.stringContaining("GtkPicture.content-fit needs Gtk 4.8"),
    expect.stringContaining("AdwEntryRow needs Adw 1.2"),
  ]);
});

test("the properties of a class that GTK 4 lacks are checked too", () => {
  const { faults } = check(ui(object("GtkHBox", property("margin-left", "3") + property("spacing", "2"))));
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringContaining("Use GtkBox"),
    expect.stringContaining('Use "margin-start"'),
  ]);
});
