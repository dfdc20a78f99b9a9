import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { run } from "../support/index.js";
import { EVERYTHING } from "./everything.js";
import { appWithSchemas, ID } from "./support.js";

/** A line that ends in `// wrong` must not compile, and every other must. */
const PROGRAM = `
import { DataWrapper, ListWrapper, Window, checkBox } from "girder-gtk";
import { addActions, keepState, loadSettings, type SettingsOf } from "girder-gtk/app";
import type GLib from "girder-gtk/gi/GLib";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { _, ngettext, pgettext } from "girder-gtk/i18n";
import schema from "./data/${ID}.gschema.js";
import base from "./data/z.Base.gschema.js";
import several from "./data/several.gschema.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(value: Got, ...same: Same<Got, Wanted> extends true ? [] : [never]) => void;

const settings: SettingsOf<typeof schema> = loadSettings(schema);
is<number>()(settings.get("size"));
is<"light" | "dark">()(settings.get("theme"));
is<("a1" | "b2")[]>()(settings.get("features"));
is<("left" | '"')[]>()(settings.get("sides"));
is<bigint>()(settings.get("big"));
is<[number, number]>()(settings.get("pair"));
is<Record<string, number>>()(settings.get("table"));
is<string | null>()(settings.get("maybe"));
is<GLib.Variant>()(settings.get("any"));
is<DataWrapper<"left" | "right">>()(settings.wrapper("side"));
is<number>()(settings.child("profile").get("level"));
is<string>()(loadSettings(schema, { id: "${ID}.Profile", path: "/a/" }).get("name"));
is<boolean>()(loadSettings(several, { id: "a.Two" }).get("two"));
is<number>()(loadSettings(base, { path: "/a/" }).get("level"));
settings.set("big", 1);
settings.set("features", ["a1"] as const);
settings.bind("size", new Gtk.SpinButton(), "value");
settings.bind("side", new Gtk.Popover(), "position");
settings.bind("side", new Gtk.Entry(), "placeholder-text", Gio.SettingsBindFlags.GET);
checkBox({ checked: settings.wrapper("wrap") });
settings.get("sise"); // wrong
settings.set("size", "12"); // wrong
settings.set("theme", "blue"); // wrong
settings.set("side", "east"); // wrong
settings.set("features", ["none"]); // wrong
settings.bind("wrap", new Gtk.SpinButton(), "value"); // wrong
settings.bind("wrap", new Gtk.SpinButton(), "has-focus"); // wrong
settings.child("other"); // wrong
loadSettings(schema, { id: "${ID}.Profile" }); // wrong
loadSettings(schema, { id: "other" }); // wrong
loadSettings(base); // wrong
loadSettings(several); // wrong
loadSettings(several, { id: "a.Two" }).get("one"); // wrong

declare const app: Gtk.Application;
const actions = addActions(new Window(), {
  save: { accelerator: "<Control>s", activate: async () => {}, enabled: settings.wrapper("size").map((size) => size > 9) },
  go: { parameter: "(si)", activate: (place) => is<[string, number]>()(place) },
  wrap: { state: settings.wrapper("wrap") },
  theme: { state: settings.wrapper("theme") },
  side: { state: settings.wrapper("side"), parameter: "s", activate(side) { is<string>()(side); } },
  zoom: { state: DataWrapper.of(1), parameter: "i" },
  bare: {},
  plain: { activate() {} },
});
is<Gio.SimpleAction>()(actions.save);
is<Gio.SimpleAction>()(addActions(app, { quit: { activate: () => app.quit() } }).quit);
is<Gio.SimpleAction>()(addActions(app, { quit: { activate() {} } }).quit);
actions.load; // wrong
addActions(app, { go: { parameter: "s", activate: (line: number) => line } }); // wrong
addActions(app, { go: { activate: (line: number) => line } }); // wrong
addActions(app, { go: { parameter: "s", state: DataWrapper.of(1) } }); // wrong
addActions(app, { go: { state: true } }); // wrong
addActions(app, { go: { acelerator: "F5", activate: () => {} } }); // wrong
addActions(new Gtk.Button(), {}); // wrong

is<DataWrapper<number>>()(keepState("a", DataWrapper.of(1)));
is<ListWrapper<string>>()(keepState("a", ListWrapper.of(["a"])));
keepState("a", DataWrapper.of(1).map(String)); // wrong

_("Hello, {name} {n2}", { name: "A", n2: 2n });
_("Hello, {name}");
_("{ not one } {} {a-b} {{x}}", { x: 1 });
_(String(1), { any: 1 });
["a"].map(_);
pgettext("verb", "Open {file}", { file: "a" });
ngettext("{count} file", "{count} files", 2, {});
ngettext("One file in {folder}", "{count} files in {folder}", 2, { folder: "a", count: "2" });
_("Hello, {name}", {}); // wrong
_("Hello, {name}", { name: "A", more: 1 }); // wrong
_("Hello", { name: "A" }); // wrong
_("Hello, {name}", { name: undefined }); // wrong
pgettext("verb", "Open {file}", { name: "a" }); // wrong
ngettext("One file", "{count} files in {folder}", 2, {}); // wrong
`;

test("the types follow from the schema, the parameter and the message", async () => {
  const schemaOf = (name: string, type: string, value: string): string =>
    `<schema id="a.${name}" path="/${name}/"><key name="${name.toLowerCase()}" type="${type}"><default>${value}</default></key></schema>`;
  const cwd = await appWithSchemas({
    ...EVERYTHING,
    "data/several.gschema.xml": `<schemalist>${schemaOf("One", "i", "1")}${schemaOf("Two", "b", "true")}</schemalist>`,
    "main.ts": PROGRAM.replace(/^(.*) \/\/ wrong$/gm, "/* @ts-expect-error */\n$1"),
    "tsconfig.json": JSON.stringify({
      extends: join(packageRoot, "templates/common/tsconfig.json"),
      include: ["main.ts"],
    }),
  });
  const { stdout, status } = await run(process.execPath, ["node_modules/typescript/lib/tsc.js", "--pretty"], { cwd });
  expect([stdout, status]).toEqual(["", 0]);
});
