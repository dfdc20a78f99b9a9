import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { girderCommand, noDisplay, runGirder, tempProject, writeFiles } from "../support/index.js";

const button = (id: string): string => `<interface><object class="GtkButton" id="${id}"/></interface>`;
const girderUi = (cwd: string, ...args: string[]) => runGirder(["ui", ...args], { cwd, env: noDisplay });

test("writes a companion, and leaves it alone while it is up to date", async () => {
  const folder = tempProject({ "a.ui": button("ok") });
  expect(await girderUi(folder, "a.ui")).toMatchObject({ status: 0, stdout: "Wrote a.ui.ts\nChecked 1 file.\n" });
  const { mtimeMs } = statSync(join(folder, "a.ui.ts"));
  expect(await girderUi(folder, "a.ui")).toMatchObject({ status: 0, stdout: "Checked 1 file.\n" });
  expect(statSync(join(folder, "a.ui.ts")).mtimeMs).toBe(mtimeMs);
});

test("--check writes nothing, and fails on a missing, stale or edited companion", async () => {
  const folder = tempProject({ "a.ui": button("ok"), "b.ui": button("ok"), "c.ui": button("ok") });
  await girderUi(folder, ".");
  expect((await girderUi(folder, ".", "--check")).status).toBe(0);

  const edited = readFileSync(join(folder, "b.ui.ts"), "utf8").replace("Gtk.Button", "Gtk.Label");
  writeFiles(folder, { "a.ui": button("renamed"), "b.ui.ts": edited, "d.ui": button("ok") });
  const { status, stderr } = await girderUi(folder, ".", "--check");
  expect(status).toBe(1);
  expect(stderr.match(/^\S+ is \w+/gm)).toEqual(["a.ui.ts is stale", "b.ui.ts is stale", "d.ui.ts is missing"]);
  expect(existsSync(join(folder, "d.ui.ts"))).toBe(false);
});

test("shows each fault with its line, and still writes the other files' companions", async () => {
  const folder = tempProject({
    "bad.ui": '<interface>\n  <object class="GtkLable"/>\n</interface>',
    "other.ui": '<interface><object class="ElsewhereView"/></interface>',
  });
  const { status, stderr } = await girderUi(folder, "bad.ui", "missing.ui", "other.ui");
  expect(status).toBe(1);
  expect(stderr.split("\n").slice(0, 5)).toEqual([
    'bad.ui:2:18: Unknown class "GtkLable". Did you mean "GtkLabel"?',
    '   2 |   <object class="GtkLable"/>',
    "     |                  ^",
    "missing.ui:1:1: Cannot read the file: no such file or directory.",
    expect.stringMatching(/^other.ui:1:27: warning: Unknown class "ElsewhereView"/),
  ]);
  expect(readdirSync(folder).filter((name) => name.endsWith(".ts"))).toEqual(["other.ui.ts"]);
});

test("does not overwrite a file that it did not write", async () => {
  const folder = tempProject({ "a.ui": button("ok"), "a.ui.ts": "export const mine = 1;\n" });
  expect(await girderUi(folder, "a.ui")).toMatchObject({ status: 1, stderr: expect.stringContaining("not overwrite") });
  expect(readFileSync(join(folder, "a.ui.ts"), "utf8")).toBe("export const mine = 1;\n");
});

test("--target refuses what is newer, and a malformed one is a wrong call", async () => {
  const folder = tempProject({ "a.ui": '<interface><object class="GtkInscription"/></interface>' });
  const stderr = expect.stringContaining("needs Gtk 4.8");
  expect(await girderUi(folder, "a.ui", "--target", "Gtk=4.6")).toMatchObject({ status: 1, stderr });
  expect((await girderUi(folder, "a.ui", "--target", "Gtk")).status).toBe(2);
  expect((await girderUi(folder)).status).toBe(2);
});

test("--watch follows the file and the app's classes, and outlives a fault", async () => {
  const folder = tempProject({ "a.ui": button("first") });
  const child = spawn(process.execPath, [girderCommand, "ui", "a.ui", "--watch"], { cwd: folder });
  onTestFinished(() => void child.kill());
  let errors = "";
  child.stderr.on("data", (text: Buffer) => (errors += text.toString()));
  const until = (read: () => string, text: string) => vi.waitFor(() => expect(read()).toContain(text), 60_000);
  const companion = (): string => readFileSync(join(folder, "a.ui.ts"), "utf8");

  await until(companion, "first: Gtk.Button");
  writeFiles(folder, { "a.ui": "<interface>" });
  await until(() => errors, "cut off");
  writeFiles(folder, { "a.ui": '<interface><object class="FancyTile" id="second"/></interface>' });
  await until(companion, "second: GObject.Object");
  writeFiles(folder, { "tile.ts": 'import Gtk from "girder-gtk/gi/Gtk"; export class FancyTile extends Gtk.Box {}' });
  await until(companion, "second: FancyTile");
});
