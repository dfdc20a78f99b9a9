// One app with a little of everything, built once, and run after its checkout has gone.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { listTree } from "../../src/ship/prefix/contents.js";
import { run, runGirder, tempFolder, type RunResult } from "../support/index.js";
import { digestsOf, ICON, ID, manifestWith, sharedFolder, warningsOf, writeApp } from "./apps.js";

const npmPackage = (name: string, manifest: object, files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({ name: name.split("/").at(-1), version: "1.0.0", ...manifest }),
      ...files,
    }).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );

const folder = sharedFolder();

function tinyAddon(): Buffer {
  const input = "void *napi_register_module_v1(void *env, void *exports) { return exports; }";
  execFileSync("cc", ["-shared", "-fPIC", "-xc", "-", "-o", join(folder, "tiny.node")], { input });
  return readFileSync(join(folder, "tiny.node"));
}

/** One pixel. GTK reads this format with no loader. */
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

const FILES = {
  "package.json": manifestWith({ license: "MIT", dependencies: { "girder-gtk": `file:${packageRoot}` } }),
  LICENSE: "The app's own terms",
  "src/main.ts": `#!/usr/bin/env node
    import { once } from "node:events";
    import { readFileSync, readdirSync } from "node:fs";
    import { createRequire } from "node:module";
    import { join } from "node:path";
    import { Worker } from "node:worker_threads";
    import { initApp, loadSettings } from "girder-gtk/app";
    import Gio from "girder-gtk/gi/Gio";
    import Gtk from "girder-gtk/gi/Gtk";
    import { _ } from "girder-gtk/i18n";
    import { loadStylesheet, loadUi } from "girder-gtk/ui";
    import { DataWrapper } from "girder-gtk/reactive";
    import plain from "plain";
    import reader from "reader";
    import native from "native";
    import { beside } from "modern";
    import schema from "../data/${ID}.gschema.js";
    import picture from "./views/picture.ui.js";
    import { Window } from "./views/window.js";

    const app = initApp(import.meta.url);
    const read = (url: URL | string) => readFileSync(url, "utf8");
    // new URL("../secret.txt", import.meta.url) is only a comment.
    const word = process.argv.length > 0 ? "two" : "one";
    const count = DataWrapper.of(0);
    const port = count.share();
    await once(new Worker(new URL("./work/count.js", import.meta.url), { workerData: port, transferList: [port] }), "message");
    loadStylesheet(new URL("../style/main.css", import.meta.url));
    let suggestion = "";
    try { new Gtk.Label({ lable: "" } as object); } catch (error) { suggestion = String(error); }
    // The checker is read only now, from a file of its own.
    const misspelt = '<interface><object class="GtkLabel"><property name="lable"/></object></interface>';
    try { loadUi({ xml: misspelt }); } catch (error) { if (!String(error).includes('Did you mean "label"')) throw error; }
    const late = await import("./late.js");
    console.log(JSON.stringify({
      version: app.version,
      args: process.argv.slice(2),
      setting: loadSettings(schema).get("size"),
      resource: Gio.resourcesLookupData("/org/example/Notes/hello.txt", 0).getSize() + "",
      translated: _("Hello"),
      files: [
        read(new URL("../text/a%20b.txt", import.meta.url)),
        read(new URL(\`../words/\${word}.txt\`, import.meta.url)),
        read(join(import.meta.dirname, "beside.txt")),
        readdirSync(new URL("../folder/", import.meta.url)).join(),
        JSON.parse(read(new URL("../package.json", import.meta.url))).name,
      ],
      pictures: [loadUi(picture).picture, loadUi(new URL("./views/raw.ui", import.meta.url)).picture].map((one) => one.paintable !== null),
      packages: [plain, reader, typeof native, beside(), createRequire(import.meta.url)("required")],
      className: Window.name,
      late: late.default,
      suggestion,
    }));`,
  "src/late.ts": "export default await Promise.resolve(7);",
  "src/beside.txt": "beside",
  "src/work/count.ts": `import { parentPort, workerData } from "node:worker_threads";
    import { DataWrapper } from "girder-gtk/reactive";
    const count: DataWrapper<number> = DataWrapper.fromPort(workerData);
    count.deinit();
    parentPort!.postMessage("done");`,
  "src/views/window.ts": "export class Window { static make = () => new Window(); }",
  ...Object.fromEntries(
    ["picture", "raw"].flatMap((name) => [
      [
        `src/views/${name}.ui`,
        `<interface><object class="GtkPicture" id="picture"><property name="file">../../art/${name}.png</property></object></interface>`,
      ],
      [`art/${name}.png`, PNG],
    ]),
  ),
  "style/main.css": '@import url("parts/more.css");',
  "style/parts/more.css": "label { background-image: url(../../art/back.svg); }",
  "art/back.svg": ICON,
  "art/unused.svg": ICON,
  "secret.txt": "",
  "text/a b.txt": "spaced",
  "words/one.txt": "1",
  "words/two.txt": "2",
  "folder/in.txt": "",
  "folder/.env": "",
  "data/resources/hello.txt": "hello",
  [`data/${ID}.gschema.xml`]: `<schemalist><schema id="${ID}" path="/org/example/Notes/"><key name="size" type="i"><default>11</default></key></schema></schemalist>`,
  "po/de.po": 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "Hello"\nmsgstr "Hallo"\n',
  ...npmPackage(
    "plain",
    { license: "ISC" },
    { "index.js": 'module.exports = "plain";', "LICENSE.md": "Plain's terms" },
  ),
  ...npmPackage(
    "reader",
    { dependencies: { shared: "2" } },
    {
      "index.js":
        'module.exports = require("fs").readFileSync(__dirname + "/data.txt", "utf8") + require("shared");\nconst o = {\n  importer: __filename };',
      "data.txt": "read",
    },
  ),
  ...npmPackage("reader/node_modules/shared", { version: "2.0.0" }, { "index.js": "module.exports = 2;" }),
  ...npmPackage("shared", {}, { "index.js": "module.exports = 1;" }),
  ...npmPackage("required", { dependencies: { shared: "1" } }, { "index.js": 'module.exports = require("shared");' }),
  ...npmPackage(
    "native",
    {},
    { "index.js": 'module.exports = require("./build/Release/" + "addon.node");', "src/addon.c": "" },
  ),
  "node_modules/native/build/Release/addon.node": tinyAddon(),
  ...npmPackage(
    "modern",
    { type: "module", exports: "./index.js" },
    {
      "index.js": `import { readFileSync } from "fs";
      export const beside = () => readFileSync(new URL("./note.txt", import.meta.url), "utf8");`,
      "note.txt": "modern",
    },
  ),
};

