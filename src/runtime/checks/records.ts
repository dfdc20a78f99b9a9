/* Looking into structs that C would take on trust. */
import { addon } from "../host/addon.js";
import type { TypeName } from "../spec.js";
import { slotOf } from "../types/signatures.js";

const WORD_BYTES = process.arch === "arm" || process.arch === "ia32" ? 4 : 8;

const readers = new Map<string, (this: unknown) => unknown>();

/** The pointer that lies this many pointers into a struct, to compare with others. Throws for any other value. */
export function wordOf(type: TypeName, record: object, index: number): bigint {
  const key = index ? `${type} ${index}` : type;
  let read = readers.get(key);
  if (!read) {
    const [owner, value] = [slotOf({ type }, type), slotOf({ type: "size" }, type)];
    readers.set(key, (read = addon.bindField({ owner, value, offset: index * WORD_BYTES }).get));
  }
  return BigInt(read.call(record) as bigint);
}

/** For a struct that starts with a pointer to what it is part of. */
export const isUnset = (type: TypeName, record: object): boolean => wordOf(type, record, 0) === 0n;
