import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { box, show } from "./support.js";

function countingButton(label: string): { button: Gtk.Button; clicks: () => number } {
  let clicks = 0;
  const button = new Gtk.Button({ label });
  button.on("clicked", () => clicks++);
  return { button, clicks: () => clicks };
}

test("clicks work GTK's own controls", async () => {
  const { button, clicks } = countingButton("Go");
  const [check, toggle, expander] = [new Gtk.CheckButton(), new Gtk.Switch(), new Gtk.Expander({ label: "More" })];
  const list = new Gtk.ListBox();
  for (const label of ["one", "two"]) list.append(new Gtk.Label({ label }));
  const screen = await show(box(button, check, toggle, expander, list));

  expect(await screen.click(button)).toBe(true);
  await screen.click(screen.getByText("Go"));
  for (const target of [check, toggle, screen.getByText("More"), screen.getByText("two")]) await screen.click(target);

  expect([clicks(), check.active, toggle.active, expander.expanded]).toEqual([2, true, true, true]);
  expect(list.getSelectedRow()?.getIndex()).toBe(1);
});

test("picks from a drop-down's popover", async () => {
  const dropdown = Gtk.DropDown.newFromStrings(["red", "green"]);
  const screen = await show(dropdown);
  await screen.click(dropdown);
  await screen.click(await screen.findByText("green"));
  expect(dropdown.selected).toBe(1);
});

test("gestures get the button, the count and the position", async () => {
  const area = new Gtk.DrawingArea({ contentWidth: 100, contentHeight: 100, marginStart: 20 });
  const seen: unknown[] = [];
  const [click, drag] = [new Gtk.GestureClick({ button: 0 }), new Gtk.GestureDrag()];
  const wheel = new Gtk.EventControllerScroll({ flags: Gtk.EventControllerScrollFlags.VERTICAL });
  click.on("pressed", (count, x, y) => seen.push([click.getCurrentButton(), count, Math.round(x), Math.round(y)]));
  wheel.on("scroll", (_dx, dy) => seen.push(["scroll", dy]) > 0);
  for (const controller of [click, wheel]) area.addController(controller);
  const screen = await show(area);

  await screen.click(area, { x: 10, y: 20 });
  await screen.click(area, { x: 10, y: 20, count: 2 });
  await screen.click(area, { x: 5, y: 6, button: "right" });
  await screen.scroll(area, { dy: 2 });
  area.removeController(click);
  area.addController(drag);
  drag.on("drag-end", (dx, dy) => seen.push(["drag", Math.round(dx), Math.round(dy)]));
  await screen.drag(area, { x: 10, y: 10 }, { x: 60, y: 30 });

  // prettier-ignore
  expect(seen).toEqual([[1, 1, 10, 20], [1, 1, 10, 20], [1, 2, 10, 20], [3, 1, 5, 6], ["scroll", 2], ["drag", 50, 20]]);
  await expect(screen.click(area, { x: 5000 })).rejects.toThrow(/outside its window/);
});

test("scrolls to a widget before clicking it", async () => {
  const { button, clicks } = countingButton("Far");
  const screen = await show(new Gtk.ScrolledWindow({ child: box(new Gtk.Box({ heightRequest: 3000 }), button) }));
  await screen.click(button);
  expect(clicks()).toBe(1);
});

test("does nothing to an insensitive or hidden widget, or behind a modal window", async () => {
  const { button, clicks } = countingButton("Go");
  const entry = new Gtk.Entry();
  const parent = box(button, entry);
  const screen = await show(box(parent, new Gtk.Label()));
  const attempt = async (): Promise<boolean[]> => [await screen.click(button), await screen.type(entry, "x")];

  parent.sensitive = false;
  expect(await attempt()).toEqual([false, false]);
  Object.assign(parent, { sensitive: true, visible: false });
  expect(await attempt()).toEqual([false, false]);
  parent.visible = true;
  const dialog = new Gtk.Window({ modal: true, transientFor: screen.window, child: new Gtk.Entry({ name: "reply" }) });
  dialog.present();
  expect(await attempt()).toEqual([false, false]);
  expect([clicks(), entry.text]).toEqual([0, ""]);

  await screen.type(screen.getByName("reply"), "yes");
  expect(screen.getByText("yes").getRoot()).toBe(dialog);
  dialog.destroy();
  expect(await attempt()).toEqual([true, true]);
  expect([clicks(), entry.text]).toEqual([1, "x"]);
});

test("types key by key after the text, through the widget's own rules", async () => {
  const [entry, locked] = [new Gtk.Entry({ text: "a" }), new Gtk.Entry({ text: "fixed", editable: false })];
  const [short, view] = [new Gtk.Entry({ maxLength: 2 }), new Gtk.TextView({ heightRequest: 50 })];
  const changes: string[] = [];
  entry.on("changed", () => changes.push(entry.text));
  entry.on("activate", () => changes.push("activate"));
  const screen = await show(box(entry, locked, short, view));

  await screen.type(entry, "B?\n");
  await screen.type(locked, "x");
  await screen.type(short, "abc");
  await screen.type(view, "é ß\n日本語 🙂");
  expect(changes).toEqual(["aB", "aB?", "activate"]);
  expect([locked.text, short.text, view.getBuffer().text]).toEqual(["fixed", "ab", "é ß\n日本語 🙂"]);

  for (const field of [entry, view]) await screen.clear(field);
  expect([entry.text, view.getBuffer().text]).toEqual(["", ""]);
});

test("keys move the focus, fire shortcuts and work controls", async () => {
  const [first, second] = [new Gtk.Entry(), new Gtk.Entry()];
  const scale = Gtk.Scale.newWithRange(Gtk.Orientation.HORIZONTAL, 0, 10, 1);
  const { button, clicks } = countingButton("Go");
  const shortcuts = new Gtk.ShortcutController({ scope: Gtk.ShortcutScope.GLOBAL });
  const trigger = Gtk.ShortcutTrigger.parseString("<Control><Shift>g");
  shortcuts.addShortcut(new Gtk.Shortcut({ trigger, action: Gtk.SignalAction.new("clicked") }));
  button.addController(shortcuts);
  const label = new Gtk.Label({ label: "plain" });
  const screen = await show(box(first, second, scale, button, label));

  await screen.press(first, "Tab");
  await screen.press("x");
  await screen.press("<Shift>Tab");
  await screen.press("y");
  await screen.press("<Control><Shift>g");
  await screen.press(scale, "ArrowRight");
  expect([first.text, second.text, clicks(), scale.getValue()]).toEqual(["y", "x", 1, 1]);

  await expect(screen.press("<Control>nokey")).rejects.toThrow(/"<Control>nokey" is not a key/);
  await expect(screen.type(label, "x")).rejects.toThrow(/takes no focus/);
});

test("Return on a button has clicked it when the press resolves", async () => {
  const { button, clicks } = countingButton("Go");
  const screen = await show(button);
  await screen.press(button, "Return");
  expect(clicks()).toBe(1);
});
