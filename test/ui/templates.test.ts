import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, it, vi } from "vitest";
import { runScript } from "../support/index.js";
import * as helpers from "./helpers.js";

const { buttonsIn, childrenOf, collectGarbage, ITEM_BUTTON, labelsIn, listView, load, survivors, ui } = helpers;

const FOO = ui(`
  <object class="GtkAdjustment" id="before"/>
  <template class="FooWidget" parent="GtkBox">
    <property name="orientation">GTK_ORIENTATION_HORIZONTAL</property>
    <property name="spacing">4</property>
    <signal name="notify::greeting" handler="on_greeting"/>
    <child><object class="GtkButton" id="hello_button">
      <property name="label" bind-source="FooWidget" bind-property="greeting" bind-flags="sync-create"/>
      <signal name="clicked" handler="on_hello_clicked"/>
      <signal name="activate" handler="on_hello_clicked" object="FooWidget" swapped="no"/>
    </object></child>
    <child><object class="GtkButton" id="goodbye_button">
      <binding name="label"><closure type="gchararray" function="farewell">
        <lookup name="greeting">FooWidget</lookup></closure></binding>
      <signal name="clicked" handler="on_swapped" swapped="yes"/>
    </object></child>
  </template>
  <object class="GtkAdjustment" id="after"><signal name="changed" handler="on_greeting"/></object>`);

class FooWidget extends subclass(Gtk.Box, {
  template: FOO,
  properties: { greeting: { type: "string", default: "Hello" } },
}) {
  readonly hello = this.ui["hello_button"] as Gtk.Button;
  readonly goodbye = this.ui["goodbye_button"] as Gtk.Button;
  readonly #calls: unknown[][] = [];

  get calls(): unknown[][] {
    return this.#calls;
  }
  on_hello_clicked(...args: unknown[]): void {
    this.#calls.push(args);
  }
  on_swapped(...args: unknown[]): void {
    this.#calls.push(args);
  }
  on_greeting(): void {
    this.#calls.push([this.greeting]);
  }
  farewell(_self: FooWidget, greeting: string): string {
    return `${greeting} and bye from ${Object.keys(this.ui).length}`;
  }
}
register(FooWidget);

