import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { render } from "girder-gtk/testing";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, onTestFinished, test } from "vitest";
import { settings } from "../src/app.js";
import { showPreferences } from "../src/preferences.js";
import { EditorWindow } from "../src/window.js";

/** A window of a phone's size, and a folder for its files. */
async function start() {
  const folder = mkdtempSync(join(tmpdir(), "jotter-"));
  const window = new EditorWindow();
  const screen = await render(window, { width: 360, height: 640 });
  onTestFinished(() => {
    screen.close();
    rmSync(folder, { recursive: true });
  });
  const path = (name: string): string => join(folder, name);
  const open = (...names: string[]): Promise<void> => window.open(names.map((name) => Gio.File.newForPath(path(name))));
  const answer = async (name: string): Promise<unknown> => screen.click(await screen.findByRole("button", { name }));
  return { window, screen, path, open, answer };
}

test("opens each file in one tab, and saves the bytes that it read", async () => {
  const { window, screen, path, open } = await start();
  writeFileSync(path("a.txt"), "\ufeffone\r\ntwo");
  window.newDocument();
  await open("a.txt", "new.txt", "a.txt");
  expect(window.documents.map(({ title }) => title)).toEqual(["a.txt", "new.txt"]);
  await screen.findByText("2 lines");
  await screen.type(window.current!.ui.view, "!");
  expect(window.title).toBe("• a.txt");
  expect(window.measure(Gtk.Orientation.HORIZONTAL, -1)[0]).toBeLessThanOrEqual(360);
  await screen.press("<Control>s");
  await screen.waitFor(() => window.title === "a.txt");
  expect(readFileSync(path("a.txt"), "utf8")).toBe("\ufeffone\r\ntwo!");
});

test("asks before a tab with changes closes", async () => {
  const { window, screen, path, answer } = await start();
  await answer("New Document");
  await screen.type(screen.getByRole("textbox"), "draft");
  await screen.press("<Control>w");
  await answer("Cancel");
  expect(window.documents).toHaveLength(1);
  await screen.press("<Control>w");
  const question = await screen.findByRole("button", { name: "Discard" });
  await screen.click(screen.within(question.getParent()!).getByRole("button", { name: "Save" }));
  await screen.chooseFile(path("draft.txt"));
  await screen.findByText("No Document");
  expect(readFileSync(path("draft.txt"), "utf8")).toBe("draft");
});

test("asks before the window closes", async () => {
  const { window, screen, answer } = await start();
  await screen.press("<Control>t");
  await screen.type(screen.getByRole("textbox"), "draft");
  window.close();
  await answer("Cancel");
  expect(window.visible).toBe(true);
  window.close();
  await answer("Discard");
  await screen.waitFor(() => !window.visible);
});

test("says why a file cannot be opened or saved, and keeps the text", async () => {
  const { window, screen, path, open, answer } = await start();
  writeFileSync(path("binary"), Uint8Array.of(0xff, 0));
  const opening = open("binary", "no/such/folder.txt");
  await screen.findByText("It is not a text file.");
  await answer("OK");
  await opening;
  await screen.type(window.current!.ui.view, "mine");
  await screen.press("<Control>s");
  await screen.findByText("Could Not Save “folder.txt”");
  expect(window.current?.isModified).toBe(true);
});

test("the preferences change every document", async () => {
  const { window, screen } = await start();
  window.newDocument();
  showPreferences(window);
  await screen.click(await screen.findByName("wrap"));
  await screen.click(screen.getByName("monospace"));
  const { view } = window.current!.ui;
  await screen.waitFor(() => view.monospace);
  expect([settings.get("wrap"), view.wrapMode]).toEqual([false, Gtk.WrapMode.NONE]);
});
