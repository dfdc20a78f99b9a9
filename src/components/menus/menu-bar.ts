import Gtk from "girder-gtk/gi/Gtk";
import { requireArray } from "../bridge/checks.js";
import { defineComponent } from "../core/define.js";
import { Menu } from "./entries.js";
import { installMenu } from "./menu-model.js";

/** A row of menus, for `Window.setMenuBar`. F10 opens the first. */
export class MenuBar extends defineComponent(() => Gtk.PopoverMenuBar, {}) {
  constructor(menus: readonly Menu[]) {
    requireArray("menuBar: the menus", menus);
    if (!menus.every((menu) => menu instanceof Menu)) {
      throw new TypeError("menuBar: each entry must be a menu({ label }, items)");
    }
    super();
    this.gtk.menuModel = installMenu("menuBar", this, menus);
  }
}

export function menuBar(menus: readonly Menu[]): MenuBar {
  return new MenuBar(menus);
}
