import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runGirder, tempFolder, tempProject, writeFiles } from "../support/index.js";
import { printedBy, schemaWith } from "./support.js";

const SYSTEM = "/usr/share/glib-2.0/schemas";
const KEY = '<key name="a" type="i"><default>1</default></key>';
const settings = (cwd: string, ...args: string[]) => runGirder(["settings", ...args], { cwd });

test("the companion of each schema on this machine agrees with GLib on every key", async ({ skip }) => {
  skip(!existsSync(join(SYSTEM, "gschemas.compiled")), `it needs ${SYSTEM}`);
  const cwd = tempProject();
  cpSync(SYSTEM, join(cwd, "schemas"), { recursive: true, dereference: true });
  const { status, stderr } = await settings(cwd, "schemas");
  expect(status, stderr).toBe(0);
  const companions = readdirSync(join(cwd, "schemas")).filter((name) => name.endsWith(".ts"));
  const [ours, theirs] = await printedBy(
    cwd,
    `const [ours, theirs] = [{}, {}];
    for (const name of ${JSON.stringify(companions)}) {
      const { default: schema } = await import("../schemas/" + name);
      for (const [id, { path, keys }] of Object.entries(schema.schemas)) {
        const settings = loadSettings(schema, { id, path: path ?? "/any/" });
        for (const [key, { type, nicks }] of Object.entries(keys)) {
          settings.set(key, settings.get(key));
          ours[id + " " + key] = [type, nicks];
        }
        for (const key of settings.gio.settingsSchema.listKeys()) {
          const known = settings.gio.settingsSchema.getKey(key);
          const [kind, range] = known.getRange().recursiveUnpack();
          theirs[id + " " + key] = [known.getValueType().dupString(), kind === "enum" || kind === "flags" ? range : undefined];
        }
      }
    }
    print(ours, theirs);`,
  );
  expect(Object.keys(ours as object).length).toBeGreaterThan(10);
  expect(ours).toEqual(theirs);
});

test("every faulty key is reported at its element", async () => {
  const keys = [
    '<key name="Big" type="i"><default>1</default></key>',
    '<key name="b" type="i">\n<default>"x"</default>\n</key>',
    '<key name="c" type="i">\n<summary>ü</summary>\n</key>',
    '<key name="d" type="i"><range min="1" max="3"/>\n<default>9</default></key>',
    '<key name="e" enum="Absent"><default>1</default></key>',
    `${KEY}\n${KEY}`,
    '<key name="f" type="s"><summary>üüüü</summary><choices><choice value="a"/></choices><default>"b"</default></key>',
    "<kee/>",
  ];
  const cwd = tempFolder({ "x.gschema.xml": schemaWith(keys.join("\n")).replaceAll("\n", "\r\n") });
  const { status, stderr, stdout } = await settings(cwd, "x.gschema.xml");
  const places = [...stderr.matchAll(/^x\.gschema\.xml:(\d+:\d+): /gm)].map(([, place]) => place);
  expect(places).toEqual(["3:1", "5:1", "7:1", "11:1", "12:1", "14:1", "15:85", "16:1"]);
  expect([status, stdout, readdirSync(cwd)]).toEqual([1, "Checked 1 file: 8 errors.\n", ["x.gschema.xml"]]);
});

test.each([
  ["", /^x\.gschema\.xml:1:1: The file is empty/],
  ["<interface/>", /:1:1: The root element must be <schemalist>/],
  ["<schemalist>\n<schema id='a'>\n</schemalist>", /:3:1: /],
  ["<schemalist><enum id='E'/><schema id='a' path='a'/></schemalist>", /:1:13: .*at least one/],
  ["<schemalist>\n<schema id='a' path='a'/></schemalist>", /:2:1: .*slash/],
  ["<schemalist>\n<schema id='a' extends='a'/></schemalist>", /:2:1: .*extends/],
])("a broken file: %j", async (text, message) => {
  const result = await settings(tempFolder({ "x.gschema.xml": text }), "x.gschema.xml");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("a missing file or a broken neighbour holds up no other, and a missing child is a warning", async () => {
  const cwd = tempFolder({ "a.gschema.xml": schemaWith('<child name="c" schema="no.Such"/>'), "b.gschema.xml": "<" });
  const { status, stderr, stdout } = await settings(cwd, "absent.gschema.xml", "a.gschema.xml");
  expect(stderr).toMatch(/^absent\.gschema\.xml:1:1: Cannot read[^]*^a\.gschema\.xml:3:1: warning: /m);
  expect([status, stdout]).toEqual([1, "Wrote a.gschema.ts\nChecked 2 files: 1 error, 1 warning.\n"]);
});

test("a file in UTF-16 or Latin-1 is read", async () => {
  const text = schemaWith('<key name="a" type="s"><default>"ü"</default><summary>Größe</summary></key>');
  const cwd = tempFolder({
    "a/x.gschema.xml": Buffer.from(`\ufeff${text}`, "utf16le"),
    "b/x.gschema.xml": Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, "latin1"),
  });
  expect(await settings(cwd, "a", "b")).toMatchObject({ status: 0, stderr: "" });
  for (const folder of ["a", "b"]) expect(readFileSync(join(cwd, folder, "x.gschema.ts"), "utf8")).toContain("Größe");
});

test("--check writes nothing, and a file that Girder did not write stays", async () => {
  const cwd = tempFolder({ "x.gschema.xml": schemaWith(KEY) });
  const check = async (): Promise<unknown> => {
    const { status, stderr } = await settings(cwd, "--check", "x.gschema.xml");
    return [status, /is (missing|stale)/.exec(stderr)?.[1]];
  };
  expect(await check()).toEqual([1, "missing"]);
  await settings(cwd, "x.gschema.xml");
  expect(await check()).toEqual([0, undefined]);
  writeFiles(cwd, { "x.gschema.xml": schemaWith(KEY.replace('"i"', '"u"')) });
  expect(await check()).toEqual([1, "stale"]);
  writeFiles(cwd, { "x.gschema.ts": "mine" });
  expect(await settings(cwd, "x.gschema.xml")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("did not write"),
  });
  expect(readFileSync(join(cwd, "x.gschema.ts"), "utf8")).toBe("mine");
});
