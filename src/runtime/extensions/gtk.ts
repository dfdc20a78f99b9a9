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

export const gtk: Extension = {
  namespace: "Gtk",
  symbols: {
    // With no display, the C function ends the process.
    init: () => (): void => requireDisplay("Gtk.init"),
    initCheck: () => tryToStart,
  },
  decorate: {
    Widget: (cls, namespace) => decorateWidget(cls.prototype as Widget, namespace),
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
