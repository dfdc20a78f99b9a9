// GTK has no setting for the alignment of a column's title, so its widgets are looked up.
import Gtk from "girder-gtk/gi/Gtk";
import { gtkChildren } from "../core/family.js";

/** Aligns the title of each column, from 0 to 1. GTK may make the titles afresh whenever one is shown. */
export function alignTitles(view: Gtk.ColumnView, aligns: readonly number[]): void {
  const header = gtkChildren(view).find((child) => child.cssName === "header");
  const titles = header ? gtkChildren(header) : [];
  const columns = Array.from(view.columns as Iterable<Gtk.ColumnViewColumn>);
  const present = titles.length === aligns.length ? aligns : aligns.filter((_align, index) => columns[index]?.visible);
  titles.forEach((title, index) => {
    const [box, align] = [title.getFirstChild(), present[index]];
    if (!(box instanceof Gtk.Box) || !align) return;
    box.halign = alignOf(align);
    // The arrow goes before a title at the end, so that the title stands over its figures.
    const label = gtkChildren(box).find((child) => child instanceof Gtk.Label);
    if (label && align === 1 && label !== box.getLastChild()) box.reorderChildAfter(label, box.getLastChild());
  });
}

export function alignOf(share: number): Gtk.Align {
  return share === 0 ? Gtk.Align.START : share === 1 ? Gtk.Align.END : Gtk.Align.CENTER;
}
