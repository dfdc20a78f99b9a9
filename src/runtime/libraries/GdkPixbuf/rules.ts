import type GLib from "girder-gtk/gi/GLib";
import type { Checks, Fault } from "../../checks/check.js";

interface PixbufProperties {
  readonly width?: number;
  readonly height?: number;
  readonly rowstride?: number;
  readonly nChannels?: number;
  readonly hasAlpha?: boolean;
}

/** Whether `length` bytes hold `height` rows of `rowBytes` that lie `stride` apart. */
export function rowsFault(length: number, height: number, rowBytes: number, stride: number): Fault {
  if (stride < rowBytes) return `the stride is ${stride}, and a row takes ${rowBytes} bytes`;
  const needed = stride * (height - 1) + rowBytes;
  return length < needed && `the image needs ${needed} bytes, got ${length}`;
}

const lengthOf = (data: GLib.Bytes | ArrayLike<number>): number =>
  "length" in data ? data.length : Number(data.getSize());

export const pixbufChecks = (): Checks => ({
  pixels: (_, data: GLib.Bytes, _space, hasAlpha: boolean, _bits, width: number, height: number, stride: number) =>
    rowsFault(lengthOf(data), height, width * (hasAlpha ? 4 : 3), stride),
  pixelBytes: ({ width = 1, height = 1, rowstride = 1, nChannels = 3, hasAlpha }: PixbufProperties, data: GLib.Bytes) =>
    rowsFault(lengthOf(data), height, width * Math.max(nChannels, hasAlpha ? 4 : 3), rowstride),
  powerOfTwo: (_, size: number) =>
    !Number.isInteger(Math.log2(size)) && `the size of a check is a power of two, got ${size}`,
});
