import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run, tempFolder, writeFiles } from "../support/index.js";
import { EVERYTHING } from "./everything.js";
import { appWithSchemas, ID, printedBy, runInApp, SCHEMA_FILE, schemaWith } from "./support.js";

// With no call of initApp, as in a module that runs before the one that has it.
const LOAD = `import schema from "../data/${ID}.gschema.js"; const settings = loadSettings(schema);`;
const withSettings = async (script: string, env?: NodeJS.ProcessEnv): Promise<unknown[]> =>
  printedBy(await appWithSchemas(EVERYTHING), LOAD + script, { env });

test("values go in and come out as the schema types them", async () => {
  const printed = await withSettings(`
    const values = { size: 20, theme: "dark", features: ["a1", "b2"], side: "right", sides: ["left"], big: 2n ** 60n,
      pair: [3, 4], table: { x: 1 }, maybe: null, wrap: false };
    const all = () => Object.keys(values).map((key) => settings.get(key));
    const defaults = all();
    for (const [key, value] of Object.entries(values)) settings.set(key, value);
    const changed = all();
    settings.reset("size");
    print(defaults, changed, settings.get("size"), settings.gio.getEnum("theme"), loadSettings(schema) === settings);`);
  expect(printed).toEqual([
    [12, "light", ["a1"], "left", [], "1n", [1, 2], {}, "m", true],
    [20, "dark", ["a1", "b2"], "right", ["left"], `${2n ** 60n}n`, [3, 4], { x: 1 }, null, false],
    ...[12, 1, true],
  ]);
});

test("a value that a key does not allow is refused, and the old one stays", async () => {
  const printed = await withSettings(`print(
    ...[["size", 99], ["size", "9"], ["theme", "blue"], ["features", ["c3"]], ["pair", [1, "2"]], ["sise", 1]]
      .map(([key, value]) => failure(() => settings.set(key, value))),
    failure(() => settings.wrapper("size").set(5)), settings.get("size"), settings.wrapper("size").get());`);
  const of = (key: string): string => `The setting "${key}" of ${ID}`;
  expect(printed).toEqual([
    `RangeError: ${of("size")} must be between 6 and 72, got 99`,
    `TypeError: ${of("size")}: value must be a number, got "9"`,
    `RangeError: ${of("theme")} must be one of "light", "dark", got "blue"`,
    `RangeError: ${of("features")} must hold only "a1", "b2", got ['c3']`,
    `TypeError: ${of("pair")}: value[1] must be a number, got "2"`,
    `TypeError: The schema ${ID} has no key "sise". Did you mean "size"?`,
    `RangeError: ${of("size")} must be between 6 and 72, got 5`,
    ...[12, 12],
  ]);
});

test("a wrapper follows its key both ways, once for each change, and writes no default", async () => {
  const printed = await withSettings(`
    import { onHandlerError } from "girder-gtk/runtime";
    import { DataWrapper } from "girder-gtk/reactive";
    const seen = [];
    onHandlerError((error) => seen.push(error.name));
    for (const key of ["size", "pair"]) settings.wrapper(key).addChangeListener((value) => seen.push(value));
    gc();
    settings.set("size", 13);
    settings.wrapper("pair").set([5, 6]);
    const stored = settings.get("pair");
    settings.reset("pair");
    settings.reset("size");
    const log = [...seen];
    const untouched = ["size", "pair"].map((key) => settings.gio.getUserValue(key));
    const slider = DataWrapper.of(0);
    slider.bind(settings.wrapper("size"));
    slider.set(20.5);
    const cut = slider.get();
    slider.set(100);
    print(log, stored, untouched, cut, slider.get(), seen.includes("RangeError"));`);
  expect(printed).toEqual([[13, [5, 6], [1, 2], 12], [5, 6], [null, null], 20, 20, true]);
});

