/* GTK loses a reference to a widget that is hidden and then removed while the focus is in it. A closing dialog does
 * both, unless its window has another widget to give the focus to. */
import type { AnyFunction } from "../../host/addon.js";
import { defineMethod } from "../../members/define.js";
import { connect, disconnectListener } from "../../members/handlers.js";
import type { BoundClass, Extension } from "../../types/extension.js";

interface Widget {
  isAncestor(ancestor: Widget): boolean;
  getRoot(): { getFocus(): Widget | null; setFocus(widget: null): void } | null;
}

function giveUpFocus(this: Widget): void {
  const root = this.getRoot();
  if (root?.getFocus()?.isAncestor(this)) root.setFocus(null);
}

function beforeShowing(name: string): (cls: BoundClass) => void {
  return ({ prototype }) => {
    const show = Reflect.get(prototype, name) as AnyFunction | undefined;
    if (!show) return;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): unknown {
      disconnectListener(this, "closed", giveUpFocus);
      connect(this, "closed", giveUpFocus, true, false);
      return show.apply(this, args);
    });
  };
}

export default {
  namespace: "Adw",
  decorate: { Dialog: beforeShowing("present"), AlertDialog: beforeShowing("choose") },
} satisfies Extension;
