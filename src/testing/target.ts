import { inspect } from "node:util";
import Gtk from "girder-gtk/gi/Gtk";

/** A GTK widget, or a component or a `Window`, which has one as its `gtk`. */
export type Target = Gtk.Widget | { readonly gtk: Gtk.Widget };

/** Components are known by their shape, so that an app without them does not load them. */
export function widgetOf(target: Target, caller: string): Gtk.Widget {
  const widget: unknown = target instanceof Gtk.Widget ? target : (target as { gtk?: unknown } | null)?.gtk;
  if (widget instanceof Gtk.Widget) return widget;
  throw new TypeError(
    `${caller}: expected a GTK widget, a component or a window, got ${inspect(target, { depth: 0 })}`,
  );
}
