import { setImmediate } from "node:timers/promises";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi, UiError, type LoadUiOptions, type UiCompanion } from "girder-gtk/ui";
import { parseUi, summarizeUi, UiSource } from "../../src/markup/index.js";

/** A file around `body`, whose first line is line 2. */
export const ui = (body: string): { xml: string } => ({ xml: `<interface>\n${body}\n</interface>` });

/** Loads a file that has no companion, and states the classes of its ids. */
export function load<Objects>(body: string, options?: LoadUiOptions): Objects {
  return loadUi(ui(body), options) as Objects;
}

/** The `UiError` that an action must throw. */
export function faultOf(action: () => unknown): UiError {
  try {
    action();
  } catch (error) {
    if (error instanceof UiError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown");
}

export function childrenOf(widget: Gtk.Widget): Gtk.Widget[] {
  const children: Gtk.Widget[] = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) children.push(child);
  return children;
}

export function descendantsOf(widget: Gtk.Widget): Gtk.Widget[] {
  return childrenOf(widget).flatMap((child) => [child, ...descendantsOf(child)]);
}

export const labelsIn = (widget: Gtk.Widget): string[] =>
  descendantsOf(widget).flatMap((child) => (child instanceof Gtk.Label ? [child.label] : []));

export const windowCount = (): number => Gtk.Window.getToplevels().getNItems();

/** A tree of widgets goes a level at a time, so one collection is not enough. */
export async function collectGarbage(): Promise<void> {
  for (let round = 0; round < 12; round++) {
    await setImmediate();
    globalThis.gc!();
  }
}

export const survivors = (references: readonly WeakRef<object>[]): number =>
  references.filter((reference) => reference.deref()).length;

/** A list view of "a" and "b" whose list item template holds `child`. */
export const listView = (child: string): string => `
  <object class="GtkListView" id="view">
    <property name="model"><object class="GtkNoSelection"><property name="model">
      <object class="GtkStringList"><items><item>a</item><item>b</item></items></object>
    </property></object></property>
    <property name="factory"><object class="GtkBuilderListItemFactory"><property name="bytes"><![CDATA[
      <interface><template class="GtkListItem"><property name="child">${child}</property></template></interface>
    ]]></property></object></property>
  </object>`;

/** A list item's button, whose label is `shout` of the item's string and which calls `on_item_clicked`. */
export const ITEM_BUTTON = `
  <object class="GtkButton">
    <binding name="label"><closure type="gchararray" function="shout">
      <lookup name="string" type="GtkStringObject"><lookup name="item">GtkListItem</lookup></lookup>
    </closure></binding>
    <signal name="clicked" handler="on_item_clicked" swapped="yes"/>
  </object>`;

export const buttonsIn = (widget: Gtk.Widget): Gtk.Button[] =>
  descendantsOf(widget).filter((child) => child instanceof Gtk.Button);

/** A companion as `girder ui` would write it on a system where the file is sound. */
export function companionOf(xml: string): UiCompanion {
  const summary = summarizeUi(parseUi(new UiSource("a.ui", xml)));
  return { ...summary, format: 1, file: "a.ui", base: "file:///app/a.ui.js", xml, relativeFiles: [] };
}
