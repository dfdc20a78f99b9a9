import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { PLAIN, type Traits } from "../core/container.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { gtkChildren } from "../core/family.js";

const MARGIN = 18;

function newPage(): Gtk.Box {
  const { CENTER } = Gtk.Align;
  const { PRESENTATION, HEADING } = Gtk.AccessibleRole;
  const margins = { marginTop: MARGIN, marginBottom: MARGIN, marginStart: MARGIN, marginEnd: MARGIN };
  const room = { hexpand: true, vexpand: true, halign: CENTER, valign: CENTER };
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, ...room, ...margins });
  const text = { wrap: true, wrapMode: Pango.WrapMode.WORD_CHAR, justify: Gtk.Justification.CENTER, visible: false };
  const icon = { pixelSize: 96, marginBottom: 12, visible: false };
  box.append(new Gtk.Image({ ...icon, cssClasses: ["dim-label"], accessibleRole: PRESENTATION }));
  box.append(new Gtk.Label({ ...text, cssClasses: ["title-1"], accessibleRole: HEADING }));
  box.append(new Gtk.Label({ ...text, maxWidthChars: 50 }));
  return box;
}

/** A part is hidden while its text is empty. */
function part(name: string, index: number, property: "iconName" | "label"): Accessor<Gtk.Box, string> {
  return stored("", (box: Gtk.Box, text: string) => {
    requireType(`StatusPage.${name}`, text, "string");
    Object.assign(gtkChildren(box)[index] as Gtk.Widget, { [property]: text, visible: text !== "" });
  });
}

/** What stands in the middle of an empty view: an icon, a title, a description, and below them any children. */
export class StatusPage extends defineContainer(newPage, {
  icon: part("icon", 0, "iconName"),
  title: part("title", 1, "label"),
  description: part("description", 2, "label"),
}) {
  protected override get traits(): Traits {
    return PLAIN;
  }

  protected attach({ gtk }: Component): void {
    this.gtk.append(gtk);
  }

  protected detach({ gtk }: Component): void {
    this.gtk.remove(gtk);
  }
}

export function statusPage(props?: PropsOf<typeof StatusPage>, children?: AnyChild | readonly AnyChild[]): StatusPage {
  return new StatusPage(props, [children].flat());
}
