// An action that resolves `true` has happened to the widget that it names, and roles are the same on every GTK.
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { useOwnDisplay } from "../components/real-input.js";
import { box, show } from "./support.js";

useOwnDisplay();

/** The classes of libadwaita 1.4 and later, which the bindings may lack. */
const newer: Record<string, any> = Adw;
const hasDialogs = Adw.MINOR_VERSION >= 6;

function recording(clicked: string[], label: string, props: Gtk.Button.ConstructorProps = {}): Gtk.Button {
  return new Gtk.Button({ label, ...props }).on("clicked", () => void clicked.push(label));
}

test("a covered widget gets no click, and neither does its cover", async () => {
  const clicked: string[] = [];
  const [behind, front] = [recording(clicked, "behind"), recording(clicked, "front")];
  const overlay = new Gtk.Overlay({ child: behind });
  overlay.addOverlay(front);
  const screen = await show(overlay, { width: 300, height: 300 });
  const outcomes = [screen.click, screen.hover].map((action) => () => action(behind));
  for (const action of [...outcomes, () => screen.click(screen.getByText("behind"))])
    expect(await action()).toBe(false);
  expect(clicked).toEqual([]);

  front.halign = front.valign = Gtk.Align.CENTER;
  expect([await screen.click(behind), await screen.click(behind, { x: 140, y: 140 })]).toEqual([true, false]);
  expect(clicked).toEqual(["behind"]);
});

test("a button that lets the pointer through is not clicked, and a row's title is", async () => {
  const clicked: string[] = [];
  const ghost = recording(clicked, "ghost", { canTarget: false });
  const [list, row] = [new Gtk.ListBox(), new Adw.EntryRow({ title: "Name" })];
  list.append(row);
  const screen = await show(box(new Gtk.Entry(), ghost, list));
  expect([await screen.click(ghost), await screen.click(screen.getByText("Name")), clicked]).toEqual([false, true, []]);
  expect(screen.window.getFocus()?.isAncestor(row)).toBe(true);
});

test.runIf(hasDialogs)("nothing reaches what is behind one of libadwaita's dialogs", async () => {
  const clicked: string[] = [];
  const [behind, entry] = [recording(clicked, "behind", { vexpand: true }), new Gtk.Entry()];
  const screen = await show(new Adw.Window({ content: box(behind, entry) }), { width: 600, height: 600 });
  new newer.Dialog({ child: recording(clicked, "front") }).present(behind);
  expect([await screen.click(behind), await screen.type(entry, "x"), entry.text]).toEqual([false, false, ""]);
  expect([await screen.click(await screen.findByText("front")), clicked]).toEqual([true, ["front"]]);
  await screen.press("Escape");
  await screen.waitFor(() => screen.click(behind));
  expect(clicked).toEqual(["front", "behind"]);
});

test("every scroll counts, and goes to the view under the pointer", async () => {
  const lines = () => Array.from({ length: 100 }, (_, index) => new Gtk.Label({ label: `Line ${index}` }));
  const inner = new Gtk.ScrolledWindow({ child: box(...lines()), heightRequest: 100 });
  const [first, ...rest] = lines();
  const outer = new Gtk.ScrolledWindow({ child: box(first!, ...rest.splice(0, 5), inner, ...rest) });
  const screen = await show(outer, { width: 300, height: 300 });
  await screen.scroll(first!, { dy: 1 });
  const step = outer.vadjustment.value;
  expect(step).toBeGreaterThan(0);
  await screen.scroll(inner, { dy: 2 });
  expect([inner.vadjustment.value > 0, outer.vadjustment.value]).toEqual([true, step]);
});

