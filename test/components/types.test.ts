// Run here, and compiled by test/package/declarations.test.ts.
import {
  Button,
  DataWrapper,
  ListWrapper,
  Window,
  button,
  dropdown,
  headerBar,
  menuButton,
  menuItem,
  textField,
  checkBox,
  component,
  defineComponent,
  format,
  grid,
  label,
  property,
  row,
  slider,
  type Container,
  type ReadonlyDataWrapper,
} from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { expect, expectTypeOf, test } from "vitest";

class Meter extends subclass(Gtk.Box, { name: "TestMeter", properties: { fillLevel: { type: "double" } } }) {}
class Spinner extends defineComponent(() => Gtk.Spinner, { busy: "spinning" }) {}

test("properties are read back as typed wrappers", () => {
  const go = button({ label: format`${DataWrapper.of(1)}`, halign: "center", valign: Gtk.Align.END });
  expectTypeOf(go.label).toEqualTypeOf<DataWrapper<string>>();
  expectTypeOf(go.opacity).toEqualTypeOf<DataWrapper<number>>();
  expectTypeOf(go.gtk).toEqualTypeOf<Gtk.Button>();
  expectTypeOf(go.getParent()).toEqualTypeOf<Container | null>();
  expectTypeOf(go.asWidget().cast(Button)).toEqualTypeOf<Button | null>();
  go.addMouseMotionHandler((self) => expectTypeOf(self.label).toEqualTypeOf<DataWrapper<string>>());
  expectTypeOf(checkBox().checked).toEqualTypeOf<DataWrapper<boolean>>();
  expectTypeOf(component(Adw.Avatar, { size: 3 }).showInitials).toEqualTypeOf<DataWrapper<boolean>>();
  expectTypeOf(component(Meter, { fillLevel: 1 }).fillLevel).toEqualTypeOf<DataWrapper<number>>();
  expectTypeOf(property(go.gtk, "margin-top")).toEqualTypeOf<DataWrapper<number>>();
  expectTypeOf(property(go.gtk, "has-focus")).toEqualTypeOf<ReadonlyDataWrapper<boolean>>();
  expect(new Spinner({ busy: true }).busy.get()).toBe(true);
});

export function wrongUses(): void {
  // @ts-expect-error: no such property
  button({ lable: "x" });
  // @ts-expect-error: a label is text
  button({ label: 3 });
  // @ts-expect-error: a wrapper of the wrong type
  slider({ value: DataWrapper.of("3") });
  // @ts-expect-error: no such nick
  label({ halign: "middle" });
  // @ts-expect-error: a name cannot be bound
  label({ name: DataWrapper.of("x") });
  // @ts-expect-error: only buttons are clicked
  label().addClickHandler(() => {});
  // @ts-expect-error: a property is a wrapper, not a value
  button().label = "x";
  // @ts-expect-error: no such track
  grid({ columns: ["1em"] });
  // @ts-expect-error: a child is a widget
  row({}, [new Gtk.Adjustment()]);
  // @ts-expect-error: no such property
  component(Adw.Avatar, { sise: 3 });
  // @ts-expect-error: the wrong type
  component(Meter, { fillLevel: "full" });
  // @ts-expect-error: no such signal
  component(Gtk.Switch, { on: { flipped: () => {} } });
  // @ts-expect-error: the handler gets a boolean
  component(Gtk.Switch, { on: { "state-set": (state: string) => state === "" } });
  // @ts-expect-error: construct-only, and this widget exists
  component(new Gtk.Box(), { cssName: "x" });
  // @ts-expect-error: no widget
  component(GObject.Object);
  // @ts-expect-error: no such property
  property(new Gtk.Label(), "lable");
  // @ts-expect-error: read-only
  property(new Gtk.Label(), "has-focus").set(true);
  // @ts-expect-error: the widget has no such property
  defineComponent(() => Gtk.Spinner, { busy: "spining" });
}

export function firstLines(): void {
  // A handler may name the window that it is being put in.
  const window = new Window({
    headerBar: headerBar({
      start: button({ label: "Close", onClick: () => window.close() }),
      end: [textField({ onSubmit: () => window.close() }), menuButton([menuItem("Quit", () => window.close())])],
    }),
  });
  expectTypeOf(window).toEqualTypeOf<Window>();
  const texts = ListWrapper.of([1, "a"]).filter((item) => typeof item === "string");
  expectTypeOf(texts.toArray()).toEqualTypeOf<string[]>();
  // @ts-expect-error: a derived list is read-only
  texts.append("b");
  dropdown({ values: [] }).values.set(["late"]);
  expectTypeOf(DataWrapper.of(1).toJSON()).toEqualTypeOf<number>();
  // @ts-expect-error: not of the values' type
  dropdown({ values: [1, 2], selectedValue: "1" });
}
