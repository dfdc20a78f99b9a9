/* Without a portal, a Gtk.FileChooserNative shows a dialog of its own, which only the list of toplevels holds. It destroys
 * that dialog when it is freed, even if code that goes through all the toplevels has done so first. */
import type { BoundClass, Extension } from "../../types/extension.js";

interface Dialog {
  readonly hideOnClose?: boolean;
  destroy(): void;
}

/** Nothing tells whose a dialog is, or when its owner has gone. */
const keptForOwners = new Set<Dialog>();

function keepWhenDestroyed(cls: BoundClass): void {
  const prototype = cls.prototype as Dialog;
  const inherited = Object.getPrototypeOf(prototype) as Dialog;
  function destroy(this: Dialog): void {
    // The native chooser sets this, and an app that destroys its own dialog has no use for it.
    if (this.hideOnClose) keptForOwners.add(this);
    inherited.destroy.call(this);
  }
  Object.defineProperty(prototype, "destroy", { value: destroy, configurable: true, writable: true });
}

export default { namespace: "Gtk", decorate: { FileChooserDialog: keepWhenDestroyed } } satisfies Extension;
