import type { TypeDescription } from "./addon.js";
import { addressOf, type NativeClass, Ownership } from "./node-gtk.js";
import { type Entry, valueOf } from "./registry.js";
import type { RecordSpec } from "./spec.js";
import { typeInfo } from "./type-info.js";
import { gtypeOfEntry, missingSymbolError, recordSize } from "./typelib.js";

/** How the addon turns a pointer to this record into a wrapper, and back. */
export function recordConversions(
  entry: Entry<RecordSpec>,
): Pick<TypeDescription, "gtype" | "size" | "wrap" | "address"> {
  const gtype = gtypeOfEntry(entry);
  const foreign = entry.namespace.extensions.find((extension) => extension.foreign?.[entry.name])?.foreign?.[
    entry.name
  ];
  if (foreign) return { gtype, wrap: foreign.wrap, address: foreign.address };

  const isOwned = gtype !== 0n && ["GBoxed", "GVariant"].includes(typeInfo(gtype).facts.fundamental);
  // node-gtk copies a record that has a GType with g_boxed_copy(), so any other registered one is only borrowed.
  const size = gtype && !isOwned ? 0 : recordSize(entry);
  const ownership = isOwned ? Ownership.take : size ? Ownership.copy : Ownership.borrow;
  let nativeClass: NativeClass | undefined;
  const bind = (): NativeClass => {
    valueOf(entry);
    const found = entry.namespace.module[entry.name] as NativeClass | undefined;
    if (!found) throw missingSymbolError(entry.label, entry.namespace, entry.spec.since);
    return found;
  };
  return {
    gtype,
    size,
    wrap: (pointer) => new (nativeClass ??= bind())(pointer, ownership),
    address: (value) => (value instanceof (nativeClass ??= bind()) ? addressOf(value) : 0),
  };
}
