import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { mo, po } from "gettext-parser";
import { describe, expect, test } from "vitest";
import { readCatalogue } from "../../generator/messages/catalogue.js";
import { compileTranslations, readTranslations } from "../../generator/messages/compile.js";
import { gatherMessages } from "../../generator/messages/gather.js";
import { refreshMessages } from "../../generator/messages/index.js";
import { findApp } from "../../src/app-description/index.js";
import { catalogue, germanEnv, ID, manifest, printedBy, SCHEMA_FILE, schemaWith, tempApp } from "../app/support.js";
import { run, runGirder, tempFolder, writeFiles, type Files } from "../support/index.js";

const IMPORT = 'import { _, ngettext, pgettext } from "girder-gtk/i18n";';
const calls = (...messages: string[]): string =>
  IMPORT + messages.map((one) => `\n_(${JSON.stringify(one)});`).join("");
const read = (root: string, name: string): string => readFileSync(join(root, name), "utf8");

/** Each message but the app's name, as `context|id|plural|comments|references`. */
function gathered(files: Files): { messages: string[]; faults: string[] } {
  const { messages, faults } = gatherMessages(findApp(tempApp(files)));
  return {
    messages: messages.slice(1).map((one) => [one.context, one.id, one.plural, one.comments, one.references].join("|")),
    faults: faults.map(({ severity, line, column }) => `${severity} ${line}:${column}`),
  };
}

describe("gathering", () => {
  test("from code, by what a name is and not by how it is spelt", () => {
    const code = `import { _ as t, ngettext, pgettext } from "girder-gtk/i18n";
      import * as i18n from "girder-gtk/i18n";
      import { _ } from "lodash";
      // Not for them.
      // Translators: one,
      // and two
      const a = [t("A" + ' b'), t(\`C\`)];
      use({ /* TRANSLATORS: verb */ label: pgettext("menu", "Open") });
      i18n.ngettext("{count} cat", "{count} cats", 2, {}); t("A b");
      _("lodash"); [1].map((t) => t("shadowed")); "t('in a string')"; t("");
      t(name);
      t(\`Hi \${name}\`); ngettext("a", plural, 1);
      const { _: late } = await import("./i18n.js"); late("Late");`;
    expect(gathered({ "src/a.ts": code, "src/a.test.ts": calls("test"), "dist/a.js": calls("built") })).toEqual({
      messages: [
        "|A b||Translators: one,\nand two|src/a.ts:7,src/a.ts:9",
        "|C|||src/a.ts:7",
        "menu|Open||TRANSLATORS: verb|src/a.ts:8",
        "|{count} cat|{count} cats||src/a.ts:9",
        "|Late|||src/a.ts:13",
      ],
      faults: ["warning 11:9", "warning 12:9", "warning 12:38"],
    });
  });

  test("from .ui, .blp, schemas and package.json", () => {
    const item = '<interface><property translatable="yes">In a row</property></interface>';
    const { messages } = gathered({
      "package.json": JSON.stringify({ ...JSON.parse(manifest({ keywords: ["memo"] })), description: "Takes notes" }),
      "a.ui": `<interface><object class="GtkLabel">
        <property translatable="yes" context="verb" comments="Opens">A &amp; B</property><property translatable="no">No</property>
        </object><object class="GtkBuilderListItemFactory"><property name="bytes"><![CDATA[${item}]]></property></object></interface>`,
      "other.ui": '<interface domain="other"><property translatable="yes">Theirs</property></interface>',
      "b.blp": `// _("no")\nLabel { /* Translators: short */ label: _("Say \\"hi\\"");\n a: "_('no')"; b: C_("x", 'Y'); }`,
      [SCHEMA_FILE]:
        schemaWith(`<key name="a" type="s"><!-- Translators: quoted --><default l10n="messages" context="d"> 'A' </default>
        <description>\n One\n  two.\n\n Three. </description></key>`),
    });
    expect(messages).toEqual([
      "|Takes notes||Translators: the app's description|package.json:1",
      "|memo||Translators: a word that finds the app in a search|package.json:1",
      "verb|A & B||Opens|a.ui:2",
      "|In a row|||a.ui:3",
      '|Say "hi"||Translators: short|b.blp:2',
      "x|Y|||b.blp:3",
      `d|'A'||Translators: quoted|${SCHEMA_FILE}:3`,
      `|One two.\n\nThree.|||${SCHEMA_FILE}:4`,
    ]);
  });

  test("a file that does not parse stops it, so that no translation is put aside", () => {
    const root = tempApp({ "a.ts": `${IMPORT}\n_("a"`, "b.ui": "<interface>" });
    const { faults, files } = refreshMessages(findApp(root));
    expect([faults.map(({ severity }) => severity), files]).toEqual([["error", "error"], []]);
  });
});

