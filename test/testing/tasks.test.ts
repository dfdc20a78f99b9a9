// The calls that stand for several steps of a user's, and the subjects that bring their own window.
import { join } from "node:path";
import { label } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import GObject from "girder-gtk/gi/GObject";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useOwnDisplay } from "../components/real-input.js";
import { tempFolder } from "../support/index.js";
import { box, show } from "./support.js";

useOwnDisplay();

/** The classes that older bindings lack. */
const [newerGtk, newerAdw]: Record<string, any>[] = [Gtk, Adw];

test("resize gives the window a size, and says when its content is larger", async () => {
  const content = new Gtk.Box({ widthRequest: 200 });
  const screen = await show(content, { width: 600, height: 400 });
  expect([await screen.resize({ width: 360, height: 640 }), content.getWidth(), content.getHeight()]).toEqual([
    true,
    360,
    640,
  ]);
  expect([await screen.resize({ width: 100 }), content.getWidth(), content.getHeight()]).toEqual([false, 200, 640]);
  await expect(screen.resize({ width: -1 })).rejects.toThrow(RangeError);
});

describe("selectOption", () => {
  test("picks from drop-downs, combo rows, combo boxes and lists", async () => {
    const colours = ["red", "green", "blue"];
    const [dropdown, combo] = [Gtk.DropDown.newFromStrings(colours), new Gtk.ComboBoxText()];
    const [rows, list] = [new Gtk.ListBox(), new Gtk.ListBox()];
    const actions = Gio.ListStore.new(Gio.SimpleAction);
    const row = new Adw.ComboRow({
      expression: Gtk.PropertyExpression.new(Gio.SimpleAction, null, "name"),
      model: actions,
    });
    rows.append(row);
    for (const name of colours) {
      actions.append(new Gio.SimpleAction({ name }));
      combo.appendText(name);
      list.append(new Gtk.Label({ label: name }));
    }
    const screen = await show(box(dropdown, combo, rows, list));
    for (const widget of [dropdown, combo, row, list]) expect(await screen.selectOption(widget, "blue")).toBe(true);
    expect([dropdown.selected, combo.active, row.selected, list.getSelectedRow()?.getIndex()]).toEqual([2, 2, 2, 2]);
    await expect(screen.selectOption(dropdown, "pink")).rejects.toThrow(
      'has no option "pink". It has "red", "green", "blue"',
    );
    dropdown.sensitive = false;
    expect([await screen.selectOption(dropdown, "red"), dropdown.selected]).toEqual([false, 2]);
  });

  test("finds what a factory shows, far down its list", async () => {
    const factory = new Gtk.SignalListItemFactory()
      .on("setup", (item: any) => void (item.child = new Gtk.Label()))
      .on("bind", (item: any) => void (item.child.label = `Row ${item.item.string}`));
    const model = Gtk.StringList.new(Array.from({ length: 300 }, (_, index) => String(index)));
    const dropdown = new Gtk.DropDown({ model, factory });
    await (await show(dropdown)).selectOption(dropdown, "Row 280");
    expect(dropdown.selected).toBe(280);
  });
});

test("drop gives the innermost target that takes the value its value and the position", async () => {
  const dropped: unknown[] = [];
  const target = (type: Parameters<typeof Gtk.DropTarget.new>[0], read: (content: any) => unknown) =>
    Gtk.DropTarget.new(type, Gdk.DragAction.COPY).on(
      "drop",
      (value, x) => dropped.push([read(value.unpack()), Math.round(x)]) > 0,
    );
  const [inner, file] = [new Gtk.Label({ label: "Here", marginStart: 10 }), Gio.File.newForPath("/a/b.txt")];
  const outer = box(inner);
  inner.addController(target(GObject.TYPE_STRING, String));
  inner.addController(target(Gdk.RGBA, String));
  outer.addController(target(Gio.File, (one) => one.getPath()));
  const screen = await show(outer);
  for (const value of ["text", Gdk.RGBA.create("red"), file])
    expect(await screen.drop(inner, value, { x: 2 })).toBe(true);
  expect(await screen.drop(inner, new Gio.Menu())).toBe(false);
  expect(dropped).toEqual([
    ["text", 2],
    ["rgb(255,0,0)", 2],
    ["/a/b.txt", 12],
  ]);
});

