import { join } from "node:path";
import { canvas, type ThemeColor } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../support/index.js";
import { eventually, show } from "./support.js";

test("a canvas gets the theme's colours, and is drawn again when they change", async () => {
  let seen: { foreground: ThemeColor; accent: ThemeColor; dark: boolean } | undefined;
  const area = canvas({ onDraw: (_canvas, { foreground, accent, dark }) => (seen = { foreground, accent, dark }) });
  const { gtk } = await show(area);
  expect([seen?.dark, seen!.foreground.red < 0.5, seen!.accent.blue > 0.8]).toEqual([false, true, true]);

  const provider = new Gtk.CssProvider();
  provider.loadFromPath(join(tempFolder({ "red.css": "@define-color accent_bg_color #f00;" }), "red.css"));
  Gtk.StyleContext.addProviderForDisplay(gtk.getDisplay(), provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
  onTestFinished(() => Gtk.StyleContext.removeProviderForDisplay(gtk.getDisplay(), provider));
  await eventually(() => expect(seen?.accent).toEqual({ red: 1, green: 0, blue: 0, alpha: 1 }));

  gtk.getSettings().gtkApplicationPreferDarkTheme = true;
  await eventually(() => expect([seen?.dark, seen!.foreground.red > 0.5]).toEqual([true, true]));
  gtk.getSettings().gtkApplicationPreferDarkTheme = false;
});

test("so is one that only draws in the text colour that it starts with", async () => {
  let count = 0;
  const { gtk } = await show(canvas({ onDraw: () => count++ }));
  count = 0;
  gtk.getSettings().gtkApplicationPreferDarkTheme = true;
  await eventually(() => expect(count).toBeGreaterThan(0));
});
