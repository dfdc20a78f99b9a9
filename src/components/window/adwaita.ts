// libadwaita, where the app has imported it. Its bindings may be absent, so what is used of it is declared here.
import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { findEntry, findNamespace, valueOf } from "../../runtime/types/namespaces.js";

export interface Bar extends Gtk.Widget {
  titleWidget: Gtk.Widget | null;
  packStart(child: Gtk.Widget): void;
  packEnd(child: Gtk.Widget): void;
  remove(child: Gtk.Widget): void;
}

export interface AdwDialog extends Gtk.Widget {
  present(parent: Gtk.Widget): void;
  forceClose(): void;
}

export interface Responses {
  closeResponse: string;
  defaultResponse: string | null;
  addResponse(id: string, label: string): void;
  setResponseAppearance(id: string, appearance: number): void;
}

export interface ToastOverlay extends Gtk.Widget {
  child: Gtk.Widget | null;
  addToast(toast: GObject.Object): void;
}

interface Classes {
  AlertDialog: AdwDialog & Responses;
  ApplicationWindow: Gtk.Window & { content: Gtk.Widget | null };
  Dialog: AdwDialog;
  HeaderBar: Bar;
  MessageDialog: Gtk.Window & Responses;
  Toast: GObject.Object;
  ToastOverlay: ToastOverlay;
  ToolbarView: Gtk.Widget & { content: Gtk.Widget | null; addTopBar(bar: Gtk.Widget): void };
  Window: Gtk.Window & { content: Gtk.Widget | null };
}

/** The minor version that brought each class, or what is used of it. */
const SINCE: Partial<Record<keyof Classes, number>> = {
  AlertDialog: 5,
  Dialog: 5,
  MessageDialog: 2,
  Toast: 2,
  ToolbarView: 4,
};

/** A class of libadwaita, if the app has imported that and both it and its bindings are new enough. */
export function adwaita<Name extends keyof Classes>(name: Name): (new (props?: object) => Classes[Name]) | undefined {
  const adw = findNamespace("Adw")?.exports as { getMinorVersion(): number } | undefined;
  const entry = adw && adw.getMinorVersion() >= (SINCE[name] ?? 0) ? findEntry(`Adw.${name}`) : undefined;
  return entry && (valueOf(entry) as new (props?: object) => Classes[Name]);
}

/** Such a window holds its content in a property of that name, and must not be given a child or a title bar. */
export function isAdwaitaWindow(window: Gtk.Window): window is Classes["Window"] {
  return [adwaita("Window"), adwaita("ApplicationWindow")].some((cls) => cls && window instanceof cls);
}