test("drop reaches a component's handlers for files and for a class of the app's", async () => {
  class Card {}
  const [view, card, dropped] = [label("Here"), new Card(), [] as unknown[]];
  view.addDropHandler("files", (_, files) => void dropped.push(files.map((file) => file.getBasename())));
  view.addDropHandler(Card, (_, value) => void dropped.push(value === card));
  const screen = await show(view);
  const outcomes = [];
  for (const value of [["a", "b"].map((path) => Gio.File.newForPath(path)), card, {}, "text"])
    outcomes.push(await screen.drop(view, value));
  expect([outcomes, dropped]).toEqual([
    [true, true, false, false],
    [["a", "b"], true],
  ]);
});

describe("chooseFile", () => {
  const { OPEN, SAVE, SELECT_FOLDER } = Gtk.FileChooserAction;

  async function ask(action: Gtk.FileChooserAction) {
    const folder = tempFolder({ "a file.txt": "", "inner/b.txt": "" });
    vi.stubEnv("XDG_DATA_HOME", folder);
    const screen = await show(new Gtk.Label());
    const chooser = new Gtk.FileChooserNative({ action, transientFor: screen.window });
    const answer = new Promise((resolve) =>
      chooser.on("response", (id) => resolve(id === Gtk.ResponseType.ACCEPT ? chooser.getFile()?.getPath() : null)),
    );
    chooser.show();
    onTestFinished(() => chooser.destroy());
    return { folder, screen, answer };
  }

  test.each([
    [OPEN, "a file.txt"],
    [SAVE, "inner/new.txt"],
    [SAVE, "a file.txt"],
    [SELECT_FOLDER, "inner"],
  ])("answers a chooser of kind %i with %s", async (action, name) => {
    const { folder, screen, answer } = await ask(action);
    await screen.chooseFile(join(folder, name));
    expect(await answer).toBe(join(folder, name));
  });

  test("refuses what a user could not choose, and dismisses with null", async () => {
    const { folder, screen, answer } = await ask(OPEN);
    await expect(screen.chooseFile(join(folder, "absent"))).rejects.toThrow(`there is no file ${folder}/absent`);
    await screen.chooseFile(null);
    expect(await answer).toBe(null);
    await expect(screen.chooseFile(folder, { timeout: 20 })).rejects.toThrow("no file chooser is open");
  });

  test.runIf(Gtk.MINOR_VERSION >= 10)("answers a Gtk.FileDialog", async () => {
    const path = join(tempFolder({ "a.txt": "" }), "a.txt");
    const screen = await show(new Gtk.Label());
    const answer = new newerGtk!.FileDialog().open(screen.window, null);
    await screen.chooseFile(path);
    expect((await answer).getPath()).toBe(path);
  });
});

describe("render", () => {
  test("runs an application, again and again under one id", async () => {
    const events: string[] = [];
    for (const label of ["first", "second"]) {
      const app = new Gtk.Application({ applicationId: "org.example.Rendered" });
      app.on("startup", () => void events.push("startup")).on("shutdown", () => void events.push("shutdown"));
      app.on("activate", () =>
        new Gtk.ApplicationWindow({ application: app, child: new Gtk.Label({ label }) }).present(),
      );
      const screen = await render(app);
      expect(screen.getByText(label).getRoot()).toBe(app.activeWindow);
      screen.close();
    }
    await expect.poll(() => events).toEqual(["startup", "shutdown", "startup", "shutdown"]);
  });

  test("says so when an application ends with no window", async () => {
    await expect(render(new Gtk.Application().on("activate", () => {}))).rejects.toThrow("ended with status 0");
  });

  test.runIf(Adw.MINOR_VERSION >= 5)("presents libadwaita's dialogs and GTK's alerts", async () => {
    const dialog = new newerAdw!.AlertDialog({ heading: "Delete?" });
    dialog.addResponse("yes", "Yes");
    const response = new Promise((resolve) => dialog.on("response", resolve));
    const screen = await show(dialog);
    await screen.click(screen.getByRole("button", { name: "Yes" }));
    expect(await response).toBe("yes");
    expect((await show(new newerGtk!.AlertDialog({ message: "Done" }))).getByText("Done").getMapped()).toBe(true);
  });
});
