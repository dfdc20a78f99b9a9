// `generate(options)`: choosing namespaces, the cache, and care for the output folder.
import { readFileSync, rmSync, truncateSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { generate, GeneratorError, type GenerateOptions } from "girder-gtk/generator";
import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES } from "../../generator/limits.js";
import { writeFiles, type Files } from "../support/index.js";
import { contentsOf, demoGir, func, gir, girProject, objectClass } from "./support.js";

const DEMO = demoGir(objectClass("Lamp") + func("late", 'version="1.4"') + func("hidden", 'introspectable="0"'));

function setUp(girs: Files = {}, others: Files = {}) {
  const cwd = girProject({ "Demo-1.0.gir": DEMO, ...girs }, others);
  const run = (options: GenerateOptions = {}) =>
    generate({ cwd, namespaces: ["Demo-1.0"], girDirs: ["gir"], out: "out", ...options });
  return { cwd, run, output: (folder = "out") => contentsOf(join(cwd, folder)) };
}

test("writes a module and declarations for the namespace and its includes, and the report", async () => {
  const { cwd, run, output } = setUp();
  const subjects: string[] = [];
  const result = await run({ onProgress: ({ stage, subject }) => subjects.push(`${stage} ${subject}`) });
  const names = ["Demo", "GLib", "GObject", "Gio"];
  expect(Object.keys(output()).sort()).toEqual([
    ...names.flatMap((name) => [`${name}.d.ts`, `${name}.js`]),
    "report.json",
  ]);
  expect(result).toMatchObject({ out: join(cwd, "out"), cached: false, removed: [] });
  expect(result.report.namespaces["Demo-1.0"]).toEqual({
    bound: 2,
    skipped: [{ symbol: "Demo.hidden", reason: "the GIR marks it as not introspectable" }],
  });
  expect(JSON.parse(output()["report.json"] ?? "")).toEqual({ format: 1, ...result.report });
  expect(subjects).toEqual(expect.arrayContaining(["reading Gio-2.0", "writing Demo-1.0"]));
});

test("the output is the same, byte for byte, wherever and in whatever order it is made", async () => {
  const [one, other] = [
    setUp(),
    setUp({ "Demo-1.0.gir": Buffer.from(`\uFEFF${DEMO.replaceAll("\n", "\r\n")}`, "utf16le") }),
  ];
  await one.run({ namespaces: ["Demo-1.0", "Gio-2.0"] });
  await other.run({ namespaces: ["Gio-2.0"], out: "a/b" });
  await other.run({ out: "a/b" });
  expect(other.output("a/b")).toEqual(one.output());
});

test("the first of the GIR folders wins", async () => {
  const { run, output } = setUp({}, { "newer/Demo-1.0.gir": gir("Demo-1.0", func("newer")) });
  await run({ girDirs: ["newer", "gir"] });
  expect(output()["Demo.d.ts"]).toContain("function newer");
});

test("format runs Prettier with the app's settings", async () => {
  const { run, output } = setUp({}, { ".prettierrc": '{ "singleQuote": true, "semi": false }' });
  await run({ format: true });
  expect(output()["Demo.d.ts"]).toContain("import GObject from './GObject.js'\n");
  expect((await run({ format: true })).cached).toBe(true);
  await run();
  expect(output()["Demo.d.ts"]).toContain('import GObject from "./GObject.js";\n');
});

describe("the namespaces", () => {
  const manifest = (girder: unknown): Files => ({ "package.json": JSON.stringify({ girder }), "src/a.ts": "" });
  const idsOf = async (run: ReturnType<typeof setUp>["run"], options?: GenerateOptions) =>
    Object.keys((await run(options)).report.namespaces).sort();

  test("come from the arguments, else from the nearest package.json", async () => {
    const { cwd, run } = setUp({}, manifest({ namespaces: ["GObject-2.0"] }));
    expect(await idsOf(run, { namespaces: [], cwd: join(cwd, "src"), girDirs: ["../gir"] })).toEqual([
      "GLib-2.0",
      "GObject-2.0",
    ]);
    expect(await idsOf(run, { namespaces: ["GLib-2.0"] })).toEqual(["GLib-2.0"]);
  });

  test("are else Gtk and Adw", async () => {
    const { run } = setUp({ "Gtk-4.0.gir": gir("Gtk-4.0"), "Adw-1.gir": gir("Adw-1") });
    expect(await idsOf(run, { namespaces: [] })).toEqual(["Adw-1", "Gtk-4.0"]);
  });

  test.each([
    [{ namespaces: "Gtk-4.0" }, "must be a list"],
    [{ namespaces: ["Gtk"] }, '"Gtk" is not a namespace and its version'],
    [["Gtk-4.0"], "must be an object"],
  ])("are not %j", async (girder, cause) => {
    await expect(setUp({}, manifest(girder)).run({ namespaces: [] })).rejects.toThrow(
      new RegExp(`package.json: .*${cause}`),
    );
  });
});

