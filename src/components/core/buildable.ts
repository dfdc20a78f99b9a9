// Children of any widget. GTK has one way to add them, the one that `.ui` files use, and none to take them out.
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { childTypesOf } from "../../markup/child-types.js";
import { describeValue } from "../../reactive/internal.js";
import type { PropertyInfo } from "../../runtime/internal.js";
import { typeOf } from "../../runtime/members/type-of.js";
import { isOverridden } from "../../runtime/members/virtuals.js";
import { quoteAll, suggestion } from "../bridge/checks.js";
import { propertiesOf } from "../bridge/gobject-accessor.js";

let builder: Gtk.Builder | undefined;
const widgetProperties = new WeakMap<object, readonly PropertyInfo[]>();

/** GTK would ignore an unknown slot, or only warn. The slots of other libraries' widgets are not known here. */
export function requireSlot(host: Gtk.Widget, slot: string): void {
  const names = typeOf(host).lineage.flatMap((level) => (level.scriptClass ? [] : level.facts.name));
  const isOpen = !/^(Gtk(?!Source)|Adw(?!MultiLayout))/.test(names[0] ?? "") || isOverridden(host, "addChild");
  const known = names.map(childTypesOf).find(Boolean) ?? [];
  if (isOpen || known.includes(slot)) return;
  const advice = suggestion(slot, known) || (known.length > 0 ? ` Its slots are ${quoteAll(known)}` : " It has none");
  throw new TypeError(`${typeOf(host).label} has no slot ${describeValue(slot)}.${advice}`);
}

export function addChild(host: Gtk.Widget, child: Gtk.Widget, slot: string | undefined): void {
  host.virtual_addChild((builder ??= new Gtk.Builder()), child, slot ?? null);
}

/** A collapsed expander holds a child that has no parent. */
export function holdsChild(host: Gtk.Widget, child: Gtk.Widget): boolean {
  return child.getParent() !== null || propertyHolding(host, child) !== undefined;
}

export function removeChild(host: Gtk.Widget, child: Gtk.Widget): void {
  const property = propertyHolding(host, child);
  if (property) return property.set(host, null);
  const parent = child.getParent();
  if (!parent) return;
  const isWrapped =
    parent instanceof Gtk.ListBoxRow || parent instanceof Gtk.FlowBoxChild || parent instanceof Gtk.Viewport;
  if (isWrapped && parent !== host && parent.child === child) {
    parent.setChild(null);
    removeChild(parent.getParent() ?? host, parent);
  } else if (host instanceof Gtk.Overlay) host.removeOverlay(child);
  else if (host instanceof Gtk.Notebook) removeFromNotebook(host, child);
  else if (host instanceof Gtk.CenterBox) removeFromCenterBox(host, child);
  else if (hasRemove(host)) host.remove(child);
  else if (hasRemove(parent)) parent.remove(child);
  else child.unparent();
}

/** Moves a child before another or to the end, and touches no other. Returns false if this host has no way to. */
export function moveChild(host: Gtk.Widget, child: Gtk.Widget, next: Gtk.Widget | undefined): boolean {
  if (host instanceof Gtk.ListBox || host instanceof Gtk.FlowBox) {
    const rowOf = (widget: Gtk.Widget | undefined): unknown =>
      widget?.getParent() === host ? widget : widget?.getParent();
    const [row, nextRow] = [rowOf(child), rowOf(next)];
    if (!isRow(row) || (next && !isRow(nextRow))) return false;
    host.remove(row);
    host.insert(row, isRow(nextRow) ? nextRow.getIndex() : -1);
    return true;
  }
  if (!(host instanceof Gtk.Box)) return false;
  child.insertBefore(host, next ?? null);
  return true;
}

function isRow(widget: unknown): widget is Gtk.ListBoxRow | Gtk.FlowBoxChild {
  return widget instanceof Gtk.ListBoxRow || widget instanceof Gtk.FlowBoxChild;
}

function hasRemove(widget: Gtk.Widget): widget is Gtk.Widget & { remove(child: Gtk.Widget): void } {
  return "remove" in widget && typeof widget.remove === "function";
}

function propertyHolding(host: Gtk.Widget, child: Gtk.Widget): PropertyInfo | undefined {
  let properties = widgetProperties.get(host.constructor);
  if (!properties) {
    properties = propertiesOf(host.constructor).filter(
      ({ name, readable, writable, valueType }) =>
        readable &&
        writable &&
        !/^(visible|activatable|default|focus|mnemonic|key-capture)-/.test(name) &&
        GObject.typeIsA(valueType, Gtk.Widget),
    );
    widgetProperties.set(host.constructor, properties);
  }
  return properties.find((property) => property.get(host) === child);
}

function removeFromNotebook(notebook: Gtk.Notebook, child: Gtk.Widget): void {
  for (const side of [Gtk.PackType.START, Gtk.PackType.END]) {
    if (notebook.getActionWidget(side) === child)
      return notebook.setActionWidget(new Gtk.Box({ visible: false }), side);
  }
  for (let index = 0; index < notebook.getNPages(); index++) {
    const page = notebook.getNthPage(index) as Gtk.Widget;
    if (page === child) return notebook.removePage(index);
    if (notebook.getTabLabel(page) === child) return notebook.setTabLabel(page, null);
  }
}

/** Before GTK 4.10 its children are no properties. */
function removeFromCenterBox(box: Gtk.CenterBox, child: Gtk.Widget): void {
  if (box.getStartWidget() === child) box.setStartWidget(null);
  else if (box.getEndWidget() === child) box.setEndWidget(null);
  else box.setCenterWidget(null);
}
