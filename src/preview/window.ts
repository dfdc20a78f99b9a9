import { basename } from "node:path";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { errorInFile } from "../markup/ui-error.js";
import { isA } from "../builder/types/libraries.js";
import { gtypeOf, holdEventLoop } from "../runtime/internal.js";
import { StandIns } from "./stand-ins.js";

/** The smallest window around a widget that takes what room it gets, such as a page that scrolls. */
const ROOMY = { width: 720, height: 560 };

/** Builds a file, and returns its first window or else a window around its first widget. */
export function previewWindow(path: string): Gtk.Window {
  const widgets = new StandIns(path).build().filter((object) => object instanceof Gtk.Widget);
  const widget = widgets.find((one) => one instanceof Gtk.Window) ?? widgets.find(isPlain) ?? widgets[0];
  if (!widget) throw errorInFile(path, "The file has no widget, so there is nothing to show.");
  if (widget instanceof Gtk.Window) return widget;

  const window = new Gtk.Window({ title: basename(path), child: contentOf(widget) });
  const content = window.child!;
  if (content.computeExpand(Gtk.Orientation.VERTICAL) || scrolls(content))
    window.setDefaultSize(ROOMY.width, ROOMY.height);
  return window;
}

/** Keeps the process alive until the window is closed, or hidden by its `hide-on-close`. */
export async function untilClosed(window: Gtk.Window): Promise<void> {
  const release = holdEventLoop();
  await new Promise<void>((resolve) => window.once("unmap", () => resolve()));
  release();
}

function isDialog(widget: Gtk.Widget): boolean {
  return isA(GObject.typeName(gtypeOf(widget)) ?? "", "AdwDialog");
}

function isPlain(widget: Gtk.Widget): boolean {
  return widget.getParent() === null && !(widget instanceof Gtk.Popover) && !isDialog(widget);
}

/** A popover shows only beside another widget, so its content takes its place. */
function contentOf(widget: Gtk.Widget): Gtk.Widget {
  const child = widget instanceof Gtk.Popover ? widget.getChild() : null;
  if (!child) return widget.getParent() ? (widget.getRoot() ?? widget) : widget;
  (widget as Gtk.Popover).setChild(null);
  return child;
}

function scrolls(widget: Gtk.Widget): boolean {
  if (widget instanceof Gtk.ScrolledWindow) return true;
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) if (scrolls(child)) return true;
  return false;
}
