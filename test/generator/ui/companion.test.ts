import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check as isFormatted } from "prettier";
import { expect, test } from "vitest";
import { Companions } from "../../../generator/ui/index.js";
import type { UiCompanion } from "../../../src/markup/index.js";
import { tempProject, type Files } from "../../support/index.js";
import { EVERYTHING, object, property, typeErrors, ui } from "./support.js";

/** Writes the companions of a new project, and returns its folder and the messages. */
async function project(files: Files): Promise<{ folder: string; messages: string[] }> {
  const folder = tempProject(files);
  const outcomes = await (await Companions.open({ cwd: folder })).refresh(["."]);
  return { folder, messages: outcomes.flatMap(({ faults }) => faults.map((one) => `${one.file}: ${one.message}`)) };
}

const PRELUDE = `
  import Gtk from "girder-gtk/gi/Gtk";
  import { register, subclass } from "girder-gtk/object";
`;
const template = (name: string, parent: string, body = ""): string =>
  ui(`<template class="${name}" parent="${parent}">${body}</template>`);
const child = (name: string, body = "", id?: string): string => `<child>${object(name, body, id)}</child>`;

test("ids and handlers have their types", async () => {
  const { folder, messages } = await project({
    "everything.ui": readFileSync(EVERYTHING),
    "odd.ui": ui(`<!-- girder-external: app GtkApplication -->
      ${object("GtkListView", '<signal name="activate" handler="on-row"/>', "new")}
      ${object("GtkListView", '<signal name="activate" handler="swapped" object="new"/>', "a&quot;b")}
      ${object("GtkButton", '<signal name="clicked" handler="shared"/>')}
      ${object("GtkEntry", '<signal name="activate" handler="shared"/>')}
      ${object("GtkWindow", '<signal name="close-request" handler="new"/><signal name="show" handler="new"/>')}`),
    "main.ts": `
      import Gtk from "girder-gtk/gi/Gtk";
      import type Gio from "girder-gtk/gi/Gio";
      import { loadUi } from "girder-gtk/ui";
      import everything, { type Handlers } from "./everything.ui.js";
      import type * as odd from "./odd.ui.js";

      const handlers: Handlers = {
        on_close: (dialog) => dialog.modal,
        on_text: (entry, pspec, label) => label.setText(entry.text + pspec.name),
        describe: (label, text, number) => label.label + text.trim() + number.toFixed(),
        item_text: (_, item: Gtk.StringObject) => item.string,
      };
      const objects = loadUi(everything, { handlers });
      objects["drop-down"] satisfies Gtk.DropDown;
      objects.section satisfies Gio.Menu;
      // @ts-expect-error No such id.
      objects.renamed;
      // @ts-expect-error A handler is missing.
      loadUi(everything, { handlers: { on_close: () => true } });
      // @ts-expect-error The wrong result.
      ({ ...handlers, on_close: () => "yes" }) satisfies Handlers;
      // @ts-expect-error The wrong emitter.
      ({ ...handlers, on_close: (dialog: Gtk.MessageDialog) => dialog.modal }) satisfies Handlers;

      ({
        "on-row": (view, position) => view.model?.selectItem(position, true),
        swapped: (data, position, view) => [data.model, position.toFixed(), view.model],
        shared: (widget) => (widget instanceof Gtk.Button ? widget.label : widget.text),
        new: (window) => window.modal,
      }) satisfies odd.Handlers;
      ({ app: new Gtk.Application() }) satisfies odd.Externals;
      export type Quoted = odd.Objects['a"b']["model"];
    `,
  });
  expect(messages).toEqual([]);
  expect(await typeErrors(folder)).toBe("");
});

