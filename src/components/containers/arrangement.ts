// What rows, columns, stacks and grids share.
import type Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireNumber, requireType } from "../bridge/checks.js";

export const DEFAULT_SPACING = 5;
const MAX_SPACING = 32767;

export interface Arrangement {
  readonly spacing: number;
  readonly wrapping: boolean;
  readonly expand: boolean;
}

export type ArrangementSpecs<W> = { readonly [Name in keyof Arrangement]: Accessor<W, Arrangement[Name]> };

/** The `spacing`, `wrapping` and `expand` properties. A change of one calls `update` with all three. */
export function arrangement<W extends Gtk.Widget>(
  owner: string,
  update: (gtk: W, next: Arrangement, previous: Arrangement) => void,
): ArrangementSpecs<W> {
  const change = (gtk: W, changed: Partial<Arrangement>): void => {
    const previous = { spacing: spacing.get(gtk), wrapping: wrapping.get(gtk), expand: expand.get(gtk) };
    const next = { ...previous, ...changed };
    update(gtk, { ...next, spacing: Math.trunc(next.spacing) }, previous);
  };
  const flag = (name: "wrapping" | "expand"): Accessor<W, boolean> =>
    stored(false, (gtk: W, value: boolean) => {
      requireType(`${owner}.${name}`, value, "boolean");
      change(gtk, { [name]: value });
    });
  const spacing = stored(DEFAULT_SPACING, (gtk: W, value: number) => {
    requireNumber(`${owner}.spacing`, value, 0, MAX_SPACING);
    change(gtk, { spacing: value });
  });
  const wrapping = flag("wrapping");
  const expand = flag("expand");
  return { spacing, wrapping, expand };
}

/** With `false` the widget goes back to expanding only if a child does. */
export function setExpansion(gtk: Gtk.Widget, axis: "horizontal" | "vertical" | "both", expand: boolean): void {
  if (axis !== "vertical") gtk.hexpandSet = gtk.hexpand = expand;
  if (axis !== "horizontal") gtk.vexpandSet = gtk.vexpand = expand;
}
