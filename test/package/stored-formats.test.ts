// What users have stored must open in every later version. These samples are frozen: add one for each new format.
import { expect, test } from "vitest";
import { runScript, tempProject } from "../support/index.js";

const bindings = `
import { defineNamespace } from "girder-gtk/gi-support";
import "girder-gtk/gi/GObject";

export default defineNamespace({
  format: 1,
  name: "Gio",
  version: "2.0",
  libraries: ["libgio-2.0.so.0"],
  typeNames: { GSimpleAction: "SimpleAction" },
  constants: { MENU_LINK_SECTION: "section" },
  symbols: {
    SimpleAction: JSON.stringify({
      kind: "class",
      gtype: "GSimpleAction",
      parent: "GObject.Object",
      requires: ["name"],
      methods: { setEnabled: { c: "g_simple_action_set_enabled", params: [{ name: "enabled", type: "boolean" }], sets: "enabled" } },
      properties: { enabled: { type: "boolean", accessor: "enabled" }, name: { type: "utf8", access: "construct-only", accessor: "name" } },
    }),
    FileType: JSON.stringify({ kind: "enum", gtype: "GFileType", members: { UNKNOWN: 0, REGULAR: 1 } }),
    dbusIsName: JSON.stringify({ kind: "function", c: "g_dbus_is_name", params: [{ name: "string", type: "utf8" }], returns: { type: "boolean" } }),
  },
});`;

const companion = `
import "girder-gtk/gi/Gtk";

export default {
  format: 1,
  file: "ok.ui",
  base: import.meta.url,
  ids: ["ok"],
  types: ["GtkButton"],
  handlers: ["on_ok"],
  closures: [],
  relativeFiles: [],
  xml: '<interface><object class="GtkButton" id="ok"><property name="label">OK</property><signal name="clicked" handler="on_ok"/></object></interface>',
};`;

const schemaCompanion = `
export default {
  format: 1,
  file: "a.B.gschema.xml",
  base: import.meta.url,
  main: "a.B",
  schemas: {
    "a.B": { path: "/a/B/", keys: { side: { type: "s", nicks: ["left"] } }, children: { tab: "a.B.Tab" } },
    "a.B.Tab": { path: null, keys: { width: { type: "i" } }, children: {} },
  },
};`;

const schema = `<schemalist>
  <schema id="a.B" path="/a/B/">
    <key name="side" type="s"><choices><choice value="left"/></choices><default>"left"</default></key>
    <child name="tab" schema="a.B.Tab"/>
  </schema>
  <schema id="a.B.Tab"><key name="width" type="i"><default>4</default></key></schema>
</schemalist>`;

test("a schema's companion of format 1 loads", async () => {
  const cwd = tempProject({
    "package.json": '{ "type": "module", "girder": { "app": { "id": "a.B", "name": "B" } } }',
    "data/a.B.gschema.xml": schema,
    "data/a.B.gschema.js": schemaCompanion,
  });
  const { stdout, stderr } = await runScript(
    `import { loadSettings } from "girder-gtk/app";
    import schema from "./data/a.B.gschema.js";
    const settings = loadSettings(schema);
    console.log(settings.get("side"), settings.child("tab").get("width"));`,
    { cwd },
  );
  expect(stdout, stderr).toBe("left 4\n");
});

test("bindings of format 1 run", async () => {
  const { stdout, stderr } = await runScript(
    `import Gio from "./Gio.js";
    const action = new Gio.SimpleAction({ name: "save" });
    action.setEnabled(false);
    console.log(action.name, action.enabled, Gio.FileType.REGULAR, Gio.dbusIsName("a.b"), Gio.MENU_LINK_SECTION);`,
    { cwd: tempProject({ "Gio.js": bindings }) },
  );
  expect(stdout, stderr).toBe("save false 1 true section\n");
});

test("a companion of format 1 loads", async () => {
  const { stdout, stderr } = await runScript(
    `import { loadUi } from "girder-gtk/ui";
    import file from "./ok.ui.js";
    loadUi(file, { handlers: { on_ok: (button) => console.log(button.label) } }).ok.emit("clicked");`,
    { cwd: tempProject({ "ok.ui.js": companion }) },
  );
  expect(stdout, stderr).toBe("OK\n");
});
