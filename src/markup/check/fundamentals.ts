export type FundamentalKind = "boolean" | "integer" | "integer64" | "float" | "string" | "other";

/** The types that GObject itself registers and no GIR describes. */
export const FUNDAMENTALS: ReadonlyMap<string, FundamentalKind> = new Map([
  ["gboolean", "boolean"],
  ["gchar", "integer"],
  ["guchar", "integer"],
  ["gint", "integer"],
  ["guint", "integer"],
  ["glong", "integer64"],
  ["gulong", "integer64"],
  ["gint64", "integer64"],
  ["guint64", "integer64"],
  ["gfloat", "float"],
  ["gdouble", "float"],
  ["gchararray", "string"],
  ["gpointer", "other"],
  ["GStrv", "other"],
  ["GType", "other"],
  ["GVariant", "other"],
  ["GParam", "other"],
]);

/** What people write for them. */
export const FUNDAMENTAL_ALIASES: ReadonlyMap<string, string> = new Map([
  ["string", "gchararray"],
  ["str", "gchararray"],
  ["utf8", "gchararray"],
  ["bool", "gboolean"],
  ["boolean", "gboolean"],
  ["int", "gint"],
  ["uint", "guint"],
  ["float", "gfloat"],
  ["double", "gdouble"],
  ["number", "gdouble"],
]);
