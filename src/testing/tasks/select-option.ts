/* Picking an option by its text. An X display has room for one open popover, so none is opened where the model tells. */
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { nextFrame } from "../../ui/screenshot.js";
import { describeWidget } from "../describe.js";
import { subtree, textOf } from "../tree.js";

const MAX_LISTED = 20;

/** A `Gtk.DropDown`, or an `Adw.ComboRow`. */
type Chooser = Gtk.Widget & Pick<Gtk.DropDown, "model" | "expression" | "selected">;

const isChooser = (widget: Gtk.Widget): widget is Chooser => "selectedItem" in widget && "expression" in widget;

function textOfItem({ expression }: Chooser, item: GObject.Object): string | undefined {
  if (!expression) return item instanceof Gtk.StringObject ? item.string : undefined;
  const value = new GObject.Value();
  return expression.evaluate(item, value) ? String(value.getBoxed()) : undefined;
}

function comboBoxTexts(box: Gtk.ComboBox): string[] {
  const { model } = box;
  if (!model) return [];
  const columns = Array.from({ length: model.getNColumns() }, (_, column) => column);
  const column = columns.find((one) => model.getColumnType(one) === GObject.TYPE_STRING) ?? 0;
  return Array.from({ length: model.iterNChildren(null) }, (_, row) =>
    String(model.getValue(model.iterNthChild(null, row)[1], column).getBoxed()),
  );
}

/** Scrolls through the list in the widget, or in its popover, since only the rows that show have widgets. */
async function findShowing(widget: Gtk.Widget, text: string, seen: Set<string>): Promise<Gtk.Widget | undefined> {
  const scope = [...subtree(widget)].find((each) => each instanceof Gtk.Popover) ?? widget;
  const scroller = [...subtree(scope)].find((each) => each instanceof Gtk.Scrollable);
  const adjustment = scroller?.getVadjustment();
  for (let top = 0; ; top += adjustment.pageSize) {
    if (adjustment && adjustment.value !== top) {
      adjustment.value = top;
      await nextFrame(scope);
    }
    for (const each of subtree(scope)) {
      const shown = textOf(each);
      if (shown === text) return each;
      if (shown) seen.add(shown);
    }
    if (!adjustment?.pageSize || top + adjustment.pageSize >= adjustment.upper) return undefined;
  }
}

/** @param click Clicks a widget as the user would. */
export async function selectOption(
  target: Gtk.Widget,
  text: string,
  click: (widget: Gtk.Widget) => Promise<boolean>,
): Promise<boolean> {
  if (typeof text !== "string") throw new TypeError(`selectOption: the text must be a string, got ${typeof text}`);
  const widget = [...subtree(target)].find((each) => isChooser(each) || each instanceof Gtk.ComboBox) ?? target;
  const texts =
    widget instanceof Gtk.ComboBox
      ? comboBoxTexts(widget)
      : isChooser(widget)
        ? [...(widget.model ?? [])].map((item) => textOfItem(widget, item))
        : [];
  const index = texts.indexOf(text);
  if (index >= 0) {
    if (widget instanceof Gtk.ComboBox) widget.active = index;
    else (widget as Chooser).selected = index;
    return true;
  }

  const seen = new Set(texts.filter((one) => one !== undefined));
  // A factory of the app's may show other texts than the model has.
  const isClosed = isChooser(widget) || widget instanceof Gtk.MenuButton;
  if (isClosed && !(await click(widget))) return false;
  const option = await findShowing(widget, text, seen);
  if (option) return click(option);
  for (const each of subtree(widget)) if (each instanceof Gtk.Popover) each.popdown();
  const options = [...seen].slice(0, MAX_LISTED).map((one) => JSON.stringify(one));
  const known =
    options.length > 0 ? `It has ${options.join(", ")}${seen.size > MAX_LISTED ? ", …" : ""}` : "It has none";
  throw new Error(`selectOption: ${describeWidget(widget)} has no option ${JSON.stringify(text)}. ${known}`);
}
