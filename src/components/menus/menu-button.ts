import Gtk from "girder-gtk/gi/Gtk";
import { optionalText } from "../controls/accessors.js";
import { nameMenuButton } from "../core/accessibility.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { MenuEntry } from "./entries.js";
import { installMenu } from "./menu-model.js";

const Base = defineComponent(() => Gtk.MenuButton, {
  icon: optionalText("iconName", "icon-name"),
  label: optionalText("label", "label"),
});

/** A button that opens a menu. With no `icon` or `label` it is the window's main menu, which F10 opens too. */
export class MenuButton extends Base {
  constructor(props: PropsOf<typeof Base>, entries: readonly MenuEntry[]) {
    super();
    if (props?.icon === undefined && props?.label === undefined) {
      Object.assign(this.gtk, { iconName: "open-menu-symbolic", primary: true });
      if (props?.tooltipText === undefined && props?.accessibleName === undefined) nameMenuButton(this.gtk, "Menu");
    }
    this.configure(props);
    this.gtk.menuModel = installMenu("menuButton", this, entries);
  }
}

export function menuButton(
  ...args: [entries: readonly MenuEntry[]] | [props: PropsOf<typeof Base>, entries: readonly MenuEntry[]]
): MenuButton {
  return args.length === 1 ? new MenuButton({}, args[0]) : new MenuButton(...args);
}
