// The machine's GIR files against the bindings that were made from them, counted apart from the generator's tally.
import { readFileSync } from "node:fs";
import { XMLParser } from "fast-xml-parser";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { findGir, searchPath } from "../../generator/locate.js";
import { DEFAULT_FOLDER, readReport } from "../../generator/report.js";
import { Bindings } from "../../generator/why/bindings.js";
import { membersOf, symbolsOf } from "../../generator/why/declarations.js";

type Node = Record<string, string | undefined>;
type GirClass = { name: string } & Record<(typeof TAGS)[number], Node[] | undefined>;

const TAGS = ["ctor", "method", "function", "virtual-method", "property", "glib:signal"] as const;
const bare = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

function load(id: string) {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    stopNodes: ["*.doc", "*.parameters", "*.return-value", "*.record"],
    transformTagName: (tag) => tag.replace(/^constructor/, "ctor"),
    isArray: (tag, _path, _leaf, isAttribute) => !isAttribute && [...TAGS, "class", "interface"].includes(tag),
  });
  const { namespace } = parser.parse(readFileSync(findGir(id, searchPath()) ?? id, "utf8")).repository;
  const report = readReport(DEFAULT_FOLDER)?.namespaces[id];
  if (!report) throw new Error(`${id} is not generated`);
  const bindings = new Bindings(DEFAULT_FOLDER, id, report);
  const declared = new Map(symbolsOf(bindings).map((symbol) => [symbol.name, symbol]));
  const skipped = new Set(report.skipped.map(({ symbol }) => symbol));

  const members = ([...namespace.class, ...namespace.interface] as GirClass[]).flatMap((type) => {
    const owner = declared.get(type.name);
    const names = new Set(owner && membersOf(owner).map(({ kind, name }) => `${kind} ${bare(name)}`));
    return TAGS.flatMap((tag) =>
      (type[tag] ?? [])
        .filter((node) => node["introspectable"] !== "0" && !node["shadowed-by"])
        .map((node) => {
          const [kind, separator] =
            tag === "property" ? ["property", ":"] : tag === "glib:signal" ? ["signal", "::"] : ["member", "."];
          const prefix = tag === "virtual-method" ? "virtual_" : "";
          const name = prefix + (node["shadows"] ?? node["name"]);
          const symbol = `${bindings.name}.${type.name}${separator}${prefix}${node["name"]}`;
          const isReported = skipped.has(symbol) || skipped.has(`${bindings.name}.${type.name}`);
          return {
            owner: type.name,
            tag,
            name,
            symbol,
            isReported,
            isBound: !isReported && names.has(`${kind} ${bare(name)}`),
          };
        }),
    );
  });
  return members;
}

const gtk = load("Gtk-4.0");

test("at least 99% of the members of Gtk, Adw and Gio are bound, and the report has all others", () => {
  const all = [...gtk, ...load("Adw-1"), ...load("Gio-2.0")];
  expect(all.length).toBeGreaterThan(8000);
  expect(all.filter(({ isBound, isReported }) => !isBound && !isReported)).toEqual([]);
  expect(all.filter(({ isBound }) => isBound).length / all.length).toBeGreaterThanOrEqual(0.99);
});

test("Gtk.Widget is complete", () => {
  const widget = gtk.filter(({ owner }) => owner === "Widget");
  const namesOf = (wanted: string): string[] => widget.filter(({ tag }) => tag === wanted).map(({ name }) => name);
  expect(widget.filter(({ isBound }) => !isBound)).toEqual([]);
  // GTK 4.8 has exactly these.
  expect(namesOf("property").length).toBeGreaterThanOrEqual(34);
  expect(namesOf("glib:signal").length).toBeGreaterThanOrEqual(13);

  const label = new Gtk.Label();
  const camel = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  expect(namesOf("method").filter((name) => typeof Reflect.get(label, camel(name)) !== "function")).toEqual([]);
  expect(namesOf("property").filter((name) => label.getProperty(name as "name") === undefined)).toEqual([]);
  for (const name of namesOf("glib:signal")) label.disconnect(label.connect(name as "show", () => {}));
});

test("Gtk.Widget's fixed properties are those that GTK has", () => {
  const spec = new Bindings(DEFAULT_FOLDER, "Gtk-4.0", { bound: 0, skipped: [] }).symbol("Widget");
  const properties = Object.entries((spec?.kind === "class" && spec.properties) || {});
  expect(Object.fromEntries(properties.flatMap(([name, { access }]) => (access ? [[name, access]] : [])))).toEqual({
    "css-name": "construct-only",
    "has-default": "read-only",
    "has-focus": "read-only",
    parent: "read-only",
    root: "read-only",
    "scale-factor": "read-only",
  });
});