describe("the cache", () => {
  test("spares a run with nothing changed, unless it is forced", async () => {
    const { cwd, run } = setUp();
    const { report } = await run();
    writeFiles(cwd, { "gir/Demo-1.0.gir": DEMO });
    expect(await run()).toMatchObject({ cached: true, report });
    expect(await run({ force: true })).toMatchObject({ cached: false, report });
  });

  test.each(["Demo-1.0.gir", "GLib-2.0.gir"])("sees an edit to %s that keeps its size and time", async (name) => {
    const { cwd, run, output } = setUp();
    const file = join(cwd, "gir", name);
    utimesSync(file, 1000, 1000);
    await run();
    writeFiles(cwd, { [`gir/${name}`]: readFileSync(file, "utf8").replace("libdemo.so.1", "libdemo.so.2") });
    utimesSync(file, 1000, 1000);
    await run();
    expect(output()[name.replace(/-.*/, ".js")]).toContain("libdemo.so.2");
  });

  test("covers the options", async () => {
    const { run, output } = setUp();
    for (const targets of [[], ["Demo=1.2"], [], ["Demo=1.2"]]) {
      await run({ targets });
      expect(output()["Demo.d.ts"]?.includes("function late")).toBe(targets.length === 0);
    }
  });

  test("does not hide damaged output, and may be damaged itself", async () => {
    const { cwd, run, output } = setUp();
    await run();
    const whole = output();
    rmSync(join(cwd, "out/Gio.js"));
    truncateSync(join(cwd, "out/Demo.d.ts"), 100);
    await run();
    expect(output()).toEqual(whole);
    rmSync(join(cwd, "cache"), { recursive: true });
    writeFiles(cwd, { cache: "not a folder" });
    expect((await run()).cached).toBe(false);
  });
});

describe("the output folder", () => {
  test("keeps the files that Girder did not write", async () => {
    const own = { "notes.txt": "mine", "Other.js": "mine", "Demo.ts": "mine" };
    const { cwd, run, output } = setUp({}, { "package.json": '{ "girder": { "namespaces": ["GLib-2.0"] } }' });
    writeFiles(join(cwd, "out"), own);
    await run();
    writeFiles(cwd, { "out/Demo.js": "mine now" });
    expect((await run({ namespaces: [] })).report.namespaces).not.toHaveProperty(["Demo-1.0"]);
    expect(output()).toMatchObject({ ...own, "Demo.js": "mine now" });
  });

  test.each(["Demo.js", "report.json"])("is left alone where a foreign %s is in the way", async (name) => {
    const { run, output } = setUp({}, { [`out/${name}`]: "{}" });
    await expect(run()).rejects.toThrow(`${name}: Girder did not write this file`);
    expect(output()).toEqual({ [name]: "{}" });
  });

  test("is not a file", async () => {
    await expect(setUp({}, { out: "mine" }).run()).rejects.toThrow(GeneratorError);
  });
});

describe("a fault in the input leaves the earlier output whole:", () => {
  const including = (id: string, ...includes: string[]): Files => ({ [`${id}.gir`]: gir(id, "", includes) });
  test.each<[string, Files, RegExp]>([
    [
      "a missing include",
      including("Demo-1.0", "GLib-2.0", "Absent-3"),
      /Demo-1\.0\.gir:4: it includes Absent-3, and Absent-3\.gir was not found/,
    ],
    [
      "a cycle",
      including("GLib-2.0", "Demo-1.0"),
      /GLib-2\.0\.gir:3: the includes form a cycle: Demo-1\.0 -> Gio-2\.0 -> .* -> Demo-1\.0/,
    ],
    ["a file that includes itself", including("Demo-1.0", "Demo-1.0"), /Demo-1\.0\.gir:3: the includes form a cycle/],
    [
      "two versions",
      { ...including("Demo-1.0", "Gio-2.0", "GLib-3.0"), ...including("GLib-3.0") },
      /Demo-1\.0\.gir:4: two versions of GLib .* GLib-2\.0 \(included at .*GObject-2\.0\.gir:3\) and GLib-3\.0/,
    ],
    [
      "a misnamed file",
      { "Gio-2.0.gir": gir("Other-1") },
      /Gio-2\.0\.gir:3: the file should hold Gio-2\.0, but holds Other-1/,
    ],
    ["a broken include", { "GLib-2.0.gir": DEMO.slice(0, 200) }, /GLib-2\.0\.gir:4: the XML is cut off/],
  ])("%s", async (_, girs, message) => {
    const { cwd, run, output } = setUp();
    await run();
    const whole = output();
    writeFiles(join(cwd, "gir"), girs);
    await expect(run()).rejects.toThrow(message);
    expect(output()).toEqual(whole);
  });
});

test("a file past the limit is refused unread", async () => {
  const { cwd, run } = setUp();
  truncateSync(join(cwd, "gir/Demo-1.0.gir"), MAX_FILE_BYTES + 1);
  await expect(run()).rejects.toThrow("the file has 129 MiB, and the limit for a GIR file is 128 MiB");
});

test("a missing namespace names the folders searched, a near one, and the likely package", async () => {
  const { cwd, run } = setUp();
  const message = (id: string) => run({ namespaces: [id] }).then(String, (error: Error) => error.message);
  expect(await message("Demo-2.0")).toMatch(new RegExp(`Searched: ${cwd}/gir, /.*\n  Did you mean Demo-1.0`));
  expect(await message("GtkSource-5.99")).toContain(
    "libgtksourceview-5-dev (Debian, Ubuntu), gtksourceview5-devel (Fedora)",
  );
});
