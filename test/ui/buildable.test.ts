import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { describe, expect, it } from "vitest";
import { runScript } from "../support/index.js";
import { labelsIn, load, ui } from "./helpers.js";

describe("loadUi", () => {
  it("returns a plain record of new objects, by their id as the file spells it", () => {
    const source = ui(`<object class="GtkBox" id="my-box"><child><object class="GtkLabel" id="__proto__"/></child>
      <child><object class="GtkLabel"/></child></object>`);
    const objects = loadUi(source);
    expect(Object.getPrototypeOf(objects)).toBe(Object.prototype);
    expect(Object.keys(objects)).toEqual(["my-box", "__proto__"]);
    expect(objects["my-box"]).toBeInstanceOf(Gtk.Box);
    expect(loadUi(source)["my-box"]).not.toBe(objects["my-box"]);
  });

  it("takes each spelling of names and values", () => {
    const { a } = load<{ a: Gtk.Label }>(`<object class="GtkLabel" id="a">
      <property name="margin_top">3</property><property name="wrap">True</property>
      <property name="selectable">yes</property><property name="halign">GTK_ALIGN_END</property>
      <property name="valign">3</property><property name="justify">right</property>
      <property name="label"><![CDATA[a < b]]><!-- note --> &amp; c</property></object>`);
    expect([a.marginTop, a.wrap, a.selectable, a.label]).toEqual([3, true, true, "a < b & c"]);
    expect([a.halign, a.valign, a.justify]).toEqual([Gtk.Align.END, Gtk.Align.CENTER, Gtk.Justification.RIGHT]);
  });

  it("builds typed and internal children, layouts, styles and a widget's own tags", () => {
    type Objects = { dialog: Gtk.Dialog; bar: Gtk.HeaderBar; grid: Gtk.Grid; cell: Gtk.Label; list: Gtk.StringList };
    const { dialog, bar, grid, cell, list } = load<Objects>(`
      <object class="GtkStringList" id="list"><items><item>one</item></items></object>
      <object class="GtkDialog" id="dialog">
        <child type="titlebar"><object class="GtkHeaderBar" id="bar"/></child>
        <child internal-child="content_area"><object class="GtkBox">
          <child><object class="GtkGrid" id="grid"><child><object class="GtkLabel" id="cell">
            <layout><property name="column">2</property><property name="row">1</property></layout>
            <style><class name="title"/></style>
            <accessibility><property name="label">Cell</property></accessibility>
          </object></child></object></child>
        </object></child>
      </object>`);
    expect(dialog.getTitlebar()).toBe(bar);
    expect(grid.getParent()).toBe(dialog.getContentArea());
    expect(grid.getChildAt(2, 1)).toBe(cell);
    expect(cell.hasCssClass("title")).toBe(true);
    expect(list.getString(0)).toBe("one");
    dialog.destroy();
  });

  it("returns menus and their sections", () => {
    const { menu, edit } = load<{ menu: Gio.Menu; edit: Gio.Menu }>(`<menu id="menu"><section id="edit">
      <item><attribute name="label">Cut</attribute></item></section></menu>`);
    expect(menu).toBeInstanceOf(Gio.Menu);
    expect(menu.getItemLink(0, "section")).toBe(edit);
  });

  it("follows bind-source, lookups, constants and closures", () => {
    const { entry, box } = load<{ entry: Gtk.Entry; box: Gtk.Box }>(
      `<object class="GtkEntry" id="entry"/>
      <object class="GtkBox" id="box">
        <child><object class="GtkLabel"><property name="label" bind-source="entry" bind-property="text"/></object></child>
        <child><object class="GtkLabel"><binding name="label"><lookup name="text">entry</lookup></binding></object></child>
        <child><object class="GtkLabel"><binding name="label"><closure type="gchararray" function="repeat">
          <lookup name="text">entry</lookup><constant type="gint">2</constant>
        </closure></binding></object></child>
      </object>`,
      { handlers: { repeat: (_label: Gtk.Label, text: string, times: number) => text.repeat(times) } },
    );
    entry.text = "ab";
    expect(labelsIn(box)).toEqual(["ab", "ab", "abab"]);
  });

  it("lets the file refer to the app's objects, and leaves them out of the record", () => {
    const range = new Gtk.Adjustment({ upper: 9 });
    const body = '<object class="GtkScale" id="scale"><property name="adjustment">range</property></object>';
    const objects = load<{ scale: Gtk.Scale }>(body, { objects: { range } });
    expect(objects.scale.adjustment).toBe(range);
    expect(Object.keys(objects)).toEqual(["scale"]);
  });

  it("loads and starts the libraries that a file names", async () => {
    const { xml } = ui(`<object class="AdwHeaderBar" id="bar"/><object class="GtkSourceView" id="view">
      <property name="tab-width">3</property></object><object class="GSimpleActionGroup" id="group"/>`);
    const { stdout, stderr } = await runScript(`
      import { loadUi } from "girder-gtk/ui";
      const { bar, view } = loadUi(${JSON.stringify({ xml })});
      const seen = [bar.getShowEndTitleButtons(), view.getProperty("tab-width")];
      const { default: Adw } = await import("girder-gtk/gi/Adw");
      console.log(...seen, bar instanceof Adw.HeaderBar, Adw.isInitialized());`);
    expect({ stdout, stderr }).toEqual({ stdout: "true 3 true true\n", stderr: "" });
  });
});
