// Accessors that several controls share.
import type GObject from "girder-gtk/gi/GObject";
import type { Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";

/** Watches one GObject property of the host. */
export function notified(name: string): (host: GObject.Object, changed: () => void) => () => void {
  return (host, changed) => subscribe(host, `notify::${name}`, changed);
}

export function readOnly(owner: string): Accessor<GObject.Object & { editable: boolean }, boolean> {
  return {
    get: (widget) => !widget.editable,
    set(widget, value) {
      requireType(`${owner}.readOnly`, value, "boolean");
      widget.editable = !value;
    },
    watch: notified("editable"),
  };
}

/** A string property that GTK leaves NULL until it is set, read as "". */
export function optionalText<Key extends string>(
  key: Key,
  name: string,
): Accessor<GObject.Object & Record<Key, string | null>, string> {
  return {
    get: (widget) => widget[key] ?? "",
    set(widget: Record<Key, string | null>, value) {
      widget[key] = value === "" ? null : value;
    },
    watch: notified(name),
  };
}
