import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { packageRoot } from "../../../src/package-root.js";
import { tempFolder } from "../../support/index.js";
import { declaredSymbols } from "./declarations.js";

const swept = ["Gtk", "Adw", "Gio", "Gdk", "Gsk", "Pango", "GdkPixbuf", "Graphene", "GObject", "GLib"];
const symbols = declaredSymbols(swept);
const checks = fileURLToPath(new URL("checks.ts", import.meta.url));

/** Takes every step, and starts a new process after each crash. */
function sweep(name: string) {
  const folder = tempFolder({ "symbols.json": JSON.stringify({ symbols, loaded: [...swept, "cairo", "HarfBuzz"] }) });
  const labels: string[] = [];
  const faults: string[] = [];
  while (labels.at(-1) !== "Freeing it all") {
    const before = labels.length;
    const args = ["--expose-gc", "--import=tsx", checks, join(folder, "symbols.json"), name, String(before)];
    const output = openSync(join(folder, "steps"), "w");
    const { status, signal, stderr } = spawnSync(process.execPath, args, {
      cwd: packageRoot,
      stdio: ["ignore", output, "pipe"],
      timeout: 100_000,
    });
    closeSync(output);
    for (const line of readFileSync(join(folder, "steps"), "utf8").match(/^\{.*/gm) ?? []) {
      const { label, fault } = JSON.parse(line) as { label?: string; fault?: string };
      if (label) labels.push(label);
      else faults.push(`${labels.at(-1)} ${fault}`);
    }
    if (labels.length === before) throw new Error(String(stderr));
    if (status !== 0) faults.push(`${labels.at(-1)} ends the process with ${signal ?? status}`);
  }
  return { labels, faults };
}

test("every declared member exists at run time", () => {
  const { labels, faults } = sweep("members");
  expect(faults).toEqual([]);
  expect(labels).toEqual(expect.arrayContaining(["Gtk.Widget", "Gtk.Editable", "Gtk.Align", "Gio.busGetSync"]));
});

test("every class that needs no arguments is made, and each property fits its type and can be written back", () => {
  const { labels, faults } = sweep("properties");
  expect(faults).toEqual([]);
  expect(labels).toEqual(
    expect.arrayContaining(["new Adw.Avatar", "Gtk.DropDown:expression", "Gio.Application.flags"]),
  );
  expect(labels).not.toContain("new Gtk.Widget");
});

test("every getter that takes no arguments gives what its type says", () => {
  const { labels, faults } = sweep("getters");
  expect(faults).toEqual([]);
  expect(labels).toEqual(expect.arrayContaining(["Gtk.Label.getLayout()", "Gio.FileInfo.getName()"]));
});
