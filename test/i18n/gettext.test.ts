import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { germanEnv } from "../app/support.js";
import { runScript, tempFolder } from "../support/index.js";

const HEADER = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=ISO-8859-1\nPlural-Forms: nplurals=2; plural=n != 1;\n"
`;
const CATALOGUES = {
  app: `msgid "Open"\nmsgstr "Offen"\nmsgctxt "verb"\nmsgid "Open"\nmsgstr "Öffnen"
    msgid "file"\nmsgid_plural "files"\nmsgstr[0] "Datei"\nmsgstr[1] "Dateien"\n`,
  plugin: 'msgid "Open"\nmsgstr "Auf"\n',
};

/** Runs a script in German, with real catalogues, and returns what it prints as JSON. */
async function inGerman(script: string): Promise<unknown> {
  const folder = tempFolder();
  const messages = join(folder, "de/LC_MESSAGES");
  mkdirSync(messages, { recursive: true });
  for (const [domain, entries] of Object.entries(CATALOGUES)) {
    const input = Buffer.from(HEADER + entries, "latin1");
    execFileSync("msgfmt", ["-", "-o", join(messages, `${domain}.mo`)], { input });
  }
  const { stdout, stderr } = await runScript(
    `import { _, addGettextDomain, initGettext, ngettext, pgettext } from "girder-gtk/i18n";
    initGettext("app", ${JSON.stringify(folder)});
    addGettextDomain("plugin", ${JSON.stringify(folder)});
    const print = (...values) => console.log(JSON.stringify(values));
    ${script}`,
    { env: germanEnv() },
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe("gettext", () => {
  it("translates in code, before GTK has started", async () => {
    const printed = await inGerman(`print(_("Open"), _("Unknown"), _(""), pgettext("verb", "Open"), pgettext("x", "y"),
      [0, 1, -1, 1.5, 2n ** 70n].map((count) => ngettext("file", "files", count)));`);
    const plurals = ["Dateien", "Datei", "Datei", "Dateien", "Dateien"];
    expect(printed).toEqual(["Offen", "Unknown", "", "Öffnen", "y", plurals]);
  });

  it("translates files, templates and list item templates from the same catalogues", async () => {
    const printed = await inGerman(`
      import Gtk from "girder-gtk/gi/Gtk";
      import { subclass } from "girder-gtk/object";
      import { loadUi } from "girder-gtk/ui";
      const label = (attributes) => '<object class="GtkLabel" id="a"><property name="label" ' + attributes + ">Open</property></object>";
      const file = (body, root = "") => ({ xml: "<interface" + root + ">" + body + "</interface>" });
      const marked = label('translatable="yes"');
      const plugin = { translationDomain: "plugin" };
      const item = file('<template class="GtkListItem"><property name="child">' + marked + "</property></template>");
      const { factory } = loadUi(file('<object class="GtkBuilderListItemFactory" id="factory"><property name="bytes"><![CDATA[' + item.xml + "]]></property></object>"), plugin);
      const view = new Gtk.ListView({ factory, model: Gtk.NoSelection.new(Gtk.StringList.new(["x"])) });
      const window = new Gtk.Window({ child: view });
      window.present();
      class Row extends subclass(Gtk.Box, { template: file('<template class="Row"><child>' + marked + "</child></template>") }) {}
      print(
        loadUi(file(label(""))).a.label,
        loadUi(file(marked)).a.label,
        loadUi(file(label('translatable="yes" context="verb"'))).a.label,
        loadUi(file(marked), plugin).a.label,
        loadUi(file(marked, ' domain="plugin"'), { translationDomain: "app" }).a.label,
        view.getFirstChild().getFirstChild().label,
        new Row().ui.a.label,
      );
      window.destroy();`);
    expect(printed).toEqual(["Open", "Offen", "Öffnen", "Auf", "Auf", "Auf", "Offen"]);
  });

  it("refuses wrong arguments", async () => {
    const { initGettext, ngettext } = await import("girder-gtk/i18n");
    expect(() => initGettext("")).toThrow(/initGettext: the domain/);
    expect(() => initGettext("app", 1 as never)).toThrow(/initGettext: the directory/);
    expect(() => ngettext("a", "b", NaN)).toThrow(/ngettext: the count/);
  });
});
