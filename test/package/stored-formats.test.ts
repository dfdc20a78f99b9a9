// What users have stored must open in every later version. These samples are frozen: add one for each new format.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { expand } from "../../src/runtime/types/abbreviations.js";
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

const bindingsOfFormat2 = String.raw`
import { defineNamespace } from "girder-gtk/gi-support";
import "girder-gtk/gi/GObject";

export default defineNamespace({
  format: 2,
  name: "Gio",
  version: "2.0",
  libraries: ["libgio-2.0.so.0"],
  aliases: '\n\
',
  typeNames: '\n\
GSimpleAction SimpleAction\n\
',
  constants: '\n\
MENU_LINK_SECTION "section"\n\
',
  symbols: '\n\
FileType ~Henum~IGFileType","members":{"UNKNOWN":0,"REGULAR":1}}\n\
SimpleAction ~Hclass~IGSimpleAction","parent":"GObject.Object","requires":["name"]~BsetEnabled~isimple_action_set_enabled"~aenabled~K}]~m2.28","sets":"enabled~Yproperties":{"enabled~y~J,"accessor":"enabled"},"name~yutf8"~Aconstruct-only~lname"}}}\n\
dbusIsName ~r,"c":"g_dbus_is_name"~astring~L~T}~m2.26"}\n\
',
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

test.each([
  [1, bindings],
  [2, bindingsOfFormat2],
])("bindings of format %i run", async (_, text) => {
  const { stdout, stderr } = await runScript(
    `import Gio from "./Gio.js";
    const action = new Gio.SimpleAction({ name: "save" });
    action.setEnabled(false);
    console.log(action.name, action.enabled, Gio.FileType.REGULAR, Gio.dbusIsName("a.b"), Gio.MENU_LINK_SECTION);`,
    { cwd: tempProject({ "Gio.js": text }) },
  );
  expect(stdout, stderr).toBe("save false 1 true section\n");
});

test("the abbreviations of format 2 keep their meaning", () => {
  const codes = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `~${letter}`);
  expect(
    createHash("sha1")
      .update(expand(codes.join("\n")))
      .digest("hex"),
  ).toBe("72e63b87650cea76715f757171f574202f38013a");
});

test("stored bindings and the package's own add up, in either order", async () => {
  const imports = ['import Stored from "./Gio.js";', 'import Gio from "girder-gtk/gi/Gio";'];
  const cwd = tempProject({ "Gio.js": bindings.replace("dbusIsName:", "onlyStored:") });
  for (const order of [imports, imports.toReversed()]) {
    const { stdout, stderr } = await runScript(
      `${order.join("")}
      try { new Stored.SimpleAction({ name: "a" }).setState(1) } catch (error) { console.log(error.message) }
      console.log(Stored === Gio, Gio.onlyStored("a.b"));`,
      { cwd },
    );
    expect(stdout, stderr).toMatch(/^Gio.SimpleAction.setState: argument "value" must be .*\ntrue true\n$/);
  }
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