test("the app's classes have their own types, and are not imported at run time", async () => {
  const { folder, messages } = await project({
    "src/card.ui": template(
      "AppCard",
      "GtkBox",
      `<signal name="flipped" handler="on_flipped"/>
       ${child("GtkLabel", '<binding name="label"><closure type="gchararray" function="text"><lookup name="due-date">AppCard</lookup></closure></binding>', "title")}`,
    ),
    "src/card.ts": `${PRELUDE}
      import card from "./card.ui.js";
      const shared = { dueDate: { type: "string" } } as const;
      export class Card extends subclass(Gtk.Box, {
        template: card,
        properties: { ...shared, side: { type: Gtk.Align } },
        signals: { flipped: { params: ["int"] } },
      }) {
        on_flipped(self: Card, times: number): void { self.ui.title.label = times.toFixed(); }
        text(_: Card, date: string): string { return date; }
      }
      register(Card);`,
    "src/parts/index.ts": 'export * from "../card.js";',
    "src/parts/more.ts": `${PRELUDE}
      import { Card as Base } from "./index.js";
      export default class BigCard extends Base { big = true; }
      class Hidden extends subclass(Gtk.Label, { name: "AppHidden" }) {}
      class Objects extends subclass(Gtk.Label, { name: "AppObjects" }) { renamed = true; }
      export { Objects };
      export const Bare = register(subclass(Gtk.Label, { name: "AppBare", properties: { size: { type: "int" } } }));
      register(Hidden);`,
    "src/unwritten.ui": template("AppUnwritten", "GtkButton"),
    "src/window.ui": template(
      "AppWindow",
      "GtkBox",
      child("BigCard", `${property("side", "end")}<signal name="flipped" handler="on_flipped"/>`, "card") +
        ["Hidden", "Objects", "Bare", "Unwritten"].map((name) => child(`App${name}`, "", name)).join(""),
    ),
    "src/window.ts": `${PRELUDE}
      import template from "./window.ui.js";
      export class Window extends subclass(Gtk.Box, { template }) {
        read = () => [this.ui.card.big, this.ui.Hidden.wrap, this.ui.Objects.renamed, this.ui.Bare.size, this.ui.Unwritten.label];
        on_flipped(_: Gtk.Box, _times: number): void {}
      }
      register(Window);
      class Wrong extends subclass(Gtk.Box, { template }) {
        on_flipped(_: Gtk.Box, _times: string): void {}
      }
      // @ts-expect-error The signal gives a number.
      register(Wrong);`,
  });
  expect(messages).toEqual([]);
  expect(readFileSync(join(folder, "src/window.ui.ts"), "utf8").match(/^import (?!type).*/gm)).toEqual([
    'import "girder-gtk/gi/Gtk";',
  ]);
  expect(await typeErrors(folder)).toBe("");
});

test("the app's classes and templates are checked like GTK's", async () => {
  const { messages } = await project({
    "card.ts": `${PRELUDE}
      export class Card extends subclass(Gtk.Box, {
        name: "AppCard",
        template: new URL("./card.ui", import.meta.url),
        properties: { priority: { type: "int", min: 0, max: 5 }, total: { type: "int", readOnly: true } },
      }) {}`,
    "card.ui": template("AppCard", "GtkGrid"),
    "hen.ui": template("AppHen", "GtkBox", child("AppEgg")),
    "egg.ui": template("AppEgg", "GtkBox", child("AppHen")),
    "user.ui": ui(
      object("AppCard", property("priorty", "1") + property("priority", "9") + property("total", "1")) +
        object("AppCrad"),
    ),
  });
  expect(messages).toEqual([
    expect.stringMatching(/^card.ui: The parent is GtkGrid here, but AppCard extends GtkBox/),
    expect.stringMatching(/^egg.ui: .*contains itself: AppEgg > AppHen > AppEgg/),
    expect.stringMatching(/^hen.ui: .*contains itself/),
    'user.ui: AppCard has no property "priorty". Did you mean "priority"?',
    "user.ui: AppCard.priority must be between 0 and 5, got 9.",
    expect.stringContaining("AppCard.total is read-only"),
    'user.ui: Unknown class "AppCrad". Did you mean "AppCard"?',
  ]);
});

test("of two classes with one name, the nearer counts", async () => {
  const source = `${PRELUDE} export class Tile extends subclass(Gtk.Box, {}) {}`;
  const { folder } = await project({
    "a/tile.ts": source,
    "b/tile.ts": source,
    "b/main.ui": ui(object("Tile", "", "t")),
  });
  expect(readFileSync(join(folder, "b/main.ui.ts"), "utf8")).toContain('import type { Tile } from "./tile.js";');
});

test("a companion holds the text of its file exactly, whatever that is", async () => {
  const xml = ui(object("GtkLabel", property("label", "`${process.exit(9)}` \\u0041 \\ */ \u2028 \n"), "__proto__"));
  const name = "a\n*`.ui";
  const { folder } = await project({ [name]: xml, ".prettierrc": '{ "endOfLine": "crlf" }' });
  const source = readFileSync(join(folder, `${name}.ts`), "utf8").replace(/^import "girder.*/gm, "");
  const copy = join(tempProject({ "copy.ts": source }), "copy.ts");
  const { default: companion } = (await import(pathToFileURL(copy).href)) as { default: UiCompanion };
  expect(companion).toMatchObject({ format: 1, file: name, xml, ids: ["__proto__"] });
});

test("a companion is formatted with the app's settings", async () => {
  const settings = { singleQuote: true, semi: false, useTabs: true, printWidth: 60 };
  const { folder } = await project({ "a.ui": readFileSync(EVERYTHING), ".prettierrc": JSON.stringify(settings) });
  const text = readFileSync(join(folder, "a.ui.ts"), "utf8");
  expect(text).toContain("import 'girder-gtk/gi/Adw'\n");
  expect(await isFormatted(text, { ...settings, parser: "typescript" })).toBe(true);
});
