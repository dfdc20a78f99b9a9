import { markupRows } from "../../gir/markup.js";

/** The values of `<child type>` that a class of GTK or libadwaita takes, where they are known. */
export function childTypesOf(className: string): readonly string[] | undefined {
  return markupRows().find(([name, { childTypes }]) => name === className && childTypes)?.[1].childTypes;
}
