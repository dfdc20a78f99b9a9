import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import { _ } from "girder-gtk/i18n";
import { GError } from "girder-gtk/runtime";

const MAX_BYTES = 20_000_000n;

/** A file that does not exist yet is empty, so that a new one can be named on the command line. */
export async function readText(file: Gio.File): Promise<string> {
  try {
    const info = await file.queryInfoAsync("standard::size,standard::type", Gio.FileQueryInfoFlags.NONE, 0);
    if (info.getFileType() !== Gio.FileType.REGULAR) throw new Error(_("It is not a text file."));
    if (info.getSize() > MAX_BYTES) throw new Error(_("It is too large."));
  } catch (error) {
    if (error instanceof GError && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND)) return "";
    throw error;
  }
  const [, bytes] = await file.loadContentsAsync();
  const text = Buffer.from(bytes).toString();
  // Saving must give the same bytes back.
  if (text.includes("\0") || !Buffer.from(text).equals(bytes)) throw new Error(_("It is not a text file."));
  return text;
}

/** The old content stays until all of the new one is written. */
export async function writeText(file: Gio.File, text: string): Promise<void> {
  await file.replaceContentsBytesAsync(GLib.Bytes.new(Buffer.from(text)), null, false, Gio.FileCreateFlags.NONE);
}
