// A file with many ids takes other roads: its companion carries its wiring, and its wrappers are made on demand.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { expect, test } from "vitest";
import { runGirder, runScript, tempProject } from "../support/index.js";
import { collectGarbage, ui } from "./helpers.js";

const ids = Array.from({ length: 300 }, (_, index) => `button_${index}`);
const signal = (id: string): string => (id.endsWith("7") ? '<signal name="clicked" handler="on_click"/>' : "");
const buttons = ids.map((id) => `<child><object class="GtkButton" id="${id}">${signal(id)}</object></child>`);
const LARGE = ui(`<object class="GtkBox" id="box">\n${buttons.join("\n")}\n</object>`);
const loadLarge = () => loadUi(LARGE, { handlers: { on_click() {} } });

test("the record behaves as a plain object, before and after it is looked through", async () => {
  const record = loadLarge();
  await collectGarbage();
  const { box, button_5, absent } = record;
  expect([(button_5 as Gtk.Button).parent === box, absent]).toEqual([true, undefined]);
  expect(Object.keys(record)).toEqual(["box", ...ids]);
  expect(record["button_5"] === button_5 && record["box"] === box).toBe(true);
  expect({ ...loadLarge() }["button_299"]).toBeInstanceOf(Gtk.Button);
  expect(["button_9" in loadLarge(), "absent" in loadLarge()]).toEqual([true, false]);
  expect(Object.assign(loadLarge(), { button_1: 1 }).button_1).toBe(1);
  expect(Object.freeze(loadLarge())["button_2"]).toBeInstanceOf(Gtk.Button);
  expect(inspect(loadLarge(), { depth: 0 })).toContain("button_299");
});

test("its companion connects the handlers from the wiring that it carries", async () => {
  const cwd = tempProject({ "large.ui": LARGE.xml });
  expect((await runGirder(["ui", "large.ui"], { cwd })).status).toBe(0);
  expect(readFileSync(join(cwd, "large.ui.ts"), "utf8")).toContain("wiring:");
  const { stdout, stderr } = await runScript(
    `import { readFileSync, writeFileSync } from "node:fs";
    import { loadUi } from "girder-gtk/ui";
    const { transformSync } = await import(${JSON.stringify(import.meta.resolve("esbuild"))});
    writeFileSync("large.ui.mjs", transformSync(readFileSync("large.ui.ts", "utf8"), { loader: "ts" }).code);
    const { default: file } = await import(process.cwd() + "/large.ui.mjs");
    const objects = loadUi(file, { handlers: { on_click: (button) => console.log(button.getBuildableId()) } });
    for (const id of ["button_7", "button_8", "button_297"]) objects[id].emit("clicked");`,
    { cwd },
  );
  expect(stdout, stderr).toBe("button_7\nbutton_297\n");
});
