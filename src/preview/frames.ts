/* Gives each kind of widget the surroundings that it needs to show as it would in an app. */
import Gtk from "girder-gtk/gi/Gtk";
import { c } from "../builder/c-functions.js";
import { isA } from "../builder/types/libraries.js";
import { gtypeOf } from "../runtime/internal.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Framed {
  /** It has been presented. */
  readonly window: Gtk.Window;
  /** What a picture is to show. */
  readonly subject: Gtk.Widget;
}

/** The smallest window around a widget that takes what room it gets, such as a page that scrolls. */
const ROOMY: Size = { width: 720, height: 560 };
/** The smallest around any other, which may have no size of its own. */
const SMALL: Size = { width: 360, height: 60 };
const MARGINS = { marginTop: 18, marginBottom: 18, marginStart: 18, marginEnd: 18 };

const is = (widget: Gtk.Widget, typeName: string): boolean => isA(c.typeName(gtypeOf(widget)), typeName);

export function isDialog(widget: Gtk.Widget): boolean {
  return is(widget, "AdwDialog");
}

export function frame(widget: Gtk.Widget, title: string, size: Size | undefined): Framed {
  if (isDialog(widget)) return frameDialog(widget, title, size);
  if (widget instanceof Gtk.Popover) return framePopover(widget, title, size);
  const window = widget instanceof Gtk.Window ? widget : windowAround(contentOf(widget), title);
  if (size) window.setDefaultSize(size.width, size.height);
  window.present();
  return { window, subject: window };
}

/** With no parent, libadwaita gives a dialog a window of its own. */
function frameDialog(dialog: Gtk.Widget, title: string, size: Size | undefined): Framed {
  // This must compile where libadwaita has no dialogs.
  if (size) Object.assign(dialog, { followsContentSize: false, contentWidth: size.width, contentHeight: size.height });
  Object.assign(dialog, { canClose: true });
  Reflect.apply(Reflect.get(dialog, "present") as () => void, dialog, [null]);
  const window = dialog.getRoot() as Gtk.Window;
  window.title ||= title;
  return { window, subject: window };
}

function framePopover(popover: Gtk.Popover, title: string, size: Size | undefined): Framed {
  const button = new Gtk.MenuButton({ popover, halign: Gtk.Align.CENTER, valign: Gtk.Align.START, ...MARGINS });
  const window = windowAround(button, title);
  // It stays open while the user is in the editor.
  popover.autohide = false;
  if (size) popover.setSizeRequest(size.width, size.height);
  window.present();
  button.popup();
  return { window, subject: popover };
}

function contentOf(widget: Gtk.Widget): Gtk.Widget {
  widget.visible = true;
  if (widget instanceof Gtk.Revealer) widget.revealChild = true;
  if (widget instanceof Gtk.ListBoxRow) {
    const list = new Gtk.ListBox({ selectionMode: Gtk.SelectionMode.NONE, valign: Gtk.Align.START, ...MARGINS });
    list.addCssClass("boxed-list");
    list.append(widget);
    return list;
  }
  if (widget instanceof Gtk.FlowBoxChild) {
    const box = new Gtk.FlowBox({ valign: Gtk.Align.START, ...MARGINS });
    box.insert(widget, -1);
    return box;
  }
  if (!is(widget, "AdwPreferencesGroup")) return widget;
  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, ...MARGINS });
  page.append(widget);
  return page;
}

function windowAround(content: Gtk.Widget, title: string): Gtk.Window {
  const window = new Gtk.Window({ title, child: content });
  const [, width] = content.measure(Gtk.Orientation.HORIZONTAL, -1);
  if (content.computeExpand(Gtk.Orientation.VERTICAL) || scrolls(content)) {
    window.setDefaultSize(ROOMY.width, ROOMY.height);
  } else if (width < SMALL.width) {
    const [, height] = content.measure(Gtk.Orientation.VERTICAL, SMALL.width);
    window.setDefaultSize(SMALL.width, height < SMALL.height ? SMALL.height : -1);
  }
  return window;
}

function scrolls(widget: Gtk.Widget): boolean {
  if (widget instanceof Gtk.ScrolledWindow) return true;
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    if (!(child instanceof Gtk.Popover) && scrolls(child)) return true;
  }
  return false;
}
