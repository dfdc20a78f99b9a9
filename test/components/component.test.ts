import { Button, DataWrapper, Label, Widget, button, column, component, label, row } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, test, vi } from "vitest";
import { runScript } from "../support/index.js";
import { reported } from "./support.js";

describe("every component", () => {
  test("has the properties of Gtk.Widget, and enabled", () => {
    const one = button({ hexpand: true, tooltipText: "<b>tip</b>", enabled: false, cssClasses: ["pill"] });
    expect([one.gtk.hexpand, one.gtk.sensitive, one.sensitive.get()]).toEqual([true, false, false]);
    expect([one.gtk.tooltipText, one.gtk.hasCssClass("pill")]).toEqual(["<b>tip</b>", true]);
    one.enabled.set(true);
    expect(one.sensitive.get()).toBe(true);
    expect(one.marginTop).toBe(one.marginTop);
    expect(() => Object.assign(one, { label: "x" })).toThrow(/Use .label.set/);
  });

  test("keeps user data, opacity and a name", () => {
    const one = label({ name: "first" });
    const opacity = DataWrapper.of(0.2);
    expect([one.getUserdata(), one.getName(), label().getName()]).toEqual([null, "first", null]);
    one.setUserdata(7).setName("second").bindOpacity(opacity).setOpacity(0.4);
    expect([one.getUserdata(), one.getName(), one.gtk.name, opacity.get()]).toEqual([7, "second", "second", 0.4]);
    expect(() => label({ name: DataWrapper.of("x") as never })).toThrow(/cannot be bound/);
  });

  test("names an unknown property", () => {
    expect(() => button({ lable: "x" } as never)).toThrow('Button has no property "lable". Did you mean "label"?');
    expect(() => button(3 as never)).toThrow(/must be an object/);
  });

  test("has one Widget", () => {
    const one = button();
    expect(one.getWidget()).toBeNull();
    const widget = one.asWidget();
    expect(widget).toBeInstanceOf(Widget);
    expect([one.getWidget(), widget.is(Button), widget.is(Label), widget.cast(Label)]).toEqual([
      widget,
      true,
      false,
      null,
    ]);
    expect(widget.as(Button)).toBe(one);
    expect(() => widget.as(Label)).toThrow("The component is a Button, not a Label");
    expect(() => widget.is(button as never)).toThrow(/class of component/);
    expect(() => one.asWidget()).toThrow(expect.objectContaining({ code: "ComponentAlreadyHasWidget" }));

    const added = label();
    expect(row({}, [widget, added]).children).toHaveLength(2);
    expect(added.getWidget()?.as(Label)).toBe(added);
  });

  test("calls every handler in order, though one throws or rejects", async () => {
    const errors = reported();
    const calls: unknown[] = [];
    const one = button({ onClick: (self) => calls.push(self === one) });
    one.addClickHandler(() => Promise.reject(new Error("late")));
    one.addClickHandler(() => {
      removeNext();
      throw new Error("early");
    });
    const removeNext = one.addClickHandler(() => calls.push("removed"));
    one.addClickHandler(() => calls.push("last"));
    one.gtk.emit("clicked");
    await Promise.resolve();
    expect([calls, errors]).toEqual([
      [true, "last"],
      ["early", "late"],
    ]);
  });

  test("is unusable after deinit, and leaves its parent and its wrappers", () => {
    const [text, onClick, onDeinit] = [DataWrapper.of("a"), vi.fn(), vi.fn()];
    const one = button({ label: text, onClick });
    const parent = column({}, [one]);
    const wrapper = one.label;
    one.addDeinitHandler(onDeinit);
    one.deinit();
    one.deinit();
    text.set("b");
    one.gtk.emit("clicked");
    expect([one.gtk.label, parent.children, one.getParent(), one.gtk.getParent()]).toEqual(["a", [], null, null]);
    expect([onClick.mock.calls.length, onDeinit.mock.calls.length]).toEqual([0, 1]);
    const uses = [() => one.label, () => wrapper.set("c"), () => one.addClickHandler(onClick), () => parent.add(one)];
    for (const use of [...uses, () => one.setOpacity(1), () => one.getWidth()]) expect(use).toThrow(/after deinit/);
  });

  test("refuses a wrong accelerator", () => {
    for (const keys of ["", "Ctrl+S", "<Contrl>s", "<Control>", "<Control>nokey"]) {
      expect(() => label().addAccelerator(keys, () => {})).toThrow(/is not an accelerator/);
    }
  });
});

describe("component()", () => {
  test("makes any class of widget a component", () => {
    const [active, states] = [DataWrapper.of(false), [] as boolean[]];
    const toggle = component(Gtk.Switch, { active, on: { "state-set": (state) => states.push(state) < 0 } });
    toggle.gtk.active = true;
    expect([active.get(), toggle.active.get(), states]).toEqual([true, true, [true]]);

    const avatar = component(Adw.Avatar, { size: 48, text: DataWrapper.of("Ada"), halign: "start" });
    avatar.size.set(32);
    expect([avatar.gtk.size, avatar.gtk.text, avatar.gtk.halign]).toEqual([32, "Ada", Gtk.Align.START]);
  });

  test("takes an existing widget, and construct-only properties of a new one", () => {
    const widget = new Gtk.ProgressBar();
    expect(component(widget, { fraction: 0.5 }).gtk).toBe(widget);
    expect(widget.fraction).toBe(0.5);
    expect(component(Gtk.Box, { cssName: "card" }).gtk.cssName).toBe("card");
    expect(() => component(Gtk.Box, { cssName: DataWrapper.of("x") as never })).toThrow(/cannot be set or bound/);
  });

  test("takes an app's own template class", () => {
    const xml = '<interface><template class="TestBadge" parent="GtkBox"/></interface>';
    class Badge extends subclass(Gtk.Box, { template: { xml }, properties: { unreadCount: { type: "int" } } }) {}
    register(Badge);
    const unreadCount = DataWrapper.of(2);
    const badge = component(Badge, { unreadCount });
    badge.gtk.unreadCount++;
    expect([unreadCount.get(), badge.unreadCount.get()]).toEqual([3, 3]);
  });

  test("holds components, which are found by name and deinited with it", () => {
    const inner = label({ name: "inner" });
    const outer = column({}, [component(Gtk.Frame, { child: inner })]);
    expect(outer.get("inner")).toBe(inner);
    outer.deinit();
    expect(inner.isDeinited).toBe(true);
  });

  test("refuses what is no widget, and unknown properties and signals", () => {
    expect(() => component(Gtk.Adjustment as never)).toThrow(/expected a GTK widget/);
    expect(() => component(Gtk.Switch, { activ: true } as never)).toThrow(/Did you mean "active"/);
    expect(() => component(Gtk.Switch, { on: { flipped: () => {} } } as never)).toThrow(/flipped/);
  });
});

test("importing the components needs no display, and never loads libadwaita", async () => {
  const { stdout, stderr } = await runScript(
    `import { readFileSync } from "node:fs";
     import { label } from "girder-gtk";
     try { label(); } catch (error) { console.log(error.message); }
     console.log(readFileSync("/proc/self/maps", "utf8").includes("libadwaita"));`,
    { env: { DISPLAY: undefined, WAYLAND_DISPLAY: undefined } },
  );
  expect(stdout + stderr).toMatch(/display[^]*\nfalse\n/i);
});
