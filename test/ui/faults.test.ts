import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { describe, expect, it } from "vitest";
import { noDisplay, runScript } from "../support/index.js";
import { companionOf, faultOf, listView, load, ui, windowCount } from "./helpers.js";

const object = (type: string, inside = ""): string => `<object class="${type}">${inside}</object>`;
const property = (name: string, text: string): string => `<property name="${name}">${text}</property>`;

const FAULTS: [what: string, body: string, message: RegExp][] = [
  ["an unknown class", object("GtkLabl"), /Unknown class "GtkLabl"\. Did you mean "GtkLabel"\?/],
  ["a class that is not registered", object("MyOwnThing"), /"MyOwnThing".*register\(\)/],
  ["a class that the library lacks", object("AdwFutureThing"), /"AdwFutureThing".*libadwaita 1\.\d+/],
  ["a GTK 3 class", object("GtkHBox"), /GtkHBox is not in GTK 4.*GtkBox/],
  ["an abstract class", object("GtkWidget"), /GtkWidget is abstract/],
  ["an interface", object("GtkOrientable"), /GtkOrientable is an interface/],
  ["an enum as a class", object("GtkAlign"), /GtkAlign is not an object class/],
  ["an unknown property", object("GtkLabel", property("lable", "")), /no property "lable"\. Did you mean "label"\?/],
  ["a read-only property", object("GtkLabel", property("scale-factor", "2")), /scale-factor is read-only/],
  ["an unknown enum value", object("GtkLabel", property("halign", "centre")), /Did you mean "center"\?/],
  ["a number out of range", object("GtkLabel", property("margin-top", "-4")), /between 0 and 32767, got -4/],
  ["a colour that is none", object("GtkTextTag", property("foreground-rgba", "bleu")), /RGBA color 'bleu'/],
  ["a reference to no id", object("GtkLabel", property("mnemonic-widget", "gone")), /No object has the id "gone"/],
  ["an unknown signal", object("GtkButton", '<signal name="clickd" handler="f"/>'), /Did you mean "clicked"\?/],
  ["a signal's missing object", object("GtkButton", '<signal name="clicked" handler="f" object="x"/>'), /id "x"/],
  [
    "an unknown internal child",
    object("GtkDialog", `<child internal-child="vault">${object("GtkBox")}</child>`),
    /internal child.*vault/,
  ],
];

describe.each([
  ["text", (xml: string) => ({ xml }), "<xml>"],
  ["a companion", companionOf, "/app/a.ui"],
])("a fault in %s", (_, sourceOf, file) => {
  it.each(FAULTS)("is a UiError that leaves no window behind: %s", (_, body, message) => {
    const before = windowCount();
    const source = sourceOf(ui(`${object("GtkWindow")}\n${body}`).xml);
    const error = faultOf(() => loadUi(source as { xml: string }, { handlers: { f() {} } }));
    expect(error.message).toMatch(message);
    expect([error.file, error.line]).toEqual([file, 3]);
    expect(error.message.startsWith(`${file}:3:${error.column}: `)).toBe(true);
    expect(windowCount()).toBe(before);
  });
});

describe("loadUi", () => {
  it.each([
    ["", /The file is empty/],
    ['<interface><object class="GtkLabel">', /cut off/],
    ["<html/>", /must be <interface>/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><interface/>', /Entity definitions are refused/],
    [ui(object("GtkAdjustment", `<child>${object("GtkLabel")}</child>`)).xml, /takes no <child>/],
    [ui('<template class="MyBox" parent="GtkBox"/>').xml, /template of MyBox.*subclass\(\)/],
    [ui(listView(object("GtkLabel", property("lable", "")))).xml, /no property "lable"/],
  ])("refuses %j", (xml, message) => {
    expect(faultOf(() => loadUi({ xml })).message).toMatch(message);
  });

  it("reports all faults at once", () => {
    const error = faultOf(() => load(`${object("GtkLabl")}\n${object("GtkLabel", property("lable", ""))}`));
    expect(error.faults.map(({ line }) => line)).toEqual([2, 3]);
  });

  it("keeps the lines of a file whose signals it has taken out", () => {
    const signal = object("GtkButton", '<signal\nname="clicked"\nhandler="f"/>');
    const body = `${signal}\n${object("GtkLabel", '<attributes><attribute name="wait" value="1"/></attributes>')}`;
    expect(faultOf(() => load(body, { handlers: { f() {} } })).line).toBe(5);
  });

  it("leaves the app's own window alone when it fails", () => {
    const main = new Gtk.Window();
    const before = windowCount();
    faultOf(() => load(object("GtkTextTag", property("foreground-rgba", "bleu")), { objects: { main } }));
    expect(windowCount()).toBe(before);
    main.destroy();
  });

  it("refuses wrong options", () => {
    const source = ui('<object class="GtkLabel" id="a"/>');
    expect(() => loadUi(source, { handler: {} } as never)).toThrow(/no option "handler"/);
    expect(() => loadUi(source, { objects: { b: {} as never } })).toThrow(/objects\.b must be a GObject/);
    expect(faultOf(() => loadUi(source, { objects: { a: new Gtk.Label() } })).message).toMatch(/Duplicate id "a"/);
  });

  it("throws where there is no display", async () => {
    const script = `import { loadUi } from "girder-gtk/ui"; loadUi(${JSON.stringify(ui(object("GtkLabel")))});`;
    const { status, stderr } = await runScript(script, { env: noDisplay });
    expect(status).toBe(1);
    expect(stderr).toMatch(/display/);
  });
});
