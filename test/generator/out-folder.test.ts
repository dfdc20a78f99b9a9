// Bindings in an --out folder, beside all that names its types as girder-gtk/gi/*.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { run, runGirder, tempProject } from "../support/index.js";
import { typeCheck } from "./type-check.js";

const BUTTON = '<object class="GtkButton" id="ok"><signal name="clicked" handler="on_ok"/></object>';
const PROGRAM = `
import { button, column, component, property } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import { register, subclass } from "girder-gtk/object";
import { render } from "girder-gtk/testing";
import { loadUi } from "girder-gtk/ui";
import Gtk from "./gi/Gtk.js";
import plain from "./plain.ui.js";
import row from "./row.ui.js";

const box = new Gtk.Box();
const { ok } = loadUi(plain, { handlers: { on_ok: (clicked: Gtk.Button) => console.log(clicked.label) } });
class OutRow extends subclass(Gtk.Box, { template: row }) {
  on_ok(clicked: Gtk.Button): void {
    clicked.label = this.ui.ok.name;
  }
}
register(OutRow);
const parts = [button({ label: "Go", halign: Gtk.Align.END }), component(Gtk.Switch, { active: true })];
for (const child of [ok, new OutRow(), new Adw.Bin({ child: new Gtk.Label() }), column({}, parts).gtk]) box.append(child);
property(ok, "label").set("Fine");
const screen = await render(box);
const found: Gtk.Widget = screen.getByRole("button", { name: "Fine" });
await screen.click(found);
screen.close();
// @ts-expect-error: it is new in 4.6, and the target holds for components too.
void component(Gtk.Label, {}).gtk.naturalWrapMode;
`;

test("they type-check and run with companions, components and render, also when cut to a target", async () => {
  const cwd = tempProject({
    "plain.ui": `<interface>${BUTTON}</interface>`,
    "row.ui": `<interface><template class="OutRow" parent="GtkBox"><child>${BUTTON}</child></template></interface>`,
    "main.ts": PROGRAM,
    "second.ts": 'import Gtk from "./second/Gtk.js"; new Gtk.Box().append(new Gtk.Label());',
  });
  await generate({ cwd, namespaces: ["Gtk-4.0"], out: "gi", targets: ["Gtk=4.4"] });
  cpSync(join(cwd, "gi"), join(cwd, "second"), { recursive: true });
  expect((await runGirder(["ui", "plain.ui", "row.ui"], { cwd })).status).toBe(0);
  const faults = typeCheck(["main.ts", "second.ts"].map((name) => join(cwd, name)));
  // The package's own declarations may name what the target leaves out.
  expect(faults.filter(({ file }) => file.startsWith(".."))).toEqual([]);
  const { stdout, stderr } = await run(process.execPath, ["--import", import.meta.resolve("tsx"), "main.ts"], { cwd });
  expect(stdout, stderr).toBe("Fine\n");
});
