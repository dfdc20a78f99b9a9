import type Gtk from "girder-gtk/gi/Gtk";
import { nextFrame } from "../ui/screenshot.js";

/** libadwaita shows a dialog's contents in the second frame after it is presented. */
const OPENING_FRAMES = 4;

function isOpeningDialog(window: Gtk.Window): boolean {
  const contents = (window as { visibleDialog?: { child: Gtk.Widget | null } | null }).visibleDialog?.child;
  return Boolean(contents?.visible && !contents.getMapped());
}

/** Resolves when a window shows the outcome of what was done to it. */
export async function settleWindow(window: Gtk.Window): Promise<void> {
  await nextFrame(window);
  if (!isOpeningDialog(window)) return;
  for (let frame = 0; frame < OPENING_FRAMES && isOpeningDialog(window); frame++) await nextFrame(window);
  await nextFrame(window);
}
