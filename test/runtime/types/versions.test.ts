// Bindings for a GTK that is newer than the installed one: the machine's GIR file, with members from the future.
import { readFileSync } from "node:fs";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { findGir, searchPath } from "../../../generator/locate.js";
import { runGirder, runScript, tempProject } from "../../support/index.js";

const nothing = '<return-value><type name="none"/></return-value>';
const self = '<parameters><instance-parameter name="self"><type name="Label"/></instance-parameter></parameters>';
const members = `
  <method name="fly" c:identifier="gtk_label_fly" version="4.90">${nothing}${self}</method>
  <property name="altitude" version="4.92" writable="1"><type name="gint"/></property>
  <glib:signal name="landed" version="4.94">${nothing}</glib:signal>`;
const symbols = `
  <class name="Rocket" parent="Widget" glib:type-name="GtkRocket" glib:get-type="gtk_rocket_get_type" version="4.96"/>
  <function name="launch" c:identifier="gtk_launch" version="4.98">${nothing}</function>`;

test("what the running library lacks throws an error with both versions, and the rest works", async () => {
  const gir = readFileSync(findGir("Gtk-4.0", searchPath())!, "utf8")
    .replace(/<class name="Label"[^>]*>/, `$&${members}`)
    .replace("</namespace>", `${symbols}$&`);
  const cwd = tempProject({ "gir/Gtk-4.0.gir": gir });
  expect((await runGirder(["generate", "Gtk-4.0", "--gir-dir", "gir", "--out", "gi"], { cwd })).status).toBe(0);
  const { stdout } = await runScript(
    `import Gtk from "./gi/Gtk.js";
    const label = new Gtk.Label({ label: "works" });
    for (const use of [
      () => label.fly(),
      () => label.altitude,
      () => new Gtk.Label({ altitude: 1 }),
      () => label.on("landed", () => {}),
      () => new Gtk.Rocket(),
      () => Gtk.launch(),
    ]) {
      try { use(); } catch (error) { console.log(error.message); }
    }
    console.log(label.label, label instanceof Gtk.Rocket);`,
    { cwd },
  );
  const has = `and this system has 4.${Gtk.getMinorVersion()}.${Gtk.getMicroVersion()}`;
  expect(stdout.trim().split("\n")).toEqual([
    `Gtk.Label.fly needs GTK 4.90, ${has}`,
    `Gtk.Label.altitude needs GTK 4.92, ${has}`,
    `Gtk.Label.altitude needs GTK 4.92, ${has}`,
    `Gtk.Label::landed needs GTK 4.94, ${has}`,
    `Gtk.Rocket needs GTK 4.96, ${has}`,
    `Gtk.launch needs GTK 4.98, ${has}`,
    "works false",
  ]);
});
