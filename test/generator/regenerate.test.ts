// Generating again: what an app has stays, and what it has stored is honoured.
import { readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate, type GenerateOptions } from "../../generator/index.js";
import { MAX_CHAIN } from "../../generator/limits.js";
import { KNOWN_KEYS } from "../../generator/stored-choices.js";
import schema from "../../girder.schema.json" with { type: "json" };
import { runGirder, writeFiles, type Files } from "../support/index.js";
import { callable, contentsOf, gir, girProject, objectClass, param } from "./support.js";

const constant = (name: string, since = ""): string =>
  `<constant name="${name}" value="1" ${since && `version="${since}"`}><type name="gint"/></constant>`;
const FAMILY = {
  "Base-1.0.gir": gir("Base-1.0", constant("OLD") + constant("FRESH", "1.4")),
  "Main-1.0.gir": gir("Main-1.0", constant("OWN") + constant("LATE", "1.6"), ["Base-1.0"]),
  "Extra-1.0.gir": gir("Extra-1.0", constant("OWN"), ["Base-1.0"]),
};

function setUp(girder: object = {}, girs: Files = {}) {
  const manifest = JSON.stringify({ girder: { girDirs: ["gir"], out: "gi", ...girder } });
  const cwd = girProject({ ...FAMILY, ...girs }, { "package.json": manifest, "src/main.ts": "" });
  const run = async (namespaces: string[] = [], options: GenerateOptions = {}) => {
    const result = await generate({ cwd, namespaces, ...options });
    return { ...result, ids: Object.keys(result.report.namespaces).sort() };
  };
  return { cwd, run, read: (name: string) => readFileSync(join(cwd, "gi", name), "utf8") };
}
const ALL = ["Base-1.0", "Extra-1.0", "Main-1.0"];

describe("what a folder holds", () => {
  test("is rebuilt when what it stands on changes", async () => {
    const { cwd, run, read } = setUp();
    await run(["Main-1.0"]);
    writeFiles(cwd, {
      "gir/Base-1.0.gir": gir("Base-1.0", constant("UPGRADED")),
      "gir/Main-1.0.gir": gir("Main-1.0", constant("UPGRADED"), ["Base-1.0"]),
    });
    expect(await run(["Extra-1.0"])).toMatchObject({ ids: ALL, removed: [], warnings: [] });
    expect(read("Main.d.ts")).toContain("UPGRADED");
    expect((await run(["Extra-1.0"])).cached).toBe(true);
  });

  test("is joined by what package.json lists", async () => {
    expect((await setUp({ namespaces: ["Main-1.0"] }).run(["Extra-1.0"])).ids).toEqual(ALL);
  });

  test("stays when another app generates its own list there", async () => {
    const [one, other] = [setUp({ namespaces: ["Main-1.0"] }), setUp({ namespaces: ["Extra-1.0"] })];
    const { out } = await one.run();
    expect((await other.run([], { out })).ids).toEqual(ALL);
    expect((await one.run()).ids).toEqual(ALL);
  });

  test("keeps the target that it was cut to", async () => {
    const { run, read } = setUp();
    await run(["Main-1.0"], { targets: ["Main=1.2"] });
    expect((await run(["Extra-1.0"])).report.namespaces["Main-1.0"]?.target).toBe("1.2");
    expect(read("Main.d.ts")).not.toContain("LATE");
  });

  test("stays, with a warning, where its GIR file has gone", async () => {
    const { cwd, run, read } = setUp();
    await run(["Main-1.0"]);
    const before = read("Main.js");
    rmSync(join(cwd, "gir/Main-1.0.gir"));
    const { ids, warnings } = await run(["Extra-1.0"]);
    expect([ids, read("Main.js")]).toEqual([ALL, before]);
    expect(warnings).toEqual(["Main-1.0 stays as it was, and may be out of date: Main-1.0.gir was not found."]);
  });

  test("goes only when it stands on a version that is replaced", async () => {
    const { cwd, run } = setUp({}, { "Base-2.0.gir": gir("Base-2.0"), "Alone-1.gir": gir("Alone-1") });
    await run(["Main-1.0", "Extra-1.0", "Alone-1"]);
    rmSync(join(cwd, "gir/Extra-1.0.gir"));
    expect(await run(["Base-2.0"])).toMatchObject({ ids: ["Alone-1", "Base-2.0"], removed: ["Extra-1.0", "Main-1.0"] });
  });

  test("loses the temporary files of a killed run, also when nothing has changed", async () => {
    const { cwd, run } = setUp({ namespaces: ["Main-1.0"] });
    await run();
    const old = `gi/.Gone.d.ts.${process.ppid}-0.tmp`;
    writeFiles(cwd, { "gi/.Main.js.99999999-0.tmp": "half", [old]: "half", "gi/.mine.99999999-0.tmp": "mine" });
    utimesSync(join(cwd, old), 1000, 1000);
    expect((await run()).cached).toBe(true);
    expect(Object.keys(contentsOf(join(cwd, "gi"))).filter((name) => name.startsWith("."))).toEqual([
      ".mine.99999999-0.tmp",
    ]);
  });
});

