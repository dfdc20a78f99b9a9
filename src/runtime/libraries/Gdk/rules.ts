import type Gdk from "girder-gtk/gi/Gdk";
import type GLib from "girder-gtk/gi/GLib";
import { type Checks, type Fault, library } from "../../checks/check.js";

/** A format's name gives the bits of each channel: `R8G8B8A8_PREMULTIPLIED`. */
function bytesPerPixel(format: Gdk.MemoryFormat): number {
  const [channels = ""] = (library<typeof Gdk>("Gdk").MemoryFormat[format] ?? "").split("_");
  return (channels.match(/\d+/g) ?? []).reduce((sum, bits) => sum + Number(bits), 0) / 8;
}

/** Whether `length` bytes hold `height` rows of `rowBytes` that lie `stride` apart. */
export function rowsFault(length: number, height: number, rowBytes: number, stride: number): Fault {
  if (stride < rowBytes) return `the stride is ${stride}, and a row takes ${rowBytes} bytes`;
  const needed = stride * (height - 1) + rowBytes;
  return length < needed && `the image needs ${needed} bytes, got ${length}`;
}

export const gdkChecks = (): Checks => ({
  pixels: (_, width: number, height: number, format: Gdk.MemoryFormat, bytes: GLib.Bytes, stride: number | bigint) =>
    rowsFault(Number(bytes.getSize()), height, width * bytesPerPixel(format), Number(stride)),
});
