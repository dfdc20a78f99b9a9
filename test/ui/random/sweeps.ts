/* Small files that go through the bindings in order, where chance would take long to meet each class. */
import type { ObjectTypeInfo } from "../../../src/markup/check/index.js";
import type { Catalogue, Property } from "./catalogue.js";

const object = (name: string, inside = "", id = "a"): string =>
  `<object class="${name}"${id && ` id="${id}"`}>${inside}</object>`;
const setting = (name: string, value: string): string => `<property name="${name}">${value}</property>`;
const binding = (name: string, from: string, id: string): string =>
  `<binding name="${name}"><lookup name="${from}">${id}</lookup></binding>`;

function eachProperty(catalogue: Catalogue, make: (type: ObjectTypeInfo, property: Property) => string[]): string[] {
  return catalogue.classes.flatMap((type) =>
    catalogue
      .propertiesOf(type)
      .flatMap((property) => (property.isOwn && property.writable ? make(type, property) : [])),
  );
}

function oddValues(catalogue: Catalogue, property: Property): string[] {
  const type = catalogue.type(property.type);
  if (type?.kind === "enum" || type?.kind === "flags") return type.values.slice(-1).map(({ nick }) => nick);
  if (property.type === "gboolean") return ["true", "false"];
  if (property.type === "GType") return ["GtkLabel", "gint"];
  if (/^g(u?int|u?long|float|double)/.test(property.type ?? "")) return ["-1", "0", "300"];
  if (!catalogue.holdsObject(property)) return ["", "no/such %s"];
  const kinds = catalogue.kindsOf(property.type).map(({ name }) => name);
  const chosen = kinds.includes("GtkLabel") ? ["GtkLabel", "GtkPopover"] : [kinds[0], kinds.at(-1)];
  return ["a", ...[...new Set(chosen)].flatMap((name) => (name ? object(name, "", "") : []))];
}

export const SWEEPS = {
  /** Every class with nothing set. */
  bare: ({ classes }) => classes.map(({ name }) => object(name)),

  /** Every property, with the values at the edges of its type. */
  properties: (catalogue) =>
    eachProperty(catalogue, (type, property) =>
      oddValues(catalogue, property).map((value) => object(type.name, setting(property.name, value))),
    ),

  /** Every class that may take a child, with each kind of child. */
  children: (catalogue) =>
    catalogue.kindsOf("GtkBuildable").flatMap(({ name }) => {
      const relatives = catalogue.classes.map((type) => type.name).filter((other) => other.startsWith(name));
      const children = ["GtkButton", "GtkPopover", "GtkAdjustment", ...relatives.slice(1, 4)].map((kind) => {
        const inside = kind.endsWith("Page") ? setting("child", object("GtkLabel", "", "")) : "";
        return `<child>${object(kind, inside, "")}</child>`;
      });
      return [...children, `<child type="end">${object("GtkLabel", "", "")}</child>`].map((child) =>
        object(name, child),
      );
    }),

  /** Every property following a null, and following its own kind both ways. */
  bindings: (catalogue) =>
    eachProperty(catalogue, ({ name: type }, { name, constructOnly, readable, type: valueType }) => {
      if (constructOnly || !readable) return [];
      const ring = object(type, binding(name, name, "b")) + object(type, binding(name, name, "a"), "b");
      const empty = object(type, binding(name, "tooltip-text", "b")) + object("GtkLabel", "", "b");
      return valueType === "gchararray" ? [ring, empty] : [ring];
    }),
} satisfies Record<string, (catalogue: Catalogue) => string[]>;
