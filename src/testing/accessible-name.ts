import Gtk from "girder-gtk/gi/Gtk";
import { bindFunction } from "../runtime/internal.js";
import { roleOf } from "./roles.js";
import { subtree, textOf } from "./tree.js";

// With no backend GTK drops accessible labels. Its test backend keeps them, and needs no accessibility bus.
// GTK reads the variable when the first widget is made.
if ((process.env.GTK_A11Y ?? "none") === "none") process.env.GTK_A11Y = "test";

/** The roles that ARIA names after their content. */
const NAMED_BY_CONTENT = new Set(
  `button togglebutton checkbox radio switch link tab menuitem menuitemcheckbox menuitemradio option treeitem
   listitem row cell gridcell columnheader rowheader heading label tooltip`.split(/\s+/),
);

const accessible = { name: "accessible", type: "Gtk.Accessible" } as const;
const attribute = { name: "attribute", type: "int32" } as const;
const difference = { type: "utf8", nullable: true, transfer: "full" } as const;

// GTK has no getters for accessible attributes. These two return null if the value is the one given, else the value.
const compareProperty = bindFunction("Gtk", "Gtk.testAccessibleCheckProperty", {
  c: "gtk_test_accessible_check_property",
  params: [accessible, attribute, { name: "value", type: "utf8" }],
  returns: difference,
}) as (widget: Gtk.Widget, property: Gtk.AccessibleProperty, value: string) => string | null;

const compareRelation = bindFunction("Gtk", "Gtk.testAccessibleCheckRelation", {
  c: "gtk_test_accessible_check_relation",
  params: [accessible, attribute, { ...accessible, name: "other" }, { name: "end", type: "pointer", role: "skip" }],
  returns: difference,
}) as (widget: Gtk.Widget, relation: Gtk.AccessibleRelation, other: Gtk.Widget) => string | null;

/** Those take variable arguments, which Apple's processors pass in another way than fixed ones. */
const canCompare = !(process.platform === "darwin" && process.arch === "arm64");

/** What a screen reader would call the widget. */
export function accessibleName(widget: Gtk.Widget): string {
  return (
    ownLabel(widget) ||
    contentOf(widget.listMnemonicLabels().filter((label) => !label.isAncestor(widget))) ||
    labelledBy(widget) ||
    (NAMED_BY_CONTENT.has(roleOf(widget)) && contentOf([widget])) ||
    (widget instanceof Gtk.Window && widget.title) ||
    widget.tooltipText ||
    (widget as { placeholderText?: string | null }).placeholderText ||
    ""
  );
}

function ownLabel(widget: Gtk.Widget): string | undefined {
  if (!canCompare || !Gtk.testAccessibleHasProperty(widget, Gtk.AccessibleProperty.LABEL)) return undefined;
  const label = compareProperty(widget, Gtk.AccessibleProperty.LABEL, "");
  // GTK copies a `label` property here, with its underscores and markup.
  return label === null || label === (widget as { label?: unknown }).label ? undefined : label;
}

function labelledBy(widget: Gtk.Widget): string | undefined {
  const { LABELLED_BY } = Gtk.AccessibleRelation;
  if (!canCompare || !Gtk.testAccessibleHasRelation(widget, LABELLED_BY)) return undefined;
  // The label is most often inside the widget, which spares a search of the whole window.
  for (const scope of [widget, widget.getRoot() ?? widget]) {
    for (const other of subtree(scope, true)) {
      if (other instanceof Gtk.Label && compareRelation(widget, LABELLED_BY, other) === null) return other.getText();
    }
  }
  return undefined;
}

function contentOf(widgets: readonly Gtk.Widget[]): string {
  return widgets
    .flatMap((widget) => [...subtree(widget, !widget.getMapped())].filter((part) => isContent(part, widget)))
    .map((part) => textOf(part))
    .filter(Boolean)
    .join(" ");
}

/** A menu button is not named after its open popover, nor a menu item after its accelerator. */
function isContent(part: Gtk.Widget, whole: Gtk.Widget): boolean {
  return part.getNative() === whole.getNative() && part.cssName !== "accelerator";
}
