import type Gio from "girder-gtk/gi/Gio";
import { defineMembers } from "../../members/define.js";
import type { Extension, Namespace } from "../../types/extension.js";
import { findNamespace } from "../../types/namespaces.js";

interface Widget {
  getFirstChild(): Widget | null;
  getNextSibling(): Widget | null;
  addCssClass(name: string): void;
  removeCssClass(name: string): void;
  hasCssClass(name: string): boolean;
}

/** The children are listed first, so that the loop may remove them. */
function children(widget: Widget): Widget[] {
  const found: Widget[] = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) found.push(child);
  return found;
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
    [Symbol.iterator](): Iterator<unknown> {
      const { ListModel } = findNamespace("Gio")?.exports as typeof Gio;
      return this instanceof ListModel ? ListModel.prototype[Symbol.iterator].call(this) : children(this).values();
    },
    toggleCssClass(name: string): void {
      (this.hasCssClass(name) ? removeCssClass : addCssClass).call(this, name);
    },
  });
}

export default {
  namespace: "Gtk",
  decorate: { Widget: (cls, gtk) => decorateWidget(cls.prototype as Widget, gtk) },
} satisfies Extension;
