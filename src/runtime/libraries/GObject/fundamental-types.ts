/* `GObject.TYPE_STRING` and its like, which are macros in C. */
import type { Extension } from "../../types/extension.js";
import { gtypeNamed } from "../../types/gtypes.js";

const TYPE_NAMES = {
  INVALID: undefined,
  NONE: "void",
  INTERFACE: "GInterface",
  CHAR: "gchar",
  UCHAR: "guchar",
  BOOLEAN: "gboolean",
  INT: "gint",
  UINT: "guint",
  LONG: "glong",
  ULONG: "gulong",
  INT64: "gint64",
  UINT64: "guint64",
  ENUM: "GEnum",
  FLAGS: "GFlags",
  FLOAT: "gfloat",
  DOUBLE: "gdouble",
  STRING: "gchararray",
  POINTER: "gpointer",
  BOXED: "GBoxed",
  PARAM: "GParam",
  OBJECT: "GObject",
  GTYPE: "GType",
  VARIANT: "GVariant",
  UNICHAR: "guint",
};

export default {
  namespace: "GObject",
  symbols: Object.fromEntries(Object.entries(TYPE_NAMES).map(([key, name]) => [`TYPE_${key}`, () => gtypeNamed(name)])),
} satisfies Extension;
