/* The states that a query by role can ask for. */
import Gtk from "girder-gtk/gi/Gtk";
import { hasState } from "./attributes.js";
import { roleOf } from "./roles.js";

export interface States {
  /** Whether a check box, a switch, a toggle button or an item of a menu is on. */
  readonly checked?: boolean;
  /** Whether a row, an item or a tab is the selected one. */
  readonly selected?: boolean;
  /** Whether it and all around it are sensitive. */
  readonly enabled?: boolean;
}

const CHECKABLE = new Set(["checkbox", "radio", "switch", "togglebutton", "menuitemcheckbox", "menuitemradio"]);

/** Undefined where the widget has no such state. */
const READERS: Readonly<Record<keyof States, (widget: Gtk.Widget) => boolean | undefined>> = {
  checked(widget) {
    const { active } = widget as { active?: unknown };
    if (typeof active === "boolean" && (widget instanceof Gtk.ToggleButton || CHECKABLE.has(roleOf(widget))))
      return active;
    return hasState(widget, Gtk.AccessibleState.CHECKED) ?? hasState(widget, Gtk.AccessibleState.PRESSED);
  },
  selected: (widget) =>
    (widget.getStateFlags() & Gtk.StateFlags.SELECTED) !== 0 || hasState(widget, Gtk.AccessibleState.SELECTED) === true,
  enabled: (widget) => widget.isSensitive(),
};

/** The states among a query's options, each with the value that is asked for. */
export function statesIn(options: States): [keyof States, boolean][] {
  return (Object.keys(READERS) as (keyof States)[]).flatMap((state) => {
    const wanted: unknown = options[state];
    if (wanted === undefined || typeof wanted === "boolean") return wanted === undefined ? [] : [[state, wanted]];
    throw new TypeError(`The option "${state}" must be true or false, got ${typeof wanted}`);
  });
}

export function stateOf(widget: Gtk.Widget, state: keyof States): boolean | undefined {
  return READERS[state](widget);
}