describe("a template", () => {
  it("is set on the GType, and fills this.ui before the fields", () => {
    const foo = new FooWidget();
    expect([foo.spacing, foo.orientation]).toEqual([4, Gtk.Orientation.HORIZONTAL]);
    expect(childrenOf(foo)).toEqual([foo.hello, foo.goodbye]);
    expect(Object.keys(foo.ui)).toEqual(["before", "hello_button", "goodbye_button", "after"]);
    expect(foo.getTemplateChild(GObject.typeFromName("FooWidget"), "hello_button")).toBe(foo.hello);
    expect(labelsIn(foo)).toEqual(["Hello", "Hello and bye from 4"]);
  });

  it("gives each instance objects and handlers of its own", () => {
    const [one, two] = [new FooWidget(), new FooWidget()];
    expect(one.ui["before"]).not.toBe(two.ui["before"]);
    one.hello.emit("clicked");
    one.goodbye.emit("clicked");
    expect(one.calls.map((args) => args.map((arg) => [one, one.hello, one.goodbye].indexOf(arg as never)))).toEqual([
      [1],
      [0, 2],
    ]);
    expect(two.calls).toEqual([]);
  });

  it("calls no handler before the instance has its fields", () => {
    const foo = new FooWidget({ greeting: "Hi" });
    expect([foo.hello.label, foo.calls]).toEqual(["Hi", []]);
    foo.greeting = "Ho";
    expect(foo.calls).toEqual([["Ho"]]);
  });

  it("makes a full instance for another file, which sets and binds its properties", () => {
    const { set, bound, entry } = load<{ set: FooWidget; bound: FooWidget; entry: Gtk.Entry }>(`
      <object class="GtkEntry" id="entry"/>
      <object class="FooWidget" id="set"><property name="greeting">Hi</property></object>
      <object class="FooWidget" id="bound"><property name="greeting" bind-source="entry" bind-property="text"/></object>`);
    entry.text = "Hey";
    expect(set).toBeInstanceOf(FooWidget);
    expect([set.hello.label, bound.hello.label]).toEqual(["Hi", "Hey"]);
    expect(bound.calls.at(-1)).toEqual(["Hey"]);
  });

  it("may name a class that is registered later, and leave out its parent", () => {
    const template = ui('<template class="Outer"><child><object class="Inner" id="inner"/></child></template>');
    class Outer extends subclass(Gtk.Box, { template }) {}
    register(Outer);
    class Inner extends subclass(FooWidget, { name: "Inner" }) {}
    register(Inner);
    expect((new Outer().ui["inner"] as Inner).hello.label).toBe("Hello");
  });

  it("is inherited, extended and overridden by a subclass", () => {
    const template = ui(`<template class="BarWidget" parent="FooWidget"><property name="spacing">9</property>
      <child><object class="GtkButton" id="extra"><signal name="clicked" handler="on_swapped"/></object></child></template>`);
    class BarWidget extends subclass(FooWidget, { template }) {
      override on_hello_clicked(): void {
        this.calls.push(["overridden"]);
      }
    }
    const bar = new BarWidget();
    expect(childrenOf(bar)).toEqual([bar.hello, bar.goodbye, bar.ui["extra"]]);
    for (const button of [bar.hello, bar.ui["extra"] as Gtk.Button]) button.emit("clicked");
    expect([bar.spacing, bar.calls.length, bar.calls[0]]).toEqual([9, 2, ["overridden"]]);
    expect(new FooWidget().ui["extra"]).toBeUndefined();
  });

  it("gives a list item template the methods of its own instance", async () => {
    const template = ui(
      `<template class="Shouter" parent="GtkWindow"><child>${listView(ITEM_BUTTON)}</child></template>`,
    );
    class Shouter extends subclass(Gtk.Window, { template }) {
      shout(_item: Gtk.ListItem, text: string): string {
        return text.toUpperCase();
      }
      on_item_clicked(item: Gtk.ListItem): void {
        this.title = `Item ${item.position}`;
      }
    }
    const windows = [new Shouter(), new Shouter()];
    await collectGarbage();
    windows.forEach((window, index) => {
      window.present();
      buttonsIn(window.ui["view"] as Gtk.Widget)[index]!.emit("clicked");
    });
    expect(windows.map(({ title }) => title)).toEqual(["Item 0", "Item 1"]);
    expect(labelsIn(windows[0]!.ui["view"] as Gtk.Widget)).toEqual(["A", "B"]);
    for (const window of windows) window.destroy();
  });

  it("frees its instances with their children and their own windows", async () => {
    const template = ui(`<object class="GtkWindow" id="popup"/><template class="Plain" parent="GtkWidget">
      <property name="layout-manager"><object class="GtkBinLayout"/></property>
      <child><object class="FooWidget" id="foo"><signal name="notify" handler="noted"/></object></child></template>`);
    class Plain extends subclass(Gtk.Widget, { template }) {
      noted(): void {}
    }
    const before = helpers.windowCount();
    const references = Array.from({ length: 20 }, () => new Plain()).flatMap((plain) =>
      [plain, plain.ui["foo"]!, (plain.ui["foo"] as FooWidget).hello].map((object) => new WeakRef(object)),
    );
    await vi.waitFor(async () => {
      await collectGarbage();
      expect([survivors(references), helpers.windowCount()]).toEqual([0, before]);
    }, 20_000);
  });

  it("works for an app that does not import girder-gtk/ui", async () => {
    const template = ui(
      '<template class="Bar" parent="GtkBox"><child><object class="AdwBin" id="bin"/></child></template>',
    );
    const { stdout, stderr } = await runScript(`
      import Gtk from "girder-gtk/gi/Gtk";
      import { subclass } from "girder-gtk/object";
      class Bar extends subclass(Gtk.Box, { template: ${JSON.stringify(template)} }) {}
      console.log(new Bar().ui.bin.getChild());`);
    expect({ stdout, stderr }).toEqual({ stdout: "null\n", stderr: "" });
  });
});
