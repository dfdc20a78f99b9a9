import type { TypeDescription } from "../host/addon.js";
import type { HostClass } from "../host/classes.js";
import type { External } from "../host/node-gtk.js";
import { addressOf } from "../host/wrappers.js";
import { type Entry, valueOf } from "./namespaces.js";
import type { RecordSpec } from "../spec.js";
import { typeInfo } from "./gtypes.js";
import { gtypeOfEntry, hostClassOf, missingSymbolError, recordSize } from "./installed.js";

export type WrapRecord = (pointer: External, address: number) => object;

let decorateWrap = (_entry: Entry, wrap: WrapRecord): WrapRecord => wrap;

/** Lets a higher room add to the way that each kind of record is wrapped. */
export function wrapRecordsWith(decorate: typeof decorateWrap): void {
  decorateWrap = decorate;
}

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
  // The host copies a record that has a GType with g_boxed_copy(), so any other registered one is only borrowed.
  const size = gtype && !isOwned ? 0 : recordSize(entry);
  const ownership = isOwned ? "take" : size ? "copy" : "borrow";
  let hostClass: HostClass | undefined;
  const bind = (): HostClass => {
    valueOf(entry);
    const found = hostClassOf(entry);
    if (!found) throw missingSymbolError(entry.label, entry.namespace, entry.spec.since);
    return found;
  };
  const wrap = (pointer: External): object => (hostClass ??= bind()).wrap(pointer, ownership);
  return {
    gtype,
    size,
    wrap: decorateWrap(entry, wrap),
    address: (value) => ((hostClass ??= bind()).isInstance(value) ? addressOf(value) : 0),
  };
}