test("libadwaita's rows have the role of what they hold, and their title as its name", async () => {
  const group = new Adw.PreferencesGroup();
  const rows = {
    textbox: new Adw.EntryRow({ title: "_Name", useUnderline: true }),
    combobox: new Adw.ComboRow({ title: "Name", model: Gtk.StringList.new(["a"]) }),
    ...(hasDialogs && {
      switch: new newer.SwitchRow({ title: "Name", subtitle: "More", active: true }),
      spinbutton: new newer.SpinRow({ title: "Name", adjustment: new Gtk.Adjustment({ upper: 99 }) }),
      button: new newer.ButtonRow({ title: "Name" }),
    }),
  };
  for (const row of Object.values(rows)) group.add(row);
  const screen = await show(group);
  for (const [role, row] of Object.entries(rows))
    expect(screen.getByRole(role as "button", { name: "Name" })).toBe(row);
  await screen.type(screen.getByRole("textbox"), "typed");
  expect(rows.textbox.text).toBe("typed");
  if (!hasDialogs) return;
  await screen.click(screen.getByRole("switch", { checked: true }));
  await screen.clear(screen.getByRole("spinbutton"));
  await screen.type(screen.getByRole("spinbutton"), "42\n");
  expect([rows.switch.active, rows.spinbutton.value]).toEqual([false, 42]);
});

test("check and radio items of a menu have their roles and states, and an open menu takes the next click", async () => {
  const [menu, actions, clicked] = [new Gio.Menu(), new Gio.SimpleActionGroup(), [] as string[]];
  menu.append("Wrap", "view.wrap");
  for (const size of ["small", "large"]) menu.append(size, `view.size::${size}`);
  actions.addAction(Gio.SimpleAction.newStateful("wrap", null, GLib.Variant.newBoolean(true)));
  actions.addAction(Gio.SimpleAction.newStateful("size", GLib.VariantType.new("s"), GLib.Variant.newString("large")));
  const [button, other] = [new Gtk.MenuButton({ menuModel: menu }), recording(clicked, "other")];
  button.insertActionGroup("view", actions);
  const screen = await show(box(other, button));
  await screen.click(button);
  expect(await screen.findByRole("menuitemradio", { checked: true })).toBe(
    screen.getByRole("menuitem", { name: "large" }),
  );
  await screen.click(screen.getByRole("menuitemcheckbox", { name: "Wrap", checked: true }));
  expect(actions.getActionState("wrap")?.getBoolean()).toBe(false);
  if (!button.popover?.visible) await screen.click(button);
  expect([await screen.click(other), await screen.click(other), clicked]).toEqual([false, true, ["other"]]);
  await screen.selectOption(button, "small");
  expect(actions.getActionState("size")?.getString()[0]).toBe("small");
});

test("a query by role takes checked, selected and enabled", async () => {
  const [on, off] = [new Gtk.CheckButton({ active: true }), new Gtk.CheckButton({ sensitive: false })];
  const [pressed, list] = [new Gtk.ToggleButton({ active: true }), new Gtk.ListBox()];
  for (const label of ["one", "two"]) list.append(new Gtk.Label({ label }));
  const screen = await show(box(on, off, pressed, new Gtk.Button(), list));
  await screen.click(screen.getByText("two"));
  expect(screen.getByRole("checkbox", { checked: true })).toBe(on);
  expect(screen.getByRole("checkbox", { checked: false, enabled: false })).toBe(off);
  expect(screen.getByRole("button", { checked: true })).toBe(pressed);
  expect(screen.getByRole("listitem", { selected: true })).toBe(list.getRowAtIndex(1));
  expect(screen.getByRole("listitem", { selected: false })).toBe(list.getRowAtIndex(0));
  expect(() => screen.getByRole("checkbox", { checked: true, enabled: false })).toThrow(
    'No widget with the role "checkbox", checked, not enabled',
  );
});

test("a failed query prints only the widgets with a role or a text", async () => {
  const screen = await show(box(box(box(new Gtk.Label({ label: "Deep" }))), new Gtk.CheckButton({ active: true })));
  expect(screen.tree().split("\n").slice(1)).toEqual([
    '  GtkLabel role=label text="Deep"',
    "  GtkCheckButton role=checkbox (checked)",
  ]);
});
