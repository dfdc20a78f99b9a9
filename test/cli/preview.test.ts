import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Adw from "girder-gtk/gi/Adw";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";
import { expect, onTestFinished, test, vi } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { noDisplay, runGirder, tempFolder, writeFiles } from "../support/index.js";

const file = (body: string) => `<interface>\n${body}\n</interface>`;
const sized = (width: number) => `<property name="width-request">${width}</property>`;
const widthOf = (path: string) => GdkPixbuf.Pixbuf.newFromFile(path)!.getWidth();

test("saves a picture of a template that uses another, with none of the app's code", async () => {
  const cwd = tempFolder({
    "card.ui": file(`<template class="AppCard" parent="GtkBox">${sized(777)}</template>`),
    "main.ui": file(`<template class="AppWindow" parent="GtkWindow"><child><object class="GtkBox">
      <property name="orientation">vertical</property>
      <child><object class="AppCard"/></child>
      <child><object class="AppChart"/></child>
      <child><object class="GtkButton"><signal name="clicked" handler="on_clicked"/></object></child>
    </object></child></template>`),
  });
  const { status, stderr } = await runGirder(["preview", "main.ui", "--png", "out.png"], { cwd });
  expect(status, stderr).toBe(0);
  expect(widthOf(join(cwd, "out.png"))).toBeGreaterThanOrEqual(777);
});

test("with no display, the picture of a plain widget is made under Xvfb", async () => {
  const cwd = tempFolder({ "a.ui": file(`<object class="AdwStatusPage">${sized(654)}</object>`) });
  const { status, stderr } = await runGirder(["preview", "a.ui", "--png", "out.png"], { cwd, env: noDisplay });
  expect(status, stderr).toBe(0);
  expect(widthOf(join(cwd, "out.png"))).toBeGreaterThanOrEqual(654);
});

test("a fault has its place, and leaves no picture", async () => {
  const cwd = tempFolder({ "a.ui": file('<object class="GtkLabel"><property name="lable">x</property></object>') });
  const { status, stderr } = await runGirder(["preview", "a.ui", "--png", "out.png"], { cwd });
  expect([status, existsSync(join(cwd, "out.png"))]).toEqual([1, false]);
  expect(stderr).toMatch(/a\.ui:2:\d+: .*"lable"/);
});

test("a file that is not a picture is never overwritten", async () => {
  const cwd = tempFolder({ "a.ui": file('<object class="GtkLabel"/>'), "notes.txt": "mine" });
  const { status } = await runGirder(["preview", "a.ui", "--png", "notes.txt"], { cwd });
  expect([status, readFileSync(join(cwd, "notes.txt"), "utf8")]).toEqual([1, "mine"]);
});

async function pictureOf(files: Record<string, string>, ...options: string[]): Promise<GdkPixbuf.Pixbuf> {
  const cwd = tempFolder(files);
  const { status, stderr } = await runGirder(["preview", Object.keys(files)[0]!, "--png", "out.png", ...options], {
    cwd,
  });
  expect(status, stderr).toBe(0);
  return GdkPixbuf.Pixbuf.newFromFile(join(cwd, "out.png"))!;
}

const child = (type: string, inside = "") => `<child><object class="${type}">${inside}</object></child>`;
const WIDE = child("GtkLabel", sized(555));
const hasDialogs = Adw.getMinorVersion() >= 5;

test.each([
  ["a libadwaita window's template", `<template class="AppWin" parent="AdwApplicationWindow">${WIDE}</template>`],
  ["a row", `<template class="AppRow" parent="AdwActionRow">${sized(555)}</template>`],
  ["a flow box's child", `<object class="GtkFlowBoxChild">${WIDE}</object>`],
  ["a popover", `<object class="GtkPopover">${WIDE}</object>`],
  ["a hidden page", `<object class="AdwPreferencesPage">${sized(555)}<property name="visible">0</property></object>`],
  ["a menu", `<menu id="m"><item><attribute name="label">${"Wide ".repeat(20)}</attribute></item></menu>`],
  [
    "a list item's template",
    `<template class="GtkListItem"><property name="child"><object class="GtkLabel">${sized(555)}
      <binding name="label"><lookup name="name" type="AppItem"><lookup name="item">GtkListItem</lookup></lookup></binding>
    </object></property></template>`,
  ],
  [
    "a window that needs its app's schema and resources",
    `<object class="GSettings" id="s"><property name="schema-id">org.example.Gone</property></object>
    <object class="GtkWindow">${child("GtkPicture", `${sized(555)}<property name="paintable">resource:///gone.png</property>`)}</object>`,
  ],
  ...(hasDialogs ? [["a dialog", `<template class="AppDialog" parent="AdwDialog">${WIDE}</template>`]] : []),
])("draws %s", async (_, body) => {
  expect((await pictureOf({ "a.ui": file(body!) })).getWidth()).toBeGreaterThanOrEqual(555);
});

test("finds a template elsewhere in the app", async () => {
  const picture = await pictureOf({
    "src/main.ui": file('<object class="AppCard"/>'),
    "src/parts/card.ui": file(`<template class="AppCard" parent="AdwBin">${sized(777)}</template>`),
    "package.json": "{}",
  });
  expect(picture.getWidth()).toBeGreaterThanOrEqual(777);
});

test.each(["GtkBox", "AdwBin", "AdwWindow"])("--size and --dark hold for a %s", async (type) => {
  const picture = await pictureOf({ "a.ui": file(`<object class="${type}"/>`) }, "--size", "420x310", "--dark");
  expect([picture.getWidth(), picture.getHeight()]).toEqual([420, 310]);
  expect(picture.readPixelBytes().getData()![picture.getRowstride() * 150 + picture.getNChannels() * 200]).toBeLessThan(
    80,
  );
});

test("a size that is none is a wrong call", async () => {
  const { status, stderr } = await runGirder(["preview", "a.ui", "--size", "wide"], { cwd: tempFolder() });
  expect([status, stderr]).toEqual([2, expect.stringContaining("360x640")]);
});

test("reloads on each save, and keeps the last good version through a fault", async () => {
  const titled = (title: string, name = "title") =>
    file(`<template class="AppWin" parent="GtkWindow"><property name="${name}">${title}</property></template>`);
  const cwd = tempFolder({ "a.ui": titled("Preview one") });
  const preview = spawn(process.execPath, [join(packageRoot, "dist/cli.js"), "preview", "a.ui"], { cwd });
  onTestFinished(() => void preview.kill());
  let output = "";
  for (const stream of [preview.stdout, preview.stderr])
    stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 60_000, interval: 100 });
  const shows = (title: string) => spawnSync("xdotool", ["search", "--onlyvisible", "--name", title]).status === 0;

  await until(() => output.includes("Showing a.ui"));
  writeFiles(cwd, { "a.ui": titled("Preview two", "titel") });
  await until(() => output.includes("last version"));
  expect([output, shows("Preview one")]).toEqual([expect.stringMatching(/a\.ui:2:\d+: .*"titel"/), true]);
  writeFiles(cwd, { "a.ui": titled("Preview three") });
  await until(() => shows("Preview three") && !shows("Preview one"));
  preview.kill();
  await until(() => !shows("Preview three"));
});
