/* Dropping something on a widget. A real drag needs the display's pointer, so the drop targets get the value itself. */
import GObject from "girder-gtk/gi/GObject";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { dragValues } from "../../components/input/drag-values.js";
import { gtypeOf } from "../../runtime/internal.js";
import type { Spot } from "../input/events.js";
import { widgetAt } from "../input/pointer.js";
import { ancestry } from "../tree.js";

/** The forms in which a drag would offer it, the best first. */
function offersOf(content: unknown): GObject.Value[] {
  if (content instanceof GObject.Value) return [content];
  if (typeof content === "number" || typeof content === "boolean") return [GObject.Value.of(content)];
  const first: unknown = [content].flat()[0];
  const isStruct = typeof content === "object" && !(content instanceof GObject.Object) && hasGType(content);
  const own = first instanceof Gio.File ? [first] : isStruct ? [content as GObject.Object] : [];
  return [...dragValues(content), ...own].map((one) => GObject.Value.of(one));
}

function hasGType(value: object | null): boolean {
  try {
    return Boolean(gtypeOf(value?.constructor));
  } catch {
    return false;
  }
}

/** The innermost target that takes the value gets it, as in GTK. False if none does. */
export function drop(widget: Gtk.Widget, spot: Spot, content: unknown): boolean {
  const offers = offersOf(content);
  const native = Gtk.Native.getForSurface(spot.surface) ?? widget;
  const [left, top] = native instanceof Gtk.Native ? native.getSurfaceTransform() : [0, 0];
  for (const owner of ancestry(widgetAt(spot) ?? widget)) {
    const [, x, y] = native.translateCoordinates(owner, spot.x - left, spot.y - top);
    for (const target of owner.observeControllers()) {
      if (!(target instanceof Gtk.DropTarget) || target.propagationPhase === Gtk.PropagationPhase.NONE) continue;
      const types = target.getGtypes() ?? [];
      const offer = types.flatMap((type) => offers.filter((one) => GObject.typeCheckValueHolds(one, type)))[0];
      if (offer && target.emit("drop", offer, x, y)) return true;
    }
  }
  return false;
}
