import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasCommand } from "../../src/cli/system/probes.js";
import { type Files, runGirder, tempFolder, writeFiles } from "../support/index.js";
import { ID, manifestWith, sharedFolder, tempApp, writeApp } from "./apps.js";

const described = (own: object, app: object = {}): Files => ({ "package.json": manifestWith(own, app) });

describe("after a good build", () => {
  const good = writeApp(sharedFolder(), {});
  const out = join(good, "build");
  beforeAll(async () => expect(await runGirder(["build"], { cwd: good })).toMatchObject({ status: 0 }));

  test.each<[string, Files, RegExp, string?]>([
    ["an id that is none", described({}, { id: "notes" }), /package\.json:7:13: girder\.app\.id "notes" is not/],
    [
      "a missing entry",
      described({}, { entry: "src/gone.ts" }),
      /package\.json:9:16: girder\.app\.entry names src\/gone\.ts/,
    ],
    ["a missing icon", described({}, { id: "org.example.Other" }), /^data\/icons\/org\.example\.Other\.svg: .*missing/],
    ["an icon that is none", { [`data/icons/${ID}.svg`]: "" }, /^data\/icons\/.*not an SVG/],
    [
      "an unknown category",
      described({}, { categories: ["Utilities"] }),
      /package\.json:11:9: .*Did you mean "Utility"/,
    ],
    ["a wrong media type", described({}, { mimeTypes: ["text;plain"] }), /package\.json:11:9: .*no media type/],
    [
      "a package's name that is no command",
      described({ name: "my notes" }),
      /package\.json:2:11: .*Set girder\.app\.command/,
    ],
    ["a version that is none", described({ version: "../1" }), /package\.json:3:14: the version/],
    [
      "a version that a deb refuses",
      described({ version: "v1" }),
      /package\.json:3:14: A deb .*start with a digit/,
      "deb",
    ],
    ["a version that an rpm refuses", described({ version: "1..2" }), /package\.json:3:14: An rpm/, "rpm"],
    ["an id that Flatpak refuses", described({}, { id: "a.b-c.D" }), /package\.json:7:13: .*Flatpak needs/, "flatpak"],
    ["a broken schema", { [`data/${ID}.gschema.xml`]: "<schemalist>\n<schema></schemalist>" }, /gschema\.xml:2:/],
    ["a broken catalogue", { "po/de.po": 'msgid "a"\nmsgstr "b\n' }, /de\.po:2/],
    ["a type error", { "src/checked.ts": "\nconst a: number = '';" }, /^src\/checked\.ts:2:7: error TS2322/m],
    ["a syntax error", { "src/main.ts": "class A {}\nlet = ;" }, /^src\/main\.ts:2:\d+: /],
    [
      "an unknown import",
      { "src/main.ts": '// A\n\ntype T = 1;\nimport "gone";\nclass A {}' },
      /^src\/main\.ts:4:8: Could not resolve "gone"/,
    ],
    ["a computed import", { "src/main.ts": "\nawait import(process.argv[2]);" }, /^src\/main\.ts:2:\d+: .*computed/],
    [
      "a missing worker",
      { "src/main.ts": '\nnew Worker(new URL("./gone.js", import.meta.url));' },
      /^src\/main\.ts:2:21: There is no src\/gone\.js/,
    ],
    [
      "a namespace that is not generated",
      { "src/main.ts": 'import "girder-gtk/gi/WebKit";' },
      /^src\/main\.ts:1:8: WebKit is not generated/,
    ],
    [
      "a fault in a .ui file",
      { "src/main.ts": 'import "./a.ui.js";', "src/a.ui": '<interface>\n<object class="GtkLable"/></interface>' },
      /a\.ui:2:/,
    ],
  ])("%s is named with its place, and that build stays", async (_, files, message, format) => {
    const cwd = tempApp({ ...files, "data/icons/a.b-c.D.svg": "<svg/>" });
    const { status, stderr } = await runGirder(["build", ...(format ? [format] : []), "--out", out], { cwd });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(status).toBe(1);
    expect(readdirSync(out)).toEqual(["app"]);
    expect(readFileSync(join(out, "app/lib/notes/main.cjs"), "utf8")).toContain('"ran"');
  });

  test("the next one replaces it whole, and leaves what lies beside it", async () => {
    writeFiles(out, { "mine.txt": "", ".girder-stage-4194999/left": "" });
    const cwd = tempApp(described({}, { command: "renamed" }));
    expect(await runGirder(["build", "--out", out], { cwd })).toMatchObject({ status: 0 });
    expect([readdirSync(out), readdirSync(join(out, "app/bin"))]).toEqual([["app", "mine.txt"], ["renamed"]]);
  });
});

