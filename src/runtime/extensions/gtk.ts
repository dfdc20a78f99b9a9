import type { Extension, Namespace } from "../extension.js";
import { defineMembers } from "../members.js";
import { requireDisplay, startLibrary, tryToStart, whenStarted } from "../startup.js";
import { watchWindows } from "./closed-windows.js";

interface Widget {
  getParent(): Widget | null;
  addCssClass(name: string): void;
  removeCssClass(name: string): void;
  hasCssClass(name: string): boolean;
}

interface Popover {
  visible: boolean;
  getRoot(): object | null;
  popup(): void;
  show(): void;
  setVisible(visible: boolean): void;
}

function decorateWidget(prototype: Widget, gtk: Namespace): void {
  if (gtk.MAJOR_VERSION !== 4) return;
  const { addCssClass, removeCssClass } = prototype;
  // As in node-gtk, these take several names.
  const forEachName = (change: Widget["addCssClass"]) =>
    function (this: Widget, ...names: string[]): void {
      for (const name of names) change.call(this, name);
    };
  defineMembers<Widget>(prototype, {
    addCssClass: forEachName(addCssClass),
    removeCssClass: forEachName(removeCssClass),
    toggleCssClass(name: string): void {
      (this.hasCssClass(name) ? removeCssClass : addCssClass).call(this, name);
    },
  });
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

export const gtk: Extension = {
  namespace: "Gtk",
  symbols: {
    // With no display, the C function ends the process.
    init: () => (): void => requireDisplay("Gtk.init"),
    initCheck: () => tryToStart,
  },
  decorate: {
    Widget: (cls, namespace) => decorateWidget(cls.prototype as Widget, namespace),
    Popover: (cls, namespace) =>
      namespace.MAJOR_VERSION === 4 ? decoratePopover(cls.prototype as Popover) : undefined,
    Window: (_, namespace) => {
      if (namespace.MAJOR_VERSION === 4) whenStarted(() => watchWindows(namespace));
    },
  },
};

export const adw: Extension = {
  namespace: "Adw",
  symbols: {
    init: () => (): void => {
      requireDisplay("Adw.init");
      startLibrary("Adw");
    },
  },
};
