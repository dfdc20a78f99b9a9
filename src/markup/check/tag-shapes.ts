import { markupRows } from "../../../gir/markup.js";

export const CHILD_TYPES: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  markupRows().flatMap(([name, { childTypes }]) => (childTypes ? [[name, childTypes]] : [])),
);
