/* Whether a user could get at a widget, with the pointer or the keyboard. */
import Gtk from "girder-gtk/gi/Gtk";
import { ancestry, subtree } from "./tree.js";

const contains = (outer: Gtk.Widget, inner: Gtk.Widget): boolean => inner === outer || inner.isAncestor(outer);

/** Something that a click works as a whole, wherever in it the click lands. */
function isControl(widget: Gtk.Widget): boolean {
  if (widget instanceof Gtk.Window || widget instanceof Gtk.ScrolledWindow) return false;
  return widget.focusable || widget instanceof Gtk.Button || widget instanceof Gtk.Editable;
}

/** Later siblings are drawn over earlier ones. */
function isDrawnOver(upper: Gtk.Widget, lower: Gtk.Widget): boolean {
  const branch = [...ancestry(lower)].find((above) => contains(above.getParent() ?? above, upper));
  for (let next = branch?.getNextSibling(); next; next = next.getNextSibling()) if (contains(next, upper)) return true;
  return false;
}

/** Whether a click that lands on `hit` is a click on `target`. */
export function countsAsHit(target: Gtk.Widget, hit: Gtk.Widget): boolean {
  if (contains(target, hit)) return true;
  // A row's title or an entry's placeholder lets the pointer through, to the control that it is part of.
  const isPassive = !isControl(target) || !target.canTarget;
  if (isPassive && [...ancestry(hit)].some((above) => isControl(above) && contains(above, target))) return true;
  return !isControl(target) && !isDrawnOver(hit, target);
}

/** libadwaita's dialogs lie inside their window, and keep all input from the rest of it. */
export function isBehindDialog(widget: Gtk.Widget, window: Gtk.Window): boolean {
  const { visibleDialog } = window as { visibleDialog?: Gtk.Widget | null };
  return Boolean(visibleDialog) && widget !== window && !contains(visibleDialog!, widget);
}

/** The open popover that would take a click on the widget as its cue to close. */
export function popoverOver(widget: Gtk.Widget, window: Gtk.Window): Gtk.Popover | undefined {
  const open = [...subtree(window)].filter((each) => each instanceof Gtk.Popover).findLast((each) => each.autohide);
  return open && !contains(open, widget) ? open : undefined;
}