describe("the girder key", () => {
  test.each([[["Base=1.2"]], ["Base=1.2"], [{ Base: "1.2" }]])("holds the target %j", async (target) => {
    const { cwd, run, read } = setUp({ namespaces: ["Main-1.0"], target });
    // Its paths are relative to package.json.
    await run([], { cwd: join(cwd, "src") });
    expect(read("Base.d.ts")).not.toContain("FRESH");
    await run([], { targets: ["Base=1.4"] });
    expect(read("Base.d.ts")).toContain("FRESH");
  });

  test("tells girder why where the bindings are", async () => {
    const { cwd, run } = setUp({ namespaces: ["Main-1.0"] });
    await run();
    expect((await runGirder(["why", "Main.OWN"], { cwd })).stdout).toContain("is bound");
  });

  test.each([
    [{ targets: [] }, '"girder" has no setting "targets", which is ignored. Did you mean "target"?'],
    [{ "gir-dir": [] }, 'Did you mean "girDirs"?'],
    [{ colour: 1 }, 'It knows "namespaces", "target", "girDirs", "out", "app".'],
    [
      { app: { mimetypes: [] } },
      '"girder.app" has no setting "mimetypes", which is ignored. Did you mean "mimeTypes"?',
    ],
    [{ target: ["Mian=1.2"] }, '"Mian=1.2" names none of the namespaces'],
  ])("with %j gives a warning on every run", async (girder, warning) => {
    const { cwd } = setUp({ namespaces: ["Main-1.0"], ...girder });
    for (const summary of ["Generated", "Up to date"]) {
      expect(await runGirder(["generate"], { cwd })).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(summary),
        stderr: expect.stringContaining(warning),
      });
    }
  });

  test.each([
    [{ target: { Base: 1.2 } }, '"girder.target" must be a list such as'],
    [{ target: ["Base-1.2"] }, '"girder.target" must be a list such as'],
    [{ target: ["Base=0.9"] }, 'the target "Base=0.9" is older than Base-1.0'],
    [{ girDirs: [3] }, '"girder.girDirs" must be a list of folders'],
    [{ out: "" }, '"girder.out" must be a folder'],
  ])("with %j is refused", async (girder, cause) => {
    await expect(setUp(girder).run(["Main-1.0"])).rejects.toThrow(`package.json: ${cause}`);
  });

  test("has a schema with the same keys", () => {
    const { $schema: _, ...girder } = schema.properties;
    const { app } = girder;
    expect([girder, app.properties, app.properties.flatpak.properties].map(Object.keys)).toEqual(
      Object.values(KNOWN_KEYS),
    );
  });
});

test("a version may have a dash", async () => {
  const { run, read } = setUp(
    {},
    { "Vte-4-2.91.gir": gir("Vte-4-2.91"), "Term-1.gir": gir("Term-1", "", ["Vte-4-2.91"]) },
  );
  expect((await run(["Term-1"])).ids).toEqual(["Term-1", "Vte-4-2.91"]);
  expect((await run(["Vte-4-2.91"])).ids).toEqual(["Term-1", "Vte-4-2.91"]);
  expect(read("Vte.js")).toContain('version: "4-2.91"');
});

test("a target older than its namespace is refused, unless the library counts its versions apart", async () => {
  const { run, read } = setUp(
    {},
    { "Vte-3.91.gir": gir("Vte-3.91", constant("OLD", "0.68") + constant("FRESH", "0.72")) },
  );
  await expect(run(["Base-1.0"], { targets: ["Base=0.9"] })).rejects.toThrow(
    "is older than Base-1.0, which starts at 1.0",
  );
  await run(["Vte-3.91"], { targets: ["Vte=0.70"] });
  expect([read("Vte.d.ts").includes("OLD"), read("Vte.d.ts").includes("FRESH")]).toEqual([true, false]);
});

describe.each<[string, (name: string, next: string | undefined) => string]>([
  ["parents", (name, next) => objectClass(name, "", next ? `parent="${next}"` : "")],
  ["aliases", (name, next) => `<alias name="${name}"><type name="${next ?? "gint"}"/></alias>`],
  ["callback types", (name, next) => callable("callback", name, param("next", next ?? "gint"))],
])("a chain of %s", (chain, link) => {
  const links = (length: number): string[] =>
    Array.from({ length: length + 1 }, (_, index) => link(`T${index}`, index < length ? `T${index + 1}` : undefined));
  const runOn = (body: string[]) => setUp({}, { "Long-1.gir": gir("Long-1", body.join("")) }).run(["Long-1"]);

  test("may reach the limit", async () => {
    expect((await runOn(links(MAX_CHAIN))).ids).toEqual(["Long-1"]);
  });

  test("is refused past it, in whatever order it is written", async () => {
    for (const body of [links(MAX_CHAIN + 1), links(MAX_CHAIN + 1).reverse(), links(20_000)]) {
      await expect(runOn(body)).rejects.toThrow(`starts a chain of ${chain} that is longer than the limit of 200`);
    }
  });
});

test("a chain of includes past the limit is refused, also when its end was read first", async () => {
  const ids = Array.from({ length: MAX_CHAIN + 2 }, (_, index) => `N${String(index).padStart(3, "0")}-1`);
  const girs = Object.fromEntries(
    ids.map((id, index) => [`${id}.gir`, gir(id, "", ids.slice(Math.max(0, index - 1), index))]),
  );
  await expect(setUp({}, girs).run([ids[100]!, ids.at(-1)!])).rejects.toThrow("nested more than 200 deep");
});
