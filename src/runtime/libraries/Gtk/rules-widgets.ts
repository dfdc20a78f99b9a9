import type Gtk from "girder-gtk/gi/Gtk";
import { whyNoChild } from "../../../../gir/rules.js";
import type { Checks, Fault, Site } from "../../checks/check.js";
import { describe } from "../../errors/describe.js";
import { addon, type CSymbol } from "../../host/addon.js";
import { findState, stateOf } from "../../lifetime/wrappers.js";
import type { TypeInfo } from "../../types/gtypes.js";
import { cSymbol, findNamespace } from "../../types/namespaces.js";
import { typeGiven } from "../GObject/rules.js";

/** How a widget stands to another. */
interface Kinship {
  /** It is the other, or an ancestor of it. */
  readonly contains: boolean;
  readonly isInside: boolean;
  readonly parentType?: string;
}

/** Takes handles. Undefined for a widget that has no parent, and does not contain the other. */
type KinshipOf = (widget: number, other: number | undefined) => Kinship | undefined;

declare module "../../host/addon.js" {
  interface Addon {
    bindKinship(symbols: { getParent: CSymbol }): KinshipOf;
  }
}

const NO_WINDOW = "it is not in a window. Give it to a menu button, or call setParent(), first";

let kinshipInC: KinshipOf | undefined;

/** In C, since a wrapper for each ancestor would delay its collection. */
function kinshipOf(widget: object, other: object | undefined): Kinship | undefined {
  kinshipInC ??= addon.bindKinship({ getParent: cSymbol(findNamespace("Gtk"), "gtk_widget_get_parent") });
  return kinshipInC(stateOf(widget, "").handle, findState(other)?.handle);
}

const reasonsAgainst = new Map<TypeInfo, string | undefined>();

function kindFault(child: object): Fault {
  const { type } = stateOf(child, "");
  if (!reasonsAgainst.has(type)) reasonsAgainst.set(type, whyNoChild(type));
  const reason = reasonsAgainst.get(type);
  return reason && `a ${type.label} cannot be a child: ${reason}`;
}

function adoptionFault(parent: object, child: object, member: string): Fault {
  const kinship = kinshipOf(child, parent);
  if (kinship?.contains) return "a widget cannot be put inside itself";
  if (!kinship || (kinship.isInside && takesAgain(stateOf(parent, "").type, member))) return kindFault(child);
  const { name } = stateOf(child, "").type.facts;
  return `the ${name} already has a parent, a ${kinship.parentType}. Remove it from there first`;
}

/** Where GTK moves a child that the parent has already, or leaves it be. */
function takesAgain(parent: TypeInfo, member: string): boolean {
  if (/^(set(?!Parent)|insert(After|Before)$)/.test(member)) return true;
  return parent.isA("GtkScrolledWindow") || (parent.isA("GtkBox") && /^(append|prepend)$/.test(member));
}

/** Those that were not inside their window or popover when they were set. */
const looseDefaults = new WeakMap<object, Gtk.Widget>();

export const widgetChecks = (): Checks => ({
  keepDefault(owner: Gtk.Window | Gtk.Popover) {
    const widget = owner.defaultWidget;
    if (widget && !widget.isAncestor(owner)) looseDefaults.set(owner, widget);
    else looseDefaults.delete(owner);
    return false;
  },
  child(this: Site, parent: object, child: object | null) {
    return child !== null && adoptionFault(parent, child, this.member);
  },
  parent(this: Site, child: object, parent: object) {
    return adoptionFault(parent, child, this.member);
  },
  fitToBeChild: (_, child: object | null) => child !== null && kindFault(child),
  ownChild: (parent: Gtk.Widget, child: Gtk.Widget) =>
    child.getParent() !== parent && `${describe(child)} is not a child of it`,
  inWindow: (widget: Gtk.Widget) => !widget.getRoot() && NO_WINDOW,
  needsWindow: (widget: Gtk.Widget, value: unknown) => value === true && !widget.root && NO_WINDOW,
  popoverNeedsWindow(widget: Gtk.MenuButton, isActive: unknown) {
    // A button may have no popover yet. Others have one of their own, and no property for it.
    const isButton = !findState(widget) || "popover" in widget;
    const opens = isActive !== false && (!isButton || widget.popover || widget.menuModel);
    return Boolean(opens) && !widget.root && "it is not in a window, so it cannot show its popover";
  },
  ownType: (widget: object, type: unknown) =>
    !stateOf(widget, "").type.isA(typeGiven(type).facts.name) && `it is not a ${typeGiven(type).label}`,
  noPopover: (_, widget: object | null) => findState(widget)?.type.isA("GtkPopover") && "a popover cannot go there",
  managed: (manager: Gtk.LayoutManager, widget: Gtk.Widget) =>
    widget.getLayoutManager() !== manager && "it is not the layout manager of that widget",
  roomToMeasure(manager: Gtk.LayoutManager, widget: Gtk.Widget, orientation: Gtk.Orientation, forSize: number) {
    const least = forSize < 0 ? forSize : manager.measure(widget, 1 - orientation, -1)[0];
    return forSize < least && `it needs ${least} pixels the other way, got ${forSize}`;
  },
});
