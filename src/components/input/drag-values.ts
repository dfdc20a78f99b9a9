// What is dragged, as GTK carries it.
import GObject from "girder-gtk/gi/GObject";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import { subclass } from "../../object/index.js";
import { describeValue } from "../../reactive/internal.js";

/** Carries any object within the app. GTK matches types exactly, so even a GObject would miss its base class's target. */
interface Parcel extends GObject.Object {
  content: unknown;
}

let parcelClass: (new () => Parcel) | undefined;

export function parcelType(): new () => Parcel {
  return (parcelClass ??= class extends subclass(GObject.Object, { name: "GirderDragged" }) {
    content: unknown;
  });
}

/** The forms in which something is offered to drop targets, the best first. */
export function dragValues(content: unknown): (string | GObject.Object | Gdk.FileList)[] {
  if (typeof content === "string") return [content];
  if (typeof content !== "object" || content === null) {
    throw new TypeError(`What is dragged must be text, files or an object, got ${describeValue(content)}`);
  }
  const parcel = Object.assign(new (parcelType())(), { content });
  const files: unknown[] = [content].flat();
  if (files.length > 0 && files.every((file) => file instanceof Gio.File))
    return [Gdk.FileList.newFromArray(files), parcel];
  return content instanceof GObject.Object ? [parcel, content] : [parcel];
}

export function droppedContent(value: GObject.Value): unknown {
  const content = value.unpack();
  return content instanceof parcelType() ? content.content : content;
}
