import type Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireArray } from "../bridge/checks.js";
import type { Component } from "../core/component.js";
import { PLAIN, type Traits } from "../core/container.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { splitChildren, type WithChildren } from "../core/shorthand.js";
import { GridLayout } from "../layout/grid.js";
import { newPanel, updateLayout } from "../layout/panel.js";
import { checkTrack, type Track } from "../layout/tracks.js";
import { DEFAULT_SPACING, arrangement, setExpansion } from "./arrangement.js";

function tracks(name: "columns" | "rows"): Accessor<Gtk.Widget, readonly Track[]> {
  return stored<Gtk.Widget, readonly Track[]>([], (gtk, list) => {
    requireArray(`Grid.${name}`, list);
    for (const track of list) checkTrack(`Grid.${name}`, track);
    updateLayout<GridLayout>(gtk, { [name]: [...list] });
  });
}

/** Children in cells, row by row. It always wraps after its last column, so `wrapping` changes nothing. */
export class Grid extends defineContainer(() => newPanel(new GridLayout(DEFAULT_SPACING)), {
  columns: tracks("columns"),
  rows: tracks("rows"),
  ...arrangement<Gtk.Widget>("Grid", (gtk, { spacing, expand }, previous) => {
    updateLayout<GridLayout>(gtk, { spacing, expand });
    if (expand !== previous.expand) setExpansion(gtk, "both", expand);
  }),
}) {
  protected override get traits(): Traits {
    return PLAIN;
  }

  protected attach({ gtk }: Component): void {
    gtk.setParent(this.gtk);
  }

  protected detach({ gtk }: Component): void {
    gtk.unparent();
  }
}

export function grid(...args: WithChildren<PropsOf<typeof Grid>>): Grid {
  return new Grid(...splitChildren(args));
}
