import { join } from "node:path";
import { alert, headerBar, label, openFile, openFiles, saveFile, selectFolder } from "girder-gtk";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, expectTypeOf, test } from "vitest";
import { tempFolder } from "../support/index.js";
import { describeAsking } from "./asking.js";
import { eventually, show } from "./support.js";

describeAsking();

test("without libadwaita, a header bar is GTK's", () => {
  expect(headerBar().gtk).toBeInstanceOf(Gtk.HeaderBar);
});

const shownChooser = (): Gtk.FileChooserDialog =>
  Gtk.Window.listToplevels().find(
    (window) => window instanceof Gtk.FileChooserDialog && window.visible,
  ) as Gtk.FileChooserDialog;

test("saveFile suggests a name, offers the filters, and resolves with the file", async () => {
  const [window, folder] = [await show(label()), tempFolder()];
  const filters = [{ name: "Data", extensions: ["json"] }, "image/*"];
  const answer = saveFile(window, { title: "Export", name: "a.json", folder, filters });
  const chooser = shownChooser();
  expect([chooser.title, chooser.getFilters().getNItems()]).toEqual(["Export", 2]);
  await eventually(() => expect(chooser.getCurrentFolder()?.equal(Gio.File.newForPath(folder))).toBe(true));
  chooser.response(Gtk.ResponseType.ACCEPT);
  expect((await answer)?.getPath()).toBe(join(folder, "a.json"));
  expect(shownChooser()).toBeUndefined();
});

test("a file chooser that is cancelled, or whose window closes, resolves with null", async () => {
  const window = await show(label());
  for (const choose of [openFile, selectFolder]) {
    const answer = choose(window);
    shownChooser().response(Gtk.ResponseType.CANCEL);
    expect(await answer).toBeNull();
  }
  await expect(openFile(window, { filters: [{ name: "None" }] })).rejects.toThrow("lets no file through");
  const answer = openFiles(window);
  expect(shownChooser().selectMultiple).toBe(true);
  window.deinit();
  expect([await answer, shownChooser()]).toEqual([null, undefined]);
});

export async function types(): Promise<void> {
  const answer = await alert(label(), { heading: "", responses: { no: "No", yes: { label: "", style: "suggested" } } });
  expectTypeOf(answer).toEqualTypeOf<"no" | "yes">();
  // @ts-expect-error: no such style
  await alert(label(), { heading: "", responses: { yes: { label: "Yes", style: "red" } } });
}