describe("merging", () => {
  test("keeps a translation whose message goes, changes or comes back", async () => {
    const old = catalogue(
      '# Mine\nmsgid "Open the file"\nmsgstr "Datei öffnen"\n\nmsgid "Zebra"\nmsgstr "Streifenpferd"',
    );
    const cwd = tempApp({
      "a.ts": calls("Open the files"),
      "po/de.po": Buffer.from(old.replace("UTF-8", "ISO-8859-1"), "latin1"),
    });
    expect(await runGirder(["i18n", "--check"], { cwd })).toMatchObject({ status: 1 });
    expect(await runGirder(["i18n"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    const merged = read(cwd, "po/de.po");
    expect(merged).toMatch(/fuzzy[^]*msgid "Open the files"\nmsgstr "Datei öffnen"[^]*#~ msgstr "Streifenpferd"/);
    expect(await runGirder(["i18n"], { cwd })).toMatchObject({ stdout: expect.not.stringContaining("Wrote") });

    writeFiles(cwd, { "a.ts": calls("Open the file", "Zebra") });
    expect(await runGirder(["i18n"], { cwd })).toMatchObject({ stdout: expect.stringContaining("2 of 3 translated") });
    expect(read(cwd, "po/de.po")).toContain("# Mine");
    writeFiles(cwd, { "a.ts": `\n\n${calls("Zebra", "Open the file")}` });
    expect(await runGirder(["i18n", "--check"], { cwd })).toMatchObject({ status: 0 });
  });

  test("keeps the forms of a plural whose message has lost it", () => {
    const forms = 'msgid "cat"\nmsgid_plural "cats"\nmsgstr[0] "Katze"\nmsgstr[1] "Katzen"';
    const root = tempApp({ "a.ts": calls("cat"), "po/de.po": catalogue(forms) });
    for (let round = 0; round < 2; round++) expect(refreshMessages(findApp(root)).faults).toEqual([]);
    expect(read(root, "po/de.po")).toContain("Katzen");
  });

  test("--add starts a language with its plural rule, and leaves one that is there", async () => {
    const cwd = tempApp({
      "a.ts": `${IMPORT} ngettext("a", "b", 1);`,
      "po/de.po": catalogue('msgid "Notes"\nmsgstr "Notizen"'),
    });
    const added = await runGirder(["i18n", "--add", "pl", "--add", "zh_CN", "--add", "de"], { cwd: join(cwd, "po") });
    expect(added).toMatchObject({ status: 0, stderr: "" });
    const forms = (language: string): unknown => read(cwd, `po/${language}.po`).match(/msgstr\[/g)?.length;
    expect(["pl", "zh_CN", "de"].map(forms)).toEqual([3, 1, 2]);
    expect(read(cwd, "po/de.po")).toContain("Notizen");
    expect(await run("msgfmt", ["--check", "-o", "/dev/null", "po/pl.po"], { cwd })).toMatchObject({ status: 0 });
    expect(await runGirder(["i18n", "--add", "../x"], { cwd })).toMatchObject({ status: 2 });
  });

  test("any text comes through the template, the merge and the .mo file", () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(...'"\\\n\t\r%#n 1é😀\ufe0f'), fc.constant("__proto__")),
      minLength: 1,
      maxLength: 90,
    });
    const messages = [...new Set(fc.sample(text, { seed: 1, numRuns: 200 }))];
    const root = tempApp({ "a.ts": calls(...messages) });
    expect(refreshMessages(findApp(root), { add: ["de"] }).faults).toEqual([]);
    const { entries } = readCatalogue(join(root, "po/de.po"), "de.po");
    expect(entries.map(({ id }) => id)).toEqual(["Notes", ...messages]);
    expect(po.parse(read(root, `po/${ID}.pot`)).headers["Project-Id-Version"]).toBe(`${ID} 1.2.3`);
  });
});

describe("a catalogue", () => {
  const translationsIn = (text: string | Uint8Array) =>
    readTranslations(join(tempFolder({ "x.po": text }), "x.po"), "x.po");
  const plural = (one: string, many: string): string =>
    `msgid "{count} cat in {box}"\nmsgid_plural "{count} cats in {box}"\nmsgstr[0] "${one}"\nmsgstr[1] "${many}"`;

  test.each([
    ['msgid "{a} {b}"\nmsgstr "{b}{a}"', []],
    ['msgid "{a}"\nmsgstr "{b}"', [[5, /lacks \{a\}, and has \{b\}/]]],
    ['#, fuzzy\nmsgid "{a}"\nmsgstr "{b}"', []],
    ['msgid "%d of %s, 5%"\nmsgstr "%s"', [[5, /lacks %d/]]],
    [plural("Eine in {box}", "{count} in {box}"), []],
    [
      plural("Eine", "Viele in {box}"),
      [
        [6, /lacks \{box\}/],
        [7, /lacks \{count\}/],
      ],
    ],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"', [[4, /2 plural forms/]]],
  ] as const)("has its places compared: %#", (entries, expected) => {
    expect(translationsIn(catalogue(entries)).warnings.map(({ line, message }) => [line, message])).toEqual(
      expected.map(([line, message]) => [line, expect.stringMatching(message)]),
    );
  });

  test("with the wrong places fails girder i18n", async () => {
    const cwd = tempApp({ "a.ts": calls("{a}"), "po/de.po": catalogue('msgid "{a}"\nmsgstr "{b}"') });
    expect(await runGirder(["i18n"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^po\/de\.po:\d+:1: .*lacks/),
    });
  });

  test.each([
    [catalogue('msgid "a"\nmsgstr "b" c"'), /^x\.po:5:11: This text is outside/],
    [catalogue('msgid "a"\nmsgstr "\\q"'), /^x\.po:5:9: \\q is no escape/],
    [catalogue('msgid "a"\n\nmsgid "b"\nmsgstr ""'), /^x\.po:4:1: msgstr must follow/],
    [catalogue('msgstr "a"'), /^x\.po:4:1: msgid must come before/],
    [catalogue('msgid "a"\nmsgstr ""\nmsgid "a"\nmsgstr ""'), /^x\.po:6:1: .* on line 4 already/],
    [catalogue("<<<<<<< HEAD"), /^x\.po:4:1: A line must start/],
    [catalogue("", "nplurals=2; plural=n;"), /^x\.po:2:\d+: This is no plural rule/],
    [catalogue("", "nplurals=2; plural=process.exit();"), /This is no plural rule/],
    [catalogue("").replace("UTF-8", "none"), /charset none is not known/],
    [Buffer.from(catalogue('msgid "a"\nmsgstr "ü"'), "latin1"), /^x\.po:5:9: This is not UTF-8/],
  ])("that is broken says where: %#", (text, message) => {
    expect(() => translationsIn(text)).toThrow(message);
  });

  test("compiles to what msgfmt makes of it", async () => {
    const entries = `#, fuzzy\n#~ msgid "old"\n#~ msgstr "alt"\n\nmsgid "\\a\\101"\n"b"\nmsgstr "x\\ty"\n\nmsgctxt "c"\n${plural("{box}", "{count}{box}")}
      #, fuzzy\nmsgid "guess"\nmsgstr "no"\nmsgid "empty"\nmsgstr ""`;
    const cwd = tempFolder({ "x.po": catalogue(entries) });
    await run("msgfmt", ["x.po", "-o", "x.mo"], { cwd });
    const messagesOf = (bytes: Uint8Array): unknown =>
      Object.values(mo.parse(Buffer.from(bytes)).translations)
        .flatMap(Object.values)
        .filter(({ msgid }) => msgid);
    expect(messagesOf(compileTranslations(translationsIn(catalogue(entries))))).toEqual(
      messagesOf(readFileSync(join(cwd, "x.mo"))),
    );
  });
});

test("places are filled after translating, and each message is found", async () => {
  const odd = ["\ufe0f", "😀", "é", "1", "__proto__"];
  const root = tempApp({
    "po/de.po":
      catalogue(`msgid "{a} and {b}"\nmsgstr "{b} und {a}"\nmsgctxt "verb"\nmsgid "Open {a}"\nmsgstr "{a} öffnen"
      msgid "{count} cat"\nmsgid_plural "{count} cats"\nmsgstr[0] "Eine Katze"\nmsgstr[1] "{count} Katzen"
      ${odd.map((id) => `msgid "${id}"\nmsgstr "found"`).join("\n")}`),
  });
  const script = `${IMPORT} initApp(import.meta.url);
    const cats = (...rest) => ngettext("{count} cat", "{count} cats", ...rest);
    print(_("{a} and {b}", { a: "{b}", b: "$&" }), _("{a} and {b}"), _("{toString}", {}), pgettext("verb", "Open {a}", { a: 1n }),
      cats(1, {}), cats(3, {}), cats(3), cats(1000, { count: "1.000" }), ${JSON.stringify(odd)}.map(_));`;
  expect(await printedBy(root, script, { env: germanEnv() })).toEqual([
    ...["$& und {b}", "{b} und {a}", "{toString}", "1 öffnen"],
    ...["Eine Katze", "3 Katzen", "{count} Katzen", "1.000 Katzen", odd.map(() => "found")],
  ]);
});
