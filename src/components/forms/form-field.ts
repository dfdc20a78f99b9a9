import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { stored } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { acceptOne } from "../containers/single.js";
import { accessibleName, controlOf, setAccessibleText } from "../core/accessibility.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import { markInvalid } from "./marking.js";

function newField(): Gtk.Box {
  const text = { xalign: 0, wrap: true, wrapMode: Pango.WrapMode.WORD_CHAR, visible: false };
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 4 });
  box.append(new Gtk.Label(text));
  box.append(new Gtk.Label({ ...text, cssClasses: ["error", "caption"], accessibleRole: Gtk.AccessibleRole.ALERT }));
  return box;
}

function partsOf(box: Gtk.Box): { title: Gtk.Label; message: Gtk.Label; child: Gtk.Widget | null } {
  const [title, message] = [box.getFirstChild() as Gtk.Label, box.getLastChild() as Gtk.Label];
  const child = title.getNextSibling();
  return { title, message, child: child === message ? null : child };
}

/** What a screen reader stops at: in a scrolled window, that which scrolls. */
function targetOf(child: Gtk.Widget): Gtk.Widget {
  const inner = child instanceof Gtk.ScrolledWindow && !(child.child instanceof Gtk.Viewport) ? child.child : null;
  return controlOf(inner ?? child);
}

function describe(box: Gtk.Box, isLeaving = false): void {
  const { title, message, child } = partsOf(box);
  if (!child) return;
  const control = targetOf(child);
  const isNamed = !isLeaving && accessibleName.get(child) === "";
  title.mnemonicWidget = isNamed ? control : null;
  setAccessibleText(control, Gtk.AccessibleProperty.DESCRIPTION, isLeaving ? "" : message.label);
  markInvalid(control, "form", !isLeaving && message.visible);
}

const label = stored("", (box: Gtk.Box, text: string) => {
  requireType("FormField.label", text, "string");
  Object.assign(partsOf(box).title, { label: text, visible: text !== "" });
  describe(box);
});

const error = stored<Gtk.Box, string | null | undefined>(null, (box, text) => {
  if (text !== null && text !== undefined) requireType("FormField.error, unless it is null,", text, "string");
  Object.assign(partsOf(box).message, { label: text ?? "", visible: Boolean(text) });
  describe(box);
});

/** A control under its label, which names it for screen readers too. While there is an `error`, it shows below. */
export class FormField extends defineContainer(newField, { label, error }) {
  protected override accept(children: readonly Component[]): void {
    acceptOne(this, children);
  }

  protected attach({ gtk }: Component): void {
    this.gtk.insertChildAfter(gtk, this.gtk.getFirstChild());
    describe(this.gtk);
  }

  protected detach({ gtk }: Component): void {
    describe(this.gtk, true);
    this.gtk.remove(gtk);
  }
}

export function formField(props: PropsOf<typeof FormField> | Bindable<string>, control: AnyChild): FormField {
  return new FormField(isText(props) ? { label: props } : props, [control]);
}
