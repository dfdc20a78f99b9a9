import type Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { describeWidget } from "./describe.js";
import { withoutFaults } from "./faults.js";
import type { Spot } from "./input/events.js";
import { activate, focus, keystrokeFor, moveCaretToEnd, parseKeys, strike } from "./input/keyboard.js";
import { forgetClicks, locate, moveTo, pressAndRelease, type MouseButton, type Position } from "./input/pointer.js";
import { turnWheel } from "./input/wheel.js";
import { isBehindDialog, popoverOver } from "./reach.js";
import { chooseFile } from "./tasks/choose-file.js";
import { drop } from "./tasks/drop.js";
import { selectOption } from "./tasks/select-option.js";
import { settleWindow } from "./settle.js";
import { widgetOf, type Target } from "./target.js";
import type { WaitOptions } from "./wait.js";
import type { Windows } from "./windows.js";

export interface ClickOptions extends Position {
  readonly button?: MouseButton;
  /** 2 for a double click. */
  readonly count?: number;
  /** The keys held meanwhile, as in `"<Control><Shift>"`. */
  readonly modifiers?: string;
}

/**
 * What a user can do. Each action resolves after the next frame. On a widget that is insensitive, hidden, covered by
 * another or behind a dialog it does nothing, as for a user, and resolves to `false`.
 */
export interface Actions {
  /** Clicks the middle of the widget, or `x` and `y` in it, after scrolling there. */
  click(target: Target, options?: ClickOptions): Promise<boolean>;
  /** Moves the pointer over the widget. */
  hover(target: Target, position?: Position): Promise<boolean>;
  /** Drags with the left button from one position in the widget to another. */
  drag(target: Target, from: Position, to: Position): Promise<boolean>;
  /** Turns the wheel over the widget, by this many steps. */
  scroll(target: Target, steps: { readonly dx?: number; readonly dy?: number }): Promise<boolean>;
  /** Focuses the widget and types after its text, key by key. `"\n"` is Return and `"\t"` is Tab. */
  type(target: Target, text: string): Promise<boolean>;
  /** Selects all of a field's text and deletes it. */
  clear(target: Target): Promise<boolean>;
  /** Presses a key, such as `"Return"` or `"<Control>s"`, where the focus is. */
  press(keys: string): Promise<boolean>;
  /** Focuses the widget and presses a key. */
  press(target: Target, keys: string): Promise<boolean>;
  /** Drops text, files or an object on the widget. Resolves to `false` if no drop target there takes it. */
  drop(target: Target, value: unknown, position?: Position): Promise<boolean>;
  /** Picks the option with this text in a drop-down, a combo row, a menu button's menu or a list. */
  selectOption(target: Target, text: string): Promise<boolean>;
  /** Waits for a file chooser, and answers it. `null` dismisses it. */
  chooseFile(file: string | Gio.File | null, options?: WaitOptions): Promise<void>;
}

export function createActions(windows: Windows): Actions {
  /** The window of the last action, which has the keyboard. */
  let current: Gtk.Window | undefined;

  async function settle(): Promise<void> {
    await Promise.all(windows.list().map((window) => window.getVisible() && settleWindow(window)));
  }

  function act(name: string, target: Target, work: (widget: Gtk.Widget, window: Gtk.Window) => unknown) {
    return withoutFaults(async () => {
      const widget = widgetOf(target, name);
      await settle();
      const window = widget.getRoot();
      if (!(window instanceof Gtk.Window) || !widget.getMapped() || !widget.isSensitive()) return false;
      if (windows.blocking(window) || isBehindDialog(widget, window)) return false;
      current = window;
      activate(window);
      const outcome = await work(widget, window);
      await settle();
      return outcome !== false;
    });
  }

  function actAt(name: string, target: Target, position: Position, work: (spot: Spot, widget: Gtk.Widget) => unknown) {
    return act(name, target, async (widget) => {
      const spot = await moveTo(widget, position);
      return spot ? work(spot, widget) : false;
    });
  }

  function click(target: Target, options: ClickOptions = {}): Promise<boolean> {
    return actAt("click", target, options, (spot, widget) => {
      const { button = "left", count = 1 } = options;
      const { modifiers } = parseKeys(`${options.modifiers ?? ""}space`);
      const popover = popoverOver(widget, widget.getRoot() as Gtk.Window);
      forgetClicks(spot);
      for (let done = 0; done < count; done++) pressAndRelease(spot, spot, button, modifiers);
      // The click only closes the popover, which is just what a click on its own button is for.
      return !popover || popover.isAncestor(widget) || widget.isAncestor(popover.getParent() ?? popover);
    });
  }

  function actOnFocus(name: string, target: Target, work: (window: Gtk.Window) => void) {
    return act(name, target, (widget, window) => {
      if (widget !== window && !focus(widget)) throw new Error(`${name}: ${describeWidget(widget)} takes no focus`);
      work(window);
    });
  }

  async function pressWhereFocused(keys: string): Promise<boolean> {
    const showing = windows.list().filter((window) => window.getMapped());
    const window = current && showing.includes(current) ? current : showing[0];
    if (!window) throw new Error("press: no window is showing");
    return actOnFocus("press", windows.blocking(window) ?? window, (focused) => strike(focused, parseKeys(keys)));
  }

  return {
    click,
    hover: (target, position = {}) => actAt("hover", target, position, () => true),
    drag: (target, from, to) =>
      actAt("drag", target, from, (start, widget) => {
        forgetClicks(start);
        pressAndRelease(start, locate(widget, to), "left", 0);
      }),
    scroll: (target, { dx = 0, dy = 0 }) =>
      actAt("scroll", target, {}, (spot, widget) => turnWheel(widget, spot, dx, dy)),
    drop: (target, value, position = {}) =>
      actAt("drop", target, position, (spot, widget) => drop(widget, spot, value)),
    selectOption: (target, text) => act("selectOption", target, (widget) => selectOption(widget, text, click)),
    chooseFile: (file, options) =>
      withoutFaults(async () => {
        await chooseFile(() => windows.list(), file, options);
        await settle();
      }),
    type: (target, text) =>
      actOnFocus("type", target, (window) => {
        if (typeof text !== "string") throw new TypeError(`type: the text must be a string, got ${typeof text}`);
        moveCaretToEnd(window);
        for (const character of text) strike(window, keystrokeFor(character));
      }),
    clear: (target) =>
      actOnFocus("clear", target, (window) => {
        for (const keys of ["<Control>a", "BackSpace"]) strike(window, parseKeys(keys));
      }),
    press: (target: Target | string, keys: string = "") =>
      typeof target === "string"
        ? pressWhereFocused(target)
        : actOnFocus("press", target, (window) => strike(window, parseKeys(keys))),
  };
}
