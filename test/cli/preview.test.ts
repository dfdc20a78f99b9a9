import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";
import { expect, test } from "vitest";
import { noDisplay, runGirder, tempFolder } from "../support/index.js";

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
