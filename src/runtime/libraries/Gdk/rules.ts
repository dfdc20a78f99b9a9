import type Gdk from "girder-gtk/gi/Gdk";
import type GLib from "girder-gtk/gi/GLib";
import { type Checks, library } from "../../checks/check.js";
import { rowsFault } from "../GdkPixbuf/rules.js";

/** A format's name gives the bits of each channel: `R8G8B8A8_PREMULTIPLIED`. */
function bytesPerPixel(format: Gdk.MemoryFormat): number {
  const [channels = ""] = (library<typeof Gdk>("Gdk").MemoryFormat[format] ?? "").split("_");
  return (channels.match(/\d+/g) ?? []).reduce((sum, bits) => sum + Number(bits), 0) / 8;
}

export const gdkChecks = (): Checks => ({
  pixels: (_, width: number, height: number, format: Gdk.MemoryFormat, bytes: GLib.Bytes, stride: number | bigint) =>
    rowsFault(Number(bytes.getSize()), height, width * bytesPerPixel(format), Number(stride)),
});
