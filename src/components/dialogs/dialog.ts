import Gtk from "girder-gtk/gi/Gtk";
import { requireType } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { Bin } from "../containers/bin.js";
import type { AnyChild } from "../core/adoption.js";
import type { Bindable } from "../core/props.js";
import { component } from "../core/any-widget.js";
import { isText } from "../core/shorthand.js";
import { adwaita } from "../window/adwaita.js";
import { newBar } from "../window/header-bar.js";
import { Window } from "../window/window.js";
import { ask, requireKeys, windowOf, type DialogParent } from "./asking.js";

export interface DialogOptions {
  readonly title: Bindable<string>;
}

/** A dialog is no narrower than this, unless its window is. */
const COMFORTABLE_WIDTH = 360;

/**
 * Shows what `build` makes in a modal dialog. Resolves with what `close` gets, or with `null` if the dialog is
 * dismissed. The child is then deinited.
 */
export async function dialog<T = unknown>(
  parent: DialogParent,
  options: DialogOptions,
  build: (close: (answer?: T | null) => void) => AnyChild,
): Promise<T | null> {
  const window = windowOf("dialog", parent);
  requireKeys("dialog", options, ["title"]);
  const { title } = options;
  if (!isText(title)) requireType("dialog: title", title, "string");
  requireType("dialog: the last argument", build, "function");
  return ask<T | null>(window, null, (answer) => {
    let isClosed = false;
    // One that comes after a dismissal is only late, as when the user does not wait for some work.
    const close = (value: T | null = null): void => {
      if (isClosed) throw new Error("dialog: close() was called a second time. A dialog has one answer");
      isClosed = true;
      answer(value);
    };
    const body = new Bin({}, [build(close)]);
    if (isClosed) return () => body.deinit();
    const [, natural] = body.gtk.measure(Gtk.Orientation.HORIZONTAL, -1);
    const width = Math.min(Math.max(natural, COMFORTABLE_WIDTH), window.getWidth() || Infinity);
    return (adwaita("Dialog") ? openSheet : openWindow)(window, title, body, width, () => answer(null));
  });
}

function openSheet(window: Gtk.Window, title: Bindable<string>, body: Bin, width: number, dismiss: () => void) {
  const [Dialog, ToolbarView] = [adwaita("Dialog"), adwaita("ToolbarView")];
  if (!Dialog || !ToolbarView)
    throw new Error("dialog: libadwaita's bindings lack Adw.ToolbarView. Generate them again");
  const view = new ToolbarView({ content: body.gtk });
  view.addTopBar(newBar());
  const sheet = new Dialog({ child: view, contentWidth: width });
  const titled = component<Gtk.Widget>(sheet, { title } as object);
  let isClosing = false;
  const stop = subscribe(sheet, "closed", () => ((isClosing = true), dismiss()));
  sheet.present(window);
  return (): void => {
    stop();
    // The dialog slides away with a picture of its child, so that the child can end now.
    const paintable = new Gtk.WidgetPaintable({ widget: body.gtk }).getCurrentImage();
    const picture = new Gtk.Picture({ paintable, heightRequest: body.getHeight() });
    if (!isClosing && sheet.getRoot()) sheet.forceClose();
    view.content = picture;
    body.deinit();
    titled.deinit();
  };
}

function openWindow(window: Gtk.Window, title: Bindable<string>, body: Bin, width: number, dismiss: () => void) {
  const own = new Window({ title, parent: window, modal: true, accessibleRole: "dialog" });
  own.gtk.setTitlebar(newBar());
  own.gtk.setDefaultSize(width, -1);
  own.addAccelerator("Escape", dismiss);
  const stop = own.addDeinitHandler(dismiss);
  own.set(body).show();
  return combine(stop, () => own.deinit());
}
