import type GLib from "girder-gtk/gi/GLib";

/** `shallow` opens one container, `deep` all but variants (`v`), and `recursive` those too. */
export type Depth = "shallow" | "deep" | "recursive";

const BASIC_READERS: Readonly<Record<string, (variant: GLib.Variant) => unknown>> = {
  b: (variant) => variant.getBoolean(),
  y: (variant) => variant.getByte(),
  n: (variant) => variant.getInt16(),
  q: (variant) => variant.getUint16(),
  i: (variant) => variant.getInt32(),
  u: (variant) => variant.getUint32(),
  x: (variant) => variant.getInt64(),
  t: (variant) => variant.getUint64(),
  h: (variant) => variant.getHandle(),
  d: (variant) => variant.getDouble(),
  s: readString,
  o: readString,
  g: readString,
};

export function unpack(variant: GLib.Variant, depth: Depth): unknown {
  const type = variant.getTypeString();
  const readBasic = BASIC_READERS[type];
  if (readBasic) return readBasic(variant);
  if (type === "v") return depth === "recursive" ? unpack(variant.getVariant(), depth) : variant.getVariant();
  if (type === "ay") return variant.getDataAsBytes().getData() ?? new Uint8Array();

  const open = (child: GLib.Variant): unknown => (depth === "shallow" ? child : unpack(child, depth));
  const children = Array.from({ length: Number(variant.nChildren()) }, (_, index) => variant.getChildValue(index));
  if (type.startsWith("m")) return children[0] ? open(children[0]) : null;
  if (!type.startsWith("a{")) return children.map(open);
  // fromEntries keeps a key named "__proto__" as data.
  return Object.fromEntries(
    children.map((entry) => [String(unpack(entry.getChildValue(0), depth)), open(entry.getChildValue(1))]),
  );
}

function readString(variant: GLib.Variant): string {
  return variant.getString()[0];
}