const prefix = join(folder, `it's 100% "moved" & $HOME`);
const env = { SOURCE_DATE_EPOCH: "1700000000" };
let built: RunResult;
let files: string[];

beforeAll(async () => {
  const cwd = writeApp(join(folder, "checkout"), FILES);
  built = await runGirder(["build"], { cwd, env });
  expect([built.status, warningsOf(built.stderr)]).toEqual([0, ""]);
  renameSync(join(cwd, "build/app"), prefix);
  rmSync(cwd, { recursive: true });
  files = listTree(prefix);
  vi.stubEnv("XDG_CACHE_HOME", join(folder, "cache"));
});

test("says what it does", () => {
  expect(built.stdout).toMatch(
    /^Checking and bundling notes 1\.2\.0\.\.\.\nBuilt in .*\n {2}build\/app \(\d+\.\d MB\)\n$/,
  );
});

test("runs with nothing on the PATH, and has all that the app names", async () => {
  const env = { PATH: "/nowhere", LC_ALL: "C.UTF-8", LANGUAGE: "de" };
  const { stdout, stderr } = await run(join(prefix, "bin/notes"), ["a b", "%s"], { cwd: "/", env });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    version: "1.2.0",
    args: ["a b", "%s"],
    setting: 11,
    resource: "5",
    translated: expect.stringMatching(/^H[ae]llo$/),
    files: ["spaced", "2", "beside", "in.txt", "notes"],
    pictures: [true, true],
    packages: ["plain", "read2", "object", "modern", 1],
    className: "Window",
    late: 7,
    suggestion: expect.stringContaining('Did you mean "label"'),
  });
  expect(files).toEqual(expect.arrayContaining(["lib/notes/art/back.svg", `share/locale/de/LC_MESSAGES/${ID}.mo`]));
});

test("starts through links, and by a relative path", async () => {
  symlinkSync(join(prefix, "bin/notes"), join(folder, "link"));
  expect(await run(join(folder, "link"), [])).toMatchObject({ status: 0 });
  symlinkSync(join(prefix, "bin"), join(folder, "linked-folder"));
  expect(await run(join(folder, "linked-folder/notes"), [])).toMatchObject({ status: 0 });
  expect(await run("sh", ["notes"], { cwd: join(prefix, "bin") })).toMatchObject({ status: 0 });
});

test("keeps its bytecode for the next start, and passes over that of another build", async () => {
  const env = { XDG_CACHE_HOME: tempFolder() };
  const cache = join(env.XDG_CACHE_HOME, ID, "bytecode");
  const start = async (): Promise<number> => {
    expect(await run(join(prefix, "bin/notes"), [], { env })).toMatchObject({ status: 0, stderr: "" });
    return statSync(cache).ino;
  };
  const written = await start();
  expect(await start()).toBe(written);
  writeFileSync(cache, readFileSync(cache).fill("0", 0, 8));
  expect(await start()).not.toBe(written);
});

test("leaves behind what the app does not use, Girder's tools, and the paths of this machine", () => {
  expect(
    files.filter((name) => /unused|secret|\.env|\.c$|\.d\.ts$|node_modules\/plain|pre-gyp|ts-morph/.test(name)),
  ).toEqual([]);
  const contents = files.filter((name) => statSync(join(prefix, name)).isFile() && name !== "lib/notes/node");
  for (const name of contents) {
    const text = readFileSync(join(prefix, name), "latin1");
    for (const word of [folder, packageRoot, "fast-xml-parser", "ts-morph"])
      expect(text.includes(word), `${word} in ${name}`).toBe(false);
  }
});

test("has the licences of all that it holds", () => {
  const licences = join(prefix, "share/licenses/notes");
  for (const name of [
    ".",
    ...(built.stderr === "" ? ["node"] : []),
    "girder-gtk",
    "node-gtk",
    "nan",
    "alien-signals",
  ]) {
    expect(listTree(join(licences, name)).join(), name).toMatch(/LICENSE/);
  }
  expect(readFileSync(join(licences, "plain/LICENSE.md"), "utf8")).toBe("Plain's terms");
  expect(readFileSync(join(licences, "NOTICES"), "utf8")).toMatch(
    /plain 1\.0\.0: ISC[^]*shared 1\.0\.0[^]*shared 2\.0\.0/,
  );
  expect(existsSync(join(prefix, "share/glib-2.0/schemas/gschemas.compiled"))).toBe(false);
});

test("is the same when built again in another folder, with another umask", async () => {
  const cwd = writeApp(join(folder, "another/checkout"), FILES);
  const script = 'umask 077 && exec "$0" "$1" build --out ../out';
  await run("sh", ["-c", script, process.execPath, join(packageRoot, "dist/cli.js")], { cwd, env });
  expect(digestsOf(join(cwd, "../out/app"))).toEqual(digestsOf(prefix));
});
