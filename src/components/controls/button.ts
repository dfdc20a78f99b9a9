import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import type { EventSource } from "../core/handlers.js";
import { COMMON_OPTIONS } from "../core/property-set.js";
import { notified } from "./accessors.js";

interface Face {
  readonly label: string;
  readonly icon: string;
}

/** A GTK button shows a label or an icon. These are the parts of those that show both. */
const parts = new WeakMap<Gtk.Button, { readonly text: Gtk.Label; readonly image: Gtk.Image; readonly box: Gtk.Box }>();

function faceOf(gtk: Gtk.Button): Face {
  const both = parts.get(gtk);
  if (both && gtk.child === both.box) return { label: both.text.label, icon: both.image.iconName ?? "" };
  return { label: gtk.label ?? "", icon: gtk.iconName ?? "" };
}

function showFace(gtk: Gtk.Button, { label, icon }: Face): void {
  let both = parts.get(gtk);
  if (icon === "" || label === "") {
    if (both) gtk.resetRelation(Gtk.AccessibleRelation.LABELLED_BY);
    parts.delete(gtk);
    if (icon === "") gtk.label = label;
    else gtk.iconName = icon;
    return;
  }
  if (!both || gtk.child !== both.box) {
    const box = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
    const image = new Gtk.Image({ accessibleRole: Gtk.AccessibleRole.PRESENTATION });
    // A mnemonic widget is also labelled by the label, for screen readers.
    const text = new Gtk.Label({ mnemonicWidget: gtk });
    gtk.bindProperty("use-underline", text, "use-underline", GObject.BindingFlags.SYNC_CREATE);
    box.append(image);
    box.append(text);
    gtk.child = box;
    parts.set(gtk, (both = { text, image, box }));
  }
  both.text.label = label;
  both.image.iconName = icon;
}

function facePart(part: keyof Face, property: string): Accessor<Gtk.Button, string> {
  const place = `Button.${part}`;
  return {
    get: (gtk) => faceOf(gtk)[part],
    set(gtk, value) {
      requireType(place, value, "string");
      if (part === "icon") showFace(gtk, { label: faceOf(gtk).label, icon: value });
      else if (parts.has(gtk) || gtk.iconName) showFace(gtk, { label: value, icon: faceOf(gtk).icon });
      else gtk.label = value;
    },
    watch: notified(property),
  };
}

const clicks: EventSource<[], Gtk.Button> = (gtk, emit) => subscribe(gtk, "clicked", emit);

const Base = defineComponent(() => Gtk.Button, {
  label: facePart("label", "label"),
  /** The name of an icon in the theme, or "" for none. */
  icon: facePart("icon", "icon-name"),
  /** Whether an underscore in the label marks a mnemonic. */
  useUnderline: "use-underline",
});

const OPTIONS = [...COMMON_OPTIONS, "onClick"];

export type ButtonProps = PropsOf<typeof Base> & { readonly onClick?: ((button: Button) => void) | undefined };

/** A button with a label, an icon or both. */
export class Button extends Base {
  constructor(props: ButtonProps = {}) {
    super();
    this.configure(props, OPTIONS);
    if (props.onClick !== undefined) this.addClickHandler(props.onClick);
  }

  addClickHandler(handler: (button: this) => unknown): () => void {
    return this.listen("addClickHandler", clicks, handler);
  }
}

export function button(label: Bindable<string>, onClick?: ButtonProps["onClick"], props?: ButtonProps): Button;
export function button(props?: ButtonProps): Button;
export function button(
  first?: ButtonProps | Bindable<string>,
  onClick?: ButtonProps["onClick"],
  props?: ButtonProps,
): Button {
  return new Button(isText(first) ? { ...props, label: first, onClick: onClick ?? props?.onClick } : first);
}
