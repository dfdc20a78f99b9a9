import type { ScalarName, TypeSpec } from "../../src/runtime/spec.js";

const GIR_NAMES: Readonly<Record<ScalarName, string>> = {
  boolean: "gboolean",
  int8: "gint8 gchar",
  uint8: "guint8 guchar",
  int16: "gint16 gshort",
  uint16: "guint16 gushort gunichar2",
  int32: "gint32 gint int pid_t",
  uint32: "guint32 guint uid_t gid_t socklen_t",
  int64: "gint64 goffset off_t",
  uint64: "guint64 dev_t",
  long: "glong time_t",
  ulong: "gulong",
  ssize: "gssize gintptr",
  size: "gsize guintptr",
  float: "gfloat",
  double: "gdouble",
  unichar: "gunichar",
  gtype: "GType GObject.Type GLib.Type",
  utf8: "utf8",
  filename: "filename",
  error: "GLib.Error",
  pointer: "gpointer gconstpointer",
};

/** The scalar behind each of GIR's basic types. */
export const SCALARS: ReadonlyMap<string, ScalarName> = new Map(
  Object.entries(GIR_NAMES).flatMap(([scalar, names]) => names.split(" ").map((name) => [name, scalar as ScalarName])),
);

export function isString(type: TypeSpec): boolean {
  return type === "utf8" || type === "filename";
}

export function isInteger(type: TypeSpec): boolean {
  return typeof type === "string" && /^(u?int\d+|u?long|s?size)$/.test(type);
}

export function isSigned(type: TypeSpec): boolean {
  return typeof type === "string" && /^(int\d+|long|ssize)$/.test(type);
}

/** Whether its values may not fit in a JavaScript number. */
export function isWide(type: TypeSpec): boolean {
  return typeof type === "string" && /^(u?int64|u?long|s?size)$/.test(type);
}
