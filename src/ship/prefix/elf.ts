/* What a native file needs of the system. Read here, since a machine with no compiler has no readelf either. */
import { closeSync, openSync, readSync } from "node:fs";

export interface Linkage {
  /** The sonames that it needs. */
  readonly libraries: readonly string[];
  /** The versions of symbols that it names, such as `GLIBC_2.28`. */
  readonly versions: readonly string[];
}

const [SHT_DYNAMIC, DT_NEEDED] = [6, 1n];

function linkageIn(read: (offset: number, length: number) => Buffer): Linkage | undefined {
  const header = read(0, 64);
  // 64 bits, little-endian: all that Node and GTK share.
  if (header.toString("latin1", 0, 6) !== "\x7fELF\x02\x01") return undefined;
  const section = (index: number): Buffer => read(Number(header.readBigUInt64LE(0x28)) + index * 64, 64);
  const contentOf = (one: Buffer): Buffer => read(Number(one.readBigUInt64LE(24)), Number(one.readBigUInt64LE(32)));
  const sections = Array.from({ length: header.readUInt16LE(0x3c) }, (_, index) => section(index));
  const dynamic = sections.find((one) => one.readUInt32LE(4) === SHT_DYNAMIC);
  if (!dynamic) return { libraries: [], versions: [] };
  const strings = contentOf(section(dynamic.readUInt32LE(40))).toString("latin1");
  const entries = contentOf(dynamic);
  const libraries: string[] = [];
  for (let offset = 0; offset + 16 <= entries.length; offset += 16) {
    const start = Number(entries.readBigUInt64LE(offset + 8));
    if (entries.readBigUInt64LE(offset) === DT_NEEDED)
      libraries.push(strings.slice(start, strings.indexOf("\0", start)));
  }
  return { libraries, versions: strings.match(/(?<=\0)GLIBC(XX)?_[\d.]+(?=\0)/g) ?? [] };
}

/** Nothing for a file that is no ELF program or library. */
export function linkageOf(path: string): Linkage | undefined {
  const file = openSync(path, "r");
  try {
    return linkageIn((offset, length) => {
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, offset);
      return bytes;
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  } finally {
    closeSync(file);
  }
}
