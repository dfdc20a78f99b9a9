// What a row, or one column of it, shows of an item.
import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { isWrapper } from "../../reactive/internal.js";
import { adoptable, isPresent, type AnyChild } from "../core/adoption.js";
import { setHolder, type Holder } from "../core/family.js";
import { callHandler } from "../core/handlers.js";
import { ensureWidget } from "../core/widget.js";
import { Reads } from "../drawing/reads.js";

/** Fills a list item. Returns a function that empties it again, and drops all that binds it to the item. */
export type Filler<T> = (slot: Gtk.ListItem, item: T) => () => void;

/** A new component for each item. It is deinited when its row is recycled. */
export function componentCell<T>(place: string, render: (item: T) => AnyChild, align?: Gtk.Align): Filler<T> {
  return (slot, item) => {
    const child = render(item);
    if (!isPresent(child)) return () => {};
    const component = adoptable(place, child);
    const holder: Holder = { release: () => slot.setChild(null) };
    setHolder(component, holder);
    ensureWidget(component);
    if (align !== undefined && component.gtk.halign === Gtk.Align.FILL) component.gtk.halign = align;
    slot.child = component.gtk;
    return () => {
      component.deinit();
      // This also keeps the holder alive, to which the component's link is weak.
      holder.release(component);
    };
  };
}

/** A label that is used again for item after item. It follows the wrappers that `text` reads or returns. */
export function textCell<T>(text: (item: T) => unknown, xalign: number): Filler<T> {
  return (slot, item) => {
    const label = (slot.child ??= new Gtk.Label({
      xalign,
      ellipsize: Pango.EllipsizeMode.END,
      singleLineMode: true,
    })) as Gtk.Label;
    const show = (): void => {
      let shown = "";
      reads.track(() => callHandler(() => (shown = String(unwrap(text(item)) ?? ""))));
      label.label = shown;
    };
    const reads = new Reads(show);
    show();
    return () => reads.forget();
  };
}

export function unwrap(value: unknown): unknown {
  return isWrapper(value) ? value.get() : value;
}