test("keys bind to properties and make actions", async () => {
  const printed = await withSettings(`
    import Gtk from "girder-gtk/gi/Gtk";
    const [spin, arrow] = [Gtk.SpinButton.newWithRange(6, 72, 1), new Gtk.Popover()];
    const unbind = settings.bind("size", spin, "value");
    settings.bind("side", arrow, "position");
    const first = spin.value;
    spin.value = 30;
    unbind();
    spin.value = 40;
    arrow.position = Gtk.PositionType.RIGHT;
    settings.createAction("wrap").activate(null);
    print(first, settings.get("size"), settings.get("side"), settings.get("wrap"),
      failure(() => settings.bind("wrap", spin, "value")), failure(() => settings.bind("wrap", spin, "valeu")));`);
  expect(printed).toEqual([
    ...[12, 30, "right", false],
    expect.stringMatching(/^TypeError: .*"wrap".* cannot be bound to Gtk\.SpinButton\.value/),
    expect.stringMatching(/^TypeError: .* has no property "valeu"/),
  ]);
});

test("children, relocatable schemas and extends", async () => {
  const printed = await withSettings(`
    const at = (path) => loadSettings(schema, { id: "${ID}.Profile", path });
    at("/one/").set("name", "first");
    settings.child("profile").set("name", "own");
    print(at("/one/").get("name"), at("/two/").get("name"), at("/two/").get("level"), at("/org/example/Notes/profile/").get("name"),
      ...[() => at(), () => at("/a//b/"), () => loadSettings(schema, { path: "/a/" }), () => loadSettings(schema, { id: "x" }),
        () => loadSettings({ ...schema, format: 2 }), () => loadSettings("${ID}")].map(failure));`);
  const failures = [
    /is relocatable/,
    /has no "\/\/"/,
    /takes no other path/,
    /has no schema "x"/,
    /has format 2/,
    /companion/,
  ];
  expect(printed).toEqual(["first", "unnamed", 2, "own", ...failures.map((pattern) => expect.stringMatching(pattern))]);
});

test("a companion that is older than its schema says so", async () => {
  const root = await appWithSchemas(EVERYTHING);
  writeFiles(root, { [SCHEMA_FILE]: schemaWith('<key name="size" type="s"><default>""</default></key>') });
  expect(
    await printedBy(root, `${LOAD} print(...["size", "wrap"].map((key) => failure(() => settings.get(key))))`),
  ).toEqual(Array(2).fill(expect.stringContaining("Run girder settings")));
});

describe("the user's own settings", () => {
  const KEYFILE = "glib-2.0/settings/keyfile";
  const inFolder = (folder: string) => ({ GSETTINGS_BACKEND: "keyfile", XDG_CONFIG_HOME: folder });

  test("are written, also by an app that ends at once", async () => {
    const folder = tempFolder();
    await withSettings('settings.set("size", 33); print();', inFolder(folder));
    expect(readFileSync(join(folder, KEYFILE), "utf8")).toContain("size=33");
  });

  test("give the default where they no longer fit", async () => {
    const stored = "size=500\ntheme='sepia'\nwrap='yes'\npair=(1,2,3)\nfeatures=['gone']\nside='east'\nbig=7\n";
    const folder = tempFolder({ [KEYFILE]: `[org/example/Notes]\n${stored}` });
    const script =
      'print(...["size", "theme", "wrap", "pair", "features", "side", "big"].map((key) => settings.get(key)))';
    expect(await withSettings(script, inFolder(folder))).toEqual([12, "light", true, [1, 2], ["a1"], "right", "7n"]);
  });

  test("are not touched under node:test or vitest, even after GLib has chosen their backend", async () => {
    const folder = tempFolder();
    const body = `${LOAD} test("sets", () => { settings.set("size", 33); if (settings.get("size") !== 33) throw new Error(); });`;
    const cwd = await appWithSchemas({
      ...EVERYTHING,
      "src/early.js": 'import Gio from "girder-gtk/gi/Gio"; Gio.SettingsBackend.getDefault();',
      "src/a.test.js": `import { test } from "vitest"; import { loadSettings } from "girder-gtk/app"; ${body}`,
      "vitest.config.js": "export default { test: { server: { deps: { external: [/\\/(dist|generated)\\//] } } } };",
    });
    const env = inFolder(folder);
    expect(
      await runInApp(cwd, `import "./early.js"; import { test } from "node:test"; ${body}`, { env }),
    ).toMatchObject({ status: 0 });
    expect(await run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { cwd, env })).toMatchObject({
      status: 0,
    });
    expect(existsSync(join(folder, KEYFILE))).toBe(false);
  });
});
