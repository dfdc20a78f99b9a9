import { contextTables } from "./context.js";
import { fontTables } from "./fonts.js";
import { geometryTables } from "./geometry.js";
import { patternTables } from "./patterns.js";
import type { ClassTable } from "./schema.js";
import { surfaceTables } from "./surfaces.js";

/** cairo's classes, by name. */
export const cairoClasses: Readonly<Record<string, ClassTable>> = {
  ...contextTables,
  ...surfaceTables,
  ...patternTables,
  ...fontTables,
  ...geometryTables,
};
