import { defineMembers } from "../../members/define.js";
import type { Extension, Namespace } from "../../types/extension.js";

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

export default {
  namespace: "Gtk",
  decorate: { Widget: (cls, gtk) => decorateWidget(cls.prototype as Widget, gtk) },
} satisfies Extension;
