import { readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { translationsOf, writeBuiltData } from "../../src/app-compiler/index.js";
import { findApp } from "../../src/app-description/index.js";
import { runGirder, tempFolder, tempProject, writeFiles } from "../support/index.js";
import {
  catalogue,
  germanEnv,
  ID,
  manifest,
  printedBy,
  runInApp,
  SCHEMA_FILE,
  schemaWith,
  SVG,
  tempApp,
} from "./support.js";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const ODD_NAME = `a "b" & <c> 100%.txt`;
const DATA = {
  [SCHEMA_FILE]: schemaWith('<key name="size" type="i"><default>12</default></key>'),
  [`data/resources/deep/${ODD_NAME}`]: "hello",
  "data/resources/.hidden": "",
  [`data/icons/${ID}.svg`]: SVG,
  "data/icons/star-of-mine-symbolic.svg": SVG,
  "data/icons/dot.png": PNG,
  "po/de.po": catalogue('msgid "Open"\nmsgstr "Öffnen"\n\nmsgid "Notes"\nmsgstr "Notizen"'),
};
const USE_ALL = `
  import Gdk from "girder-gtk/gi/Gdk";
  import Gio from "girder-gtk/gi/Gio";
  import Gtk from "girder-gtk/gi/Gtk";
  import { _ } from "girder-gtk/i18n";
  const app = initApp(import.meta.url);
  Gtk.init();
  const icons = Gtk.IconTheme.getForDisplay(Gdk.Display.getDefault());
  print(
    app.id, app.name, app.version, initApp("/elsewhere") === app, _("Open"),
    new Gio.Settings({ schemaId: app.id }).getInt("size"),
    Buffer.from(Gio.resourcesLookupData(${JSON.stringify(`/org/example/Notes/deep/${ODD_NAME}`)}, 0).getData()).toString(),
    Gio.resourcesEnumerateChildren(app.resourcePath, 0).sort(),
    [app.id, "star-of-mine-symbolic", "dot", "no-such-icon"].map((name) => icons.hasIcon(name)),
    process.env.GSETTINGS_SCHEMA_DIR,
  );`;
const ALL_USED = [
  ID,
  "Notizen",
  "1.2.3",
  true,
  "Öffnen",
  12,
  "hello",
  ["deep/", "icons/"],
  [true, true, true, false],
  null,
];
const cacheOf = (root: string): string => join(root, "node_modules/.cache/girder-app");

test("a checkout has its schemas, resources, icons and translations, from any folder", async () => {
  expect(await printedBy(tempApp(DATA), USE_ALL, { env: germanEnv() })).toEqual(ALL_USED);
});

test("a built app has the same, with no sources, tools or cache", async () => {
  const root = tempProject({ "package.json": manifest() });
  const share = join(root, "some/share");
  const app = findApp(tempApp(DATA));
  expect(writeBuiltData(app, { root, share })).toEqual([]);
  expect(await printedBy(root, USE_ALL, { env: { ...germanEnv(), PATH: "" } })).toEqual(ALL_USED);
  expect(readdirSync(join(share, "glib-2.0/schemas"))).toEqual([`${ID}.gschema.xml`]);
  expect(statSync(cacheOf(root), { throwIfNoEntry: false })).toBeUndefined();
  expect(translationsOf(app).get("de")?.get("Notes")).toBe("Notizen");
});

test("an app may have no data at all", async () => {
  expect(await printedBy(tempApp(), "print(initApp(new URL(import.meta.url)).name)")).toEqual(["Notes"]);
});

test("only what is stale is compiled, and what was removed is gone", async () => {
  const root = tempApp(DATA);
  const env = germanEnv();
  const script = 'import { _ } from "girder-gtk/i18n"; initApp(import.meta.url); print(_("Open"));';
  expect(await printedBy(root, script, { env })).toEqual(["Öffnen"]);
  expect(await printedBy(root, script, { env: { ...env, PATH: "" } })).toEqual(["Öffnen"]);
  writeFiles(root, { "po/de.po": catalogue('msgid "Open"\nmsgstr "Auf"') });
  expect(await printedBy(root, script, { env })).toEqual(["Auf"]);
  rmSync(join(root, "po"), { recursive: true });
  expect(await printedBy(root, script, { env })).toEqual(["Open"]);
});

test("several processes may fill one cache at once", async () => {
  const root = tempApp(DATA);
  const env = germanEnv();
  expect(await Promise.all([1, 2, 3].map(() => printedBy(root, USE_ALL, { env })))).toEqual(Array(3).fill(ALL_USED));
});

test("a checkout whose cache cannot be written uses the user's", async () => {
  const caches = tempFolder();
  const root = tempApp({ ...DATA, "node_modules/.cache": "a file" });
  expect(await printedBy(root, USE_ALL, { env: { ...germanEnv(), XDG_CACHE_HOME: caches } })).toEqual(ALL_USED);
  expect(readdirSync(join(caches, "girder/apps"))).toEqual([expect.stringContaining(ID)]);
});

test("a translation with the wrong places is named, and the message shows instead", async () => {
  const root = tempApp({ "po/de.po": catalogue('msgid "Hi, {name}"\nmsgstr "Hallo, {Name}"') });
  const script =
    'import { _ } from "girder-gtk/i18n"; initApp(import.meta.url); print(_("Hi, {name}", { name: "A" }));';
  expect(await runInApp(root, script, { env: germanEnv() })).toMatchObject({
    stdout: '["Hi, A"]\n',
    stderr: expect.stringMatching(/de\.po:5:1: warning: .* lacks \{name\}/),
  });
});

describe("bad input", () => {
  const failureIn = async (root: string, env = {}): Promise<unknown> =>
    (await printedBy(root, "print(failure(() => initApp(import.meta.url)))", { env }))[0];

  test.each([
    [
      "package.json",
      manifest({ id: "notes" }),
      /package\.json:6:\d+: girder\.app\.id "notes" is not an application id/,
    ],
    ["package.json", '{ "type": "module" }', /girder\.app is missing/],
    [SCHEMA_FILE, schemaWith('<key name="a" type="i"><default>x</default></key>'), /gschema\.xml:3:24: /],
    ["po/de.po", catalogue('msgid "a"\nmsgstr "b'), /de\.po:5:10: This string has no closing quote/],
    ["data/icons/a.png", "text", /a\.png:1:1: This is not a PNG/],
    ["data/icons/a.svg", "", /a\.svg:1:1: This is not an SVG/],
    ["data/resources/gtk/menus.ui", "<interface>\n<menu></interface>", /menus\.ui:2:\d+: /],
  ])("%s: %#", async (name, content, message) => {
    expect(await failureIn(tempApp({ [name]: content }))).toMatch(message);
  });

  test("the last good data stays", async () => {
    const root = tempApp(DATA);
    expect(await failureIn(root)).toBeNull();
    const before = readFileSync(join(cacheOf(root), "app.gresource"));
    writeFiles(root, { "data/resources/new": "", "po/de.po": "nonsense" });
    expect(await failureIn(root)).toMatch(/de\.po:1:1: /);
    expect(readFileSync(join(cacheOf(root), "app.gresource"))).toEqual(before);
    expect(await runGirder(["i18n"], { cwd: root })).toMatchObject({ status: 1 });
    expect(readFileSync(join(root, "po/de.po"), "utf8")).toBe("nonsense");
  });

  test("a missing tool is named with its package", async () => {
    expect(await failureIn(tempApp(DATA), { PATH: "" })).toMatch(/glib-compile-schemas is needed[^]*libglib2\.0-bin/);
  });

  test("a ring of links", async () => {
    const root = tempApp({ "data/resources/a": "" });
    symlinkSync(".", join(root, "data/resources/ring"));
    expect(await failureIn(root)).toMatch(/nest without end/);
  });

  test("something that is no module's URL", async () => {
    expect(await printedBy(tempApp(), "print(failure(() => initApp()))")).toEqual([
      expect.stringMatching(/^TypeError: initApp takes import\.meta\.url/),
    ]);
  });
});