test.each([
  ["build/app/mine.txt", []],
  ["build/app", []],
  [`build/${ID}.json`, ["flatpak"]],
])("%s, which Girder did not write, stays", async (path, formats) => {
  const cwd = tempApp({ [path]: "mine" });
  const PATH = tempFolder({ flatpak: "", "flatpak-builder": "" });
  const { status, stderr } = await runGirder(["build", ...formats], { cwd, env: { PATH } });
  expect(stderr).toMatch(/^build\/.*: Girder did not write this/);
  expect([status, readFileSync(join(cwd, path), "utf8")]).toEqual([1, "mine"]);
});

test.each([
  ["rpm", /needs rpmbuild.*\n .*apt-get install rpm\n/],
  ["flatpak", /needs flatpak-builder.*\n .*apt-get install flatpak flatpak-builder\n/],
])("a missing tool for %s is named with the command that installs it", async (format, message) => {
  const cwd = tempApp();
  const { stderr } = await runGirder(["build", format], { cwd, env: { PATH: tempFolder({ "apt-get": "" }) } });
  expect(stderr).toMatch(message);
  expect(existsSync(join(cwd, "build"))).toBe(false);
});

test.skipIf(!hasCommand("flatpak-builder"))("without its runtime, a Flatpak gets as far as the manifest", async () => {
  const cwd = tempApp(described({}, { flatpak: { runtime: "org.example.Absent.Platform", runtimeVersion: "7" } }));
  const { status, stderr } = await runGirder(["build", "flatpak"], { cwd, env: { FLATPAK_USER_DIR: tempFolder() } });
  expect(stderr).toContain("flatpak install --user flathub org.example.Absent.Platform//7 org.example.Absent.Sdk//7");
  expect(status).toBe(1);
  expect(JSON.parse(readFileSync(join(cwd, `build/${ID}.json`), "utf8"))).toMatchObject({ id: ID, command: "notes" });
});

test("a file outside the app is refused, and comes along through a link", async () => {
  const outer = tempFolder({ "shared/a.txt": "shared" });
  const cwd = writeApp(join(outer, "app"), { "src/main.ts": 'new URL("../../shared/a.txt", import.meta.url);' });
  expect((await runGirder(["build"], { cwd })).stderr).toMatch(/^src\/main\.ts:1:\d+: .*a\.txt lies outside/);
  symlinkSync("../shared", join(cwd, "shared"));
  writeFiles(cwd, {
    "src/main.ts": 'new URL("../shared/a.txt", import.meta.url);\nnew URL("./gone.txt", import.meta.url);',
  });
  expect(await runGirder(["build"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^src\/main\.ts:2:10: There is no src\/gone\.txt/),
  });
  expect(readFileSync(join(cwd, "build/app/lib/notes/shared/a.txt"), "utf8")).toBe("shared");
});

test("an app with no compiler and no tsconfig.json is checked all the same", async () => {
  const cwd = tempApp({ "src/main.ts": "export const a: number = process.argv;" });
  for (const path of ["tsconfig.json", "node_modules/typescript"]) rmSync(join(cwd, path));
  expect((await runGirder(["build"], { cwd })).stderr).toMatch(
    /^src\/main\.ts:1:14: error TS2322[^\n]*\nThe app has type errors/m,
  );
});

test("an unknown format is a wrong call", async () => {
  expect(await runGirder(["build", "snap"], { cwd: tempApp() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("tar, deb"),
  });
});
