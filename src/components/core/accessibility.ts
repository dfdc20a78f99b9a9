// What screen readers are told of a widget.
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { propertiesOf } from "../bridge/gobject-accessor.js";

/** For a component of several widgets, the one that has its role and takes its focus. */
export const innerControls: WeakMap<Gtk.Widget, Gtk.Widget> = new WeakMap();

export function controlOf(widget: Gtk.Widget): Gtk.Widget {
  return innerControls.get(widget) ?? widget;
}

/** Sets a text that screen readers speak. With "", GTK works it out again. */
export function setAccessibleText(widget: Gtk.Widget, property: Gtk.AccessibleProperty, text: string): void {
  if (text === "") return widget.resetProperty(property);
  widget.updateProperty([property], [text]);
}

export function setAccessibleName(widget: Gtk.Widget, name: string): void {
  if (name !== "") {
    allowName(widget);
    // A label that names the widget would come first.
    widget.resetRelation(Gtk.AccessibleRelation.LABELLED_BY);
  }
  setAccessibleText(widget, Gtk.AccessibleProperty.LABEL, name);
}

export const accessibleName: Accessor<Gtk.Widget, string> = stored("", (widget: Gtk.Widget, name: string) => {
  requireType("accessibleName", name, "string");
  setAccessibleName(controlOf(widget), name);
});

export function setInvalid(widget: Gtk.Widget, isInvalid: boolean): void {
  if (isInvalid) widget.updateState([Gtk.AccessibleState.INVALID], [Gtk.AccessibleInvalidState.TRUE]);
  else widget.resetState(Gtk.AccessibleState.INVALID);
}

/** GTK gives assistive technology no name for a widget whose role says nothing, so this gives it another. */
function allowName(widget: Gtk.Widget): void {
  const { GENERIC, NONE, PRESENTATION, IMG, GROUP } = Gtk.AccessibleRole;
  if (![GENERIC, NONE, PRESENTATION].includes(widget.getAccessibleRole())) return;
  const role = widget instanceof Gtk.DrawingArea ? IMG : GROUP;
  outsideItsWindow(widget, () => (widget.accessibleRole = role));
}

/** A role is fixed while the widget is in a window. Its parent is not told that it leaves for a moment. */
function outsideItsWindow(widget: Gtk.Widget, work: () => void): void {
  const [parent, root, next] = [widget.getParent(), widget.getRoot(), widget.getNextSibling()];
  if (!parent || !root) return work();
  const [focus, isShown] = [root.getFocus(), widget.getChildVisible()];
  const placing = (): Gtk.LayoutChild | undefined =>
    [Gtk.GridLayout, Gtk.FixedLayout, Gtk.OverlayLayout].some((cls) => parent.layoutManager instanceof cls)
      ? parent.layoutManager?.getLayoutChild(widget)
      : undefined;
  const old = placing();
  const settings = old ? propertiesOf(old.constructor).filter((info) => info.writable && !info.constructOnly) : [];
  const values = settings.map((info) => info.get(old as Gtk.LayoutChild));
  widget.unparent();
  try {
    work();
  } finally {
    widget.insertBefore(parent, next);
    widget.setChildVisible(isShown);
    settings.forEach((info, index) => values[index] === null || info.set(placing() as Gtk.LayoutChild, values[index]));
    if (focus && root.getFocus() !== focus) root.setFocus(focus);
  }
}

/** Names a menu button that shows only an icon, in the words of GTK's own translations. */
export function nameMenuButton(button: Gtk.MenuButton, english: "Menu" | "Calendar"): void {
  const name = GLib.dpgettext2("gtk40", "accessibility", english);
  button.tooltipText = name;
  // It is the toggle inside that takes the focus.
  for (const part of [button, button.getFirstChild() ?? button]) setAccessibleName(part, name);
}
