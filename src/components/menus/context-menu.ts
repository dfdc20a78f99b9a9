import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { subscribe } from "../bridge/signals.js";
import { Bin } from "../containers/bin.js";
import type { AnyChild } from "../core/adoption.js";
import { attachController } from "../input/controller.js";
import type { MenuEntry } from "./entries.js";
import { installMenu } from "./menu-model.js";

/** Gives a child a menu that a right click, the Menu key or Shift+F10 opens. */
export class ContextMenu extends Bin {
  readonly #popover: Gtk.PopoverMenu;

  constructor(entries: readonly MenuEntry[], child: AnyChild) {
    super({}, [child]);
    const menuModel = installMenu("contextMenu", this, entries);
    this.#popover = new Gtk.PopoverMenu({ menuModel, hasArrow: false, halign: Gtk.Align.START });
    this.#popover.setParent(this.gtk);

    const click = new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY });
    const onPress = (_count: number, x: number, y: number): void => {
      click.setState(Gtk.EventSequenceState.CLAIMED);
      this.open(x, y);
    };
    const keys = new Gtk.EventControllerKey();
    const onKey = (key: number, _code: number, modifiers: Gdk.ModifierType): boolean => {
      const opens = key === Gdk.KEY_Menu || (key === Gdk.KEY_F10 && (modifiers & Gdk.ModifierType.SHIFT_MASK) !== 0);
      if (opens) this.open(this.getWidth() / 2, this.getHeight() / 2);
      return opens;
    };
    this.own(subscribe(click, "pressed", onPress));
    this.own(subscribe(keys, "key-pressed", onKey));
    this.own(attachController(this.gtk, click));
    this.own(attachController(this.gtk, keys));
  }

  /** Shows the menu at a point of the child. */
  open(x: number, y: number): void {
    this.requireAlive("open");
    if (!this.gtk.getMapped()) throw new Error("ContextMenu.open: its window is not showing");
    this.#popover.setPointingTo(new Gdk.Rectangle({ x, y, width: 1, height: 1 }));
    this.#popover.popup();
  }

  protected override teardown(): void {
    this.#popover.unparent();
    super.teardown();
  }
}

export function contextMenu(entries: readonly MenuEntry[], child: AnyChild): ContextMenu {
  return new ContextMenu(entries, child);
}
