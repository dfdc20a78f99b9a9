import Gtk from "girder-gtk/gi/Gtk";
import type { Component } from "../core/component.js";
import { PLAIN, type Traits } from "../core/container.js";
import { defineContainer, type ContainerConstructor, type PropsOf } from "../core/define.js";
import { splitChildren, type WithChildren } from "../core/shorthand.js";
import { gtkChildren } from "../core/family.js";
import { FlowLayout } from "../layout/flow.js";
import { newPanel, updateLayout } from "../layout/panel.js";
import { DEFAULT_SPACING, arrangement, setExpansion, type Arrangement } from "./arrangement.js";
import { expandAlong } from "./expanded.js";

type Axis = "horizontal" | "vertical";

/** A GTK box cannot wrap. While one is to, its children lie in a panel that fills it. */
const flows = new WeakMap<Gtk.Box, Gtk.Widget>();

function arrange(box: Gtk.Box, axis: Axis, { spacing, wrapping, expand }: Arrangement, previous: Arrangement): void {
  if (wrapping !== previous.wrapping) {
    const old = flows.get(box);
    const children = gtkChildren(old ?? box);
    for (const child of children) child.unparent();
    if (old) box.remove(old);
    flows.delete(box);
    if (wrapping) {
      const panel = newPanel(new FlowLayout(axis === "horizontal"));
      box.append(panel);
      flows.set(box, panel);
    }
    for (const child of children) append(box, child);
  }
  box.spacing = spacing;
  box.homogeneous = expand || wrapping;
  if (expand !== previous.expand) setExpansion(box, axis, expand);
  const flow = flows.get(box);
  if (flow) updateLayout<FlowLayout>(flow, { spacing, expand });
}

function append(box: Gtk.Box, child: Gtk.Widget): void {
  const flow = flows.get(box);
  if (flow) child.setParent(flow);
  else box.append(child);
}

function attach(box: Gtk.Box, axis: Axis, { gtk }: Component): void {
  expandAlong(gtk, axis);
  append(box, gtk);
}

function detach({ gtk }: Component): void {
  gtk.unparent();
  expandAlong(gtk, "both");
}

function defineBox(owner: string, axis: Axis): ContainerConstructor<Gtk.Box, Arrangement> {
  const specs = arrangement<Gtk.Box>(owner, (box, next, previous) => arrange(box, axis, next, previous));
  return defineContainer(() => {
    const orientation = axis === "horizontal" ? Gtk.Orientation.HORIZONTAL : Gtk.Orientation.VERTICAL;
    return new Gtk.Box({ orientation, spacing: DEFAULT_SPACING });
  }, specs);
}

/** Children side by side. With `expand` they share its width equally; with `wrapping` they flow onto new lines. */
export class Row extends defineBox("Row", "horizontal") {
  protected override get traits(): Traits {
    return PLAIN;
  }

  protected attach(child: Component): void {
    attach(this.gtk, "horizontal", child);
  }

  protected detach(child: Component): void {
    detach(child);
  }
}

/** Children one below the other. */
export class Column extends defineBox("Column", "vertical") {
  protected override get traits(): Traits {
    return PLAIN;
  }

  protected attach(child: Component): void {
    attach(this.gtk, "vertical", child);
  }

  protected detach(child: Component): void {
    detach(child);
  }
}

export function row(...args: WithChildren<PropsOf<typeof Row>>): Row {
  return new Row(...splitChildren(args));
}

export function column(...args: WithChildren<PropsOf<typeof Column>>): Column {
  return new Column(...splitChildren(args));
}
