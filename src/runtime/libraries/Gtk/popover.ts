import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

interface Popover {
  visible: boolean;
  getRoot(): object | null;
  popup(): void;
  show(): void;
  setVisible(visible: boolean): void;
}

/** GTK crashes when it shows a popover that is in no window. `popup` has that check already. */
function decoratePopover(prototype: Popover): void {
  const inherited = Object.getPrototypeOf(prototype) as Popover;
  const requireWindow = (popover: Popover, visible: unknown): void => {
    if (visible === true && !popover.getRoot()) popover.popup();
  };
  defineMembers<Popover>(prototype, {
    show(): void {
      requireWindow(this, true);
      inherited.show.call(this);
    },
    setVisible(visible: boolean): void {
      requireWindow(this, visible);
      inherited.setVisible.call(this, visible);
    },
    get visible(): boolean {
      return Reflect.get(inherited, "visible", this);
    },
    set visible(visible: boolean) {
      requireWindow(this, visible);
      Reflect.set(inherited, "visible", visible, this);
    },
  });
}

export default {
  namespace: "Gtk",
  decorate: {
    Popover: (cls, gtk) => (gtk.MAJOR_VERSION === 4 ? decoratePopover(cls.prototype as Popover) : undefined),
  },
} satisfies Extension;
