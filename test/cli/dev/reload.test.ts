import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue, germanEnv, ID, manifest, SCHEMA_FILE, schemaWith, SVG } from "../../app/support.js";
import { run } from "../../support/index.js";
import { KEEP_RUNNING, startDev } from "./support.js";

const isAlive = (pid: string | undefined): boolean => process.kill(Number(pid), 0);

test("a reload keeps each keepState value, over a run that throws too", async () => {
  const main = (word: string, first = "0", more = ""): string => `
    import { keepState } from "girder-gtk/app";
    import { DataWrapper, ListWrapper } from "girder-gtk/reactive";
    const count = keepState("count", DataWrapper.of(${first}));
    const list = keepState("list", ListWrapper.of<object>());
    const odd = keepState("odd", DataWrapper.of<object>({}));
    console.log("${word}", count.get(), [...list], odd.get());
    count.update((n) => n + 1);
    list.append(new Set([1n]));
    odd.set(new (class Odd {})());
    ${more} ${KEEP_RUNNING}`;
  const dev = startDev({ "main.ts": main("first") });
  await dev.shows(/first 0 \[\] \{\}/);
  dev.save({ "main.ts": main("second", "0", 'throw new Error("oops");') });
  await dev.shows(/"odd" does not hold plain data[^]*second 1 \[ Set\(1\) \{ 1n \} \] \{\}[^]*ended with status 1/);
  dev.save({ "main.ts": main("third") });
  await dev.shows(/third 2 /);
  dev.save({ "main.ts": main("fourth", '"text"') });
  await dev.shows(/fourth text /);
});

test("a reload keeps the size that the user gave the window, unless the code changes it", async () => {
  const main = (word: string, width = 300): string => `
    import Gtk from "girder-gtk/gi/Gtk";
    const window = new Gtk.Window({ title: "sized " + process.pid, defaultWidth: ${width}, defaultHeight: 200 });
    window.present();
    setInterval(() => console.log("${word}", process.pid, window.getWidth() + "x" + window.getHeight()), 50);`;
  const dev = startDev({ "main.ts": main("first") });
  const [, pid] = await dev.shows(/first (\d+) 300x200\n/);
  await run("xdotool", ["search", "--sync", "--name", `^sized ${pid}$`, "windowsize", "510", "330"]);
  await dev.shows(/510x330/);
  dev.save({ "main.ts": main("second") });
  await dev.shows(/second \d+ 510x330/);
  dev.save({ "main.ts": main("third") });
  await dev.shows(/third \d+ 510x330/);
  dev.save({ "main.ts": main("fourth", 400) });
  await dev.shows(/fourth \d+ 400x200/);
});

test("the app stays after a syntax error in one of its modules, and restarts past one elsewhere", async () => {
  const main = (word: string): string => `import "./lib.js"; console.log("${word}", process.pid); ${KEEP_RUNNING}`;
  const dev = startDev({ "main.ts": main("first"), "lib.ts": "" });
  const [, pid] = await dev.shows(/first (\d+)\n/);
  dev.save({ "lib.ts": '\nconst a = "ü"; const = ;' });
  await dev.shows(/lib\.ts:2:22: [^]*Waiting for a fix/);
  dev.save({ "main.ts": main("second") });
  await dev.shows(/lib\.ts:2:22: [^]*Waiting for a fix/);
  expect(isAlive(pid)).toBe(true);
  dev.save({ "lib.ts": "", "scratch.ts": "const = ;" });
  await dev.shows(/second/);
});

test("follows schemas, resources, icons and catalogues, and keeps the app while one is broken", async () => {
  const schema = (name: string, value: string): string =>
    schemaWith(`<key name="${name}" type="i"><default>${value}</default></key>`);
  const dev = startDev({
    "package.json": manifest(),
    [SCHEMA_FILE]: schema("size", "1"),
    "data/resources/style.css": "/*a*/",
    "main.ts": `
      import { initApp, loadSettings } from "girder-gtk/app";
      import Gio from "girder-gtk/gi/Gio";
      import { _ } from "girder-gtk/i18n";
      import schema from "./data/${ID}.gschema.js";
      Object.assign(process.env, ${JSON.stringify({ ...germanEnv(), LANGUAGE: "de" })});
      const { resourcePath, name } = initApp(import.meta.url);
      const [key] = Object.keys(schema.schemas["${ID}"].keys);
      const css = Buffer.from(Gio.resourcesLookupData(resourcePath + "/style.css", 0).getData()).toString();
      const files = Gio.resourcesEnumerateChildren(resourcePath, 0).sort().join();
      console.log(name, key, loadSettings(schema).get(key), css, files, _("Open"), process.pid); ${KEEP_RUNNING}`,
  });
  const [, pid] = await dev.shows(/Notes size 1 \/\*a\*\/ style.css Open (\d+)\n/);
  dev.save({ [SCHEMA_FILE]: schema("width", "x") });
  await dev.shows(/gschema\.xml:3:\d+: [^]*Waiting for a fix/);
  dev.save({ "po/de.po": catalogue('msgid "Open"\nmsgstr "Offen') });
  await dev.shows(/de\.po:5:\d+: [^]*Waiting for a fix/);
  expect(isAlive(pid)).toBe(true);
  dev.save({ [SCHEMA_FILE]: schema("width", "2"), "po/de.po": catalogue('msgid "Open"\nmsgstr "Offen"') });
  await dev.shows(/width 2 .* Offen/);
  expect(readFileSync(join(dev.cwd, `data/${ID}.gschema.ts`), "utf8")).toContain("width");
  dev.save({ "data/resources/style.css": "/*b*/" });
  await dev.shows(/\/\*b\*\//);
  dev.save({ "data/icons/star.svg": SVG });
  await dev.shows(/icons\/,style\.css/);
  dev.save({ "package.json": manifest({ name: "Memos" }) });
  await dev.shows(/Memos width/);
});
