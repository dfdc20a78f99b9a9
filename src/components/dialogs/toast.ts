import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { propertyInfo } from "../../runtime/internal.js";
import { requireNumber, requireType } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { gtkChildren } from "../core/family.js";
import { callHandler } from "../core/handlers.js";
import { adwaita, isAdwaitaWindow, type ToastOverlay } from "../window/adwaita.js";
import { frames, keepingFocus } from "../window/frame.js";
import { requireKeys, windowOf, type DialogParent } from "./asking.js";
import { showPlainToast } from "./plain-toast.js";

export interface ToastOptions {
  readonly title: string;
  /** A button, which also ends the toast. */
  readonly action?: { readonly label: string; readonly onClick: () => unknown } | undefined;
  /** How long it shows, in seconds: 5 by default, and with 0 until it is dismissed. */
  readonly timeout?: number | undefined;
}

/** The member of `Adw.ToastPriority` that puts a toast before the one that shows. */
const HIGH_PRIORITY = 1;
const MAX_SECONDS = 86_400;

/** The overlays that were put into windows that are no components. */
const added = new WeakMap<Gtk.Window, Gtk.Widget>();

/** Shows a short message at the foot of the parent's window. An earlier one waits until this one has gone. */
export function toast(parent: DialogParent, options: ToastOptions | string): void {
  const window = windowOf("toast", parent);
  const given = typeof options === "string" ? { title: options } : options;
  requireKeys("toast", given, ["title", "action", "timeout"]);
  const { title, action, timeout = 5 }: ToastOptions = given;
  requireType("toast: title", title, "string");
  requireNumber("toast: timeout", timeout, 0, MAX_SECONDS);
  if (action !== undefined) {
    requireKeys("toast: action", action, ["label", "onClick"]);
    requireType("toast: action.label", action.label, "string");
    requireType("toast: action.onClick", action.onClick, "function");
  }
  const overlay = overlayOf(window);
  const Toast = adwaita("Toast");
  if (overlay instanceof Gtk.Overlay || !Toast) return showPlainToast(overlay as Gtk.Overlay, title, action, timeout);

  const text = propertyInfo(Toast, "use-markup") ? { useMarkup: false } : {};
  const message = new Toast({
    ...text,
    buttonLabel: action?.label,
    priority: HIGH_PRIORITY,
    timeout: Math.ceil(timeout),
  });
  Object.assign(message, { title: "useMarkup" in text ? title : GLib.markupEscapeText(title, -1) });
  if (action) {
    // The overlay holds the toast, so its handler would hold the window for ever.
    const stop = combine(
      subscribe(message, "button-clicked", () => (stop(), callHandler(action.onClick))),
      subscribe(message, "dismissed", () => setImmediate(stop)),
      subscribe(window, "destroy", () => stop()),
    );
  }
  (overlay as ToastOverlay).addToast(message);
}

/** The app's own overlay if it has one, and else one that is put around the window's content. */
function overlayOf(window: Gtk.Window): Gtk.Widget {
  const Toasts = adwaita("Toast") && adwaita("ToastOverlay");
  const own = Toasts && findShown(window, Toasts);
  const known = own ?? frames.get(window)?.toasts ?? added.get(window);
  if (known?.getRoot() === window) return known;
  const overlay = Toasts ? new Toasts() : new Gtk.Overlay();
  keepingFocus(window, () => {
    const key = isAdwaitaWindow(window) ? "content" : "child";
    const content = Reflect.get(window, key) as Gtk.Widget | null;
    Reflect.set(window, key, overlay);
    overlay.child = content;
  });
  added.set(window, overlay);
  return overlay;
}

/** Breadth first, as an overlay lies near the top. */
function findShown(window: Gtk.Window, cls: new () => Gtk.Widget): Gtk.Widget | undefined {
  const widgets: Gtk.Widget[] = [window];
  for (const widget of widgets) {
    if (widget instanceof cls) return widget;
    for (const child of gtkChildren(widget)) if (child.visible && child.getChildVisible()) widgets.push(child);
  }
  return undefined;
}
