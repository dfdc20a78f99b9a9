import Gtk from "girder-gtk/gi/Gtk";
import { canCompare, compareProperty, compareRelation } from "./attributes.js";
import { roleOf, rowAround } from "./roles.js";
import { subtree, textOf } from "./tree.js";

/** The roles that ARIA names after their content. */
const NAMED_BY_CONTENT = new Set(
  `button togglebutton checkbox radio switch link tab menuitem menuitemcheckbox menuitemradio option treeitem
   listitem row cell gridcell columnheader rowheader heading label tooltip`.split(/\s+/),
);

/** What a screen reader would call the widget. */
export function accessibleName(widget: Gtk.Widget): string {
  return (
    ownLabel(widget) ||
    titleOfRow(widget) ||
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

/** A row of libadwaita's is known by its title, and so is the field that it consists of. */
function titleOfRow(widget: Gtk.Widget): string | undefined {
  const row = widget instanceof Gtk.ListBoxRow ? widget : rowAround(widget);
  const title =
    row && "titleSelectable" in row
      ? [...subtree(row, true)].find((each) => each.getBuildableId() === "title")
      : undefined;
  return title && textOf(title);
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
