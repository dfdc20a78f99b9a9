import Adw from "girder-gtk/gi/Adw";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { box, show } from "./support.js";

test("finds widgets by role and accessible name", async () => {
  const save = Gtk.Button.newWithMnemonic("_Save");
  const bold = new Gtk.ToggleButton({ label: "Bold" });
  const trash = new Gtk.Button({ iconName: "user-trash-symbolic", tooltipText: "Delete" });
  const agree = new Gtk.CheckButton({ label: "Agree" });
  const screen = await show(box(save, bold, trash, agree));

  expect(screen.getByRole("button", { name: "Save" })).toBe(save);
  expect(screen.getByRole("button", { name: /^bo/i })).toBe(bold);
  expect(screen.getByRole("button", { name: (name) => name.startsWith("Del") })).toBe(trash);
  expect(screen.getByRole(Gtk.AccessibleRole.CHECKBOX, { name: "Agree" })).toBe(agree);
  expect(screen.getAllByRole("button")).toEqual([save, bold, trash]);
  expect(screen.getByRole("window")).toBe(screen.window);
  expect(screen.queryByRole("slider")).toBeNull();
  expect(screen.queryAllByRole("slider")).toEqual([]);
});

test("a field is named by its label, its accessible label or its placeholder", async () => {
  const builder = Gtk.Builder.newFromString(
    `<interface><object class="GtkBox" id="root">
       <child><object class="GtkLabel" id="caption"><property name="label">City</property></object></child>
       <child><object class="GtkEntry" id="city">
         <accessibility><relation name="labelled-by">caption</relation></accessibility>
       </object></child>
     </object></interface>`,
    -1,
  );
  const [user, secret, search] = [new Gtk.Entry(), new Gtk.Entry(), new Gtk.Entry({ placeholderText: "Search" })];
  const value = new GObject.Value();
  value.init(GObject.TYPE_STRING);
  value.setString("Password");
  secret.updateProperty([Gtk.AccessibleProperty.LABEL], [value]);
  const caption = new Gtk.Label({ label: "_User", useUnderline: true, mnemonicWidget: user });
  const screen = await show(box(caption, user, secret, search, builder.getObject("root") as Gtk.Box));

  expect(screen.getByRole("textbox", { name: "User" })).toBe(user);
  expect(screen.getByRole("textbox", { name: "Password" })).toBe(secret);
  expect(screen.getByRole("textbox", { name: "Search" })).toBe(search);
  expect(screen.getByRole("textbox", { name: "City" })).toBe(screen.getByName("city"));
  expect(screen.getByName("User")).toBe(user);
});

test("a control's inner parts have no role of their own, and libadwaita's rows have theirs", async () => {
  const menu = new Gtk.MenuButton({ label: "More", popover: new Gtk.Popover() });
  const [dropdown, spin] = [Gtk.DropDown.newFromStrings(["red"]), Gtk.SpinButton.newWithRange(0, 9, 1)];
  const [group, row] = [new Adw.PreferencesGroup(), new Adw.EntryRow({ title: "City" })];
  group.add(row);
  const screen = await show(box(menu, dropdown, spin, new Gtk.SearchEntry(), group));

  expect(screen.getByRole("button")).toBe(menu);
  expect(screen.getByRole("button", { name: "More" })).toBe(menu);
  expect([screen.getByRole("combobox"), screen.getByRole("spinbutton")]).toEqual([dropdown, spin]);
  expect(screen.getByRole("textbox")).toBe(screen.getByRole("textbox", { name: "City" }));
  await screen.type(screen.getByRole("textbox"), "Os");
  await screen.type(row, "lo");
  expect([row.text, screen.getAllByText("City").length]).toEqual(["Oslo", 1]);
});

test("finds the text that labels, entries and text views show", async () => {
  const label = new Gtk.Label({ label: "<b>Hello</b>\n world", useMarkup: true });
  const entry = new Gtk.Entry({ text: "typed", name: "field" });
  const view = new Gtk.TextView({ buffer: new Gtk.TextBuffer({ text: "a story" }) });
  const screen = await show(box(label, entry, view));

  expect(screen.getByText("Hello world")).toBe(label);
  expect(screen.getByText("typed", { type: Gtk.Entry }).text).toBe("typed");
  expect(screen.getAllByText(/y/g)).toEqual([entry, view]);
  expect(screen.getByName("field")).toBe(entry);
  expect(screen.queryByText("Hello")).toBeNull();
  expect(screen.queryByText("typed", { type: Gtk.Label })).toBeNull();
});

test("leaves out hidden widgets unless asked", async () => {
  const stack = new Gtk.Stack();
  stack.addChild(new Gtk.Label({ label: "front" }));
  stack.addChild(new Gtk.Label({ label: "back" }));
  const screen = await show(box(stack, new Gtk.Label({ label: "off", visible: false })));

  expect(screen.getAllByRole("label")).toHaveLength(1);
  expect(screen.getAllByRole("label", { hidden: true })).toHaveLength(3);
});

test("a failed query says what it wanted and prints the tree", async () => {
  const screen = await show(box(new Gtk.Button({ label: "OK", name: "ok" }), new Gtk.Button({ sensitive: false })));

  expect(() => screen.getByRole("button", { name: "Cancel" })).toThrow(
    /No widget with the role "button" and the name "Cancel"[^]*\n {2}\w*Button #ok role=button name="OK"[^]*insensitive/,
  );
  expect(() => screen.getByRole("button")).toThrow(/Expected one widget with the role "button", found 2/);
  expect(() => screen.queryByRole("button")).toThrow(/found 2/);
  expect(() => screen.getAllByText("nothing")).toThrow(/No widget with the text "nothing"/);
  // @ts-expect-error: not a role
  expect(() => screen.getByRole("buton")).toThrow(/There is no role "buton"/);
});

test("findBy and waitFor wait, and give up with the last error", async () => {
  const label = new Gtk.Label({ label: "Loading" });
  const screen = await show(label);
  setTimeout(() => (label.label = "Done"), 50);

  expect(await screen.findByText("Done")).toBe(label);
  expect(await screen.waitFor(() => label.label)).toBe("Done");
  await expect(screen.findByText("Never", { timeout: 30 })).rejects.toThrow(/"Never"[^]*text="Done"/);
  await expect(screen.waitFor(() => false, { timeout: 30 })).rejects.toThrow(/Timed out/);
});

test("within narrows the search, and two screens keep apart", async () => {
  const inner = box(new Gtk.Label({ label: "same" }));
  const first = await show(box(inner, new Gtk.Label({ label: "same" })));
  const second = await show(new Gtk.Label({ label: "same" }));

  expect(first.getAllByText("same")).toHaveLength(2);
  expect(first.within(inner).getByText("same").getParent()).toBe(inner);
  expect(second.getAllByText("same")).toHaveLength(1);
});
