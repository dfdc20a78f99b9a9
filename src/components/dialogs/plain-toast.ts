// Toasts without libadwaita.
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { combine, subscribe } from "../bridge/signals.js";
import { setAccessibleName } from "../core/accessibility.js";
import { callHandler } from "../core/handlers.js";

/** For each overlay, its toasts. Only the last shows. */
const stacks = new WeakMap<Gtk.Overlay, { show(isShown: boolean): void }[]>();
const MARGIN = 12;
const STYLE = "box { background: #353535; border-radius: 10px; padding: 6px; box-shadow: 0 1px 4px #0006; }";

let provider: Gtk.CssProvider | undefined;

export function showPlainToast(
  overlay: Gtk.Overlay,
  title: string,
  action: { readonly label: string; readonly onClick: () => unknown } | undefined,
  seconds: number,
): void {
  const stack = stacks.get(overlay) ?? [];
  const pill = newPill(title);
  let timer: NodeJS.Timeout | undefined;
  const toast = {
    show(isShown: boolean): void {
      pill.visible = isShown;
      clearTimeout(timer);
      if (isShown && seconds > 0) timer = setTimeout(expire, seconds * 1000).unref();
    },
  };
  // It stays while the user is at it.
  const expire = (): void =>
    pill.getStateFlags() & (Gtk.StateFlags.PRELIGHT | Gtk.StateFlags.FOCUS_WITHIN) ? toast.show(true) : end();
  const end = (): void => {
    stop();
    clearTimeout(timer);
    stack.splice(stack.indexOf(toast), 1);
    if (pill.getParent()) overlay.removeOverlay(pill);
    stack.at(-1)?.show(true);
  };
  const addButton = (button: Gtk.Button, onClick?: () => unknown): (() => void) => {
    Object.assign(button, { valign: Gtk.Align.CENTER, focusOnClick: false });
    pill.append(button);
    return subscribe(button, "clicked", () => (end(), onClick && callHandler(onClick)));
  };
  const close = new Gtk.Button({ iconName: "window-close-symbolic", hasFrame: false });
  setAccessibleName(close, GLib.dgettext("gtk40", "Close"));
  const stop = combine(
    action ? addButton(new Gtk.Button({ label: action.label, useUnderline: true }), action.onClick) : () => {},
    addButton(close),
    subscribe(overlay.getRoot() as Gtk.Window, "destroy", end),
  );
  stack.at(-1)?.show(false);
  stack.push(toast);
  stacks.set(overlay, stack);
  overlay.addOverlay(pill);
  toast.show(true);
}

function newPill(title: string): Gtk.Box {
  const pill = new Gtk.Box({
    accessibleRole: Gtk.AccessibleRole.ALERT,
    spacing: 6,
    halign: Gtk.Align.CENTER,
    valign: Gtk.Align.END,
    marginStart: MARGIN,
    marginEnd: MARGIN,
    marginBottom: 2 * MARGIN,
  });
  pill.addCssClass("osd");
  pill.getStyleContext().addProvider(pillStyle(), Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
  setAccessibleName(pill, title);
  pill.append(new Gtk.Label({ label: title, ellipsize: Pango.EllipsizeMode.END, marginStart: 6, marginEnd: 6 }));
  return pill;
}

function pillStyle(): Gtk.CssProvider {
  if (!provider) (provider = new Gtk.CssProvider()).loadFromData(STYLE);
  return provider;
}
