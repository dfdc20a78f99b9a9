import GObject from "girder-gtk/gi/GObject";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { gtypeOf } from "../../runtime/internal.js";
import { typeOfClass } from "../../runtime/types/classes.js";
import { combine, subscribe } from "../bridge/signals.js";
import type { EventSource } from "../core/handlers.js";
import { attachController } from "./controller.js";
import { dragValues, droppedContent, parcelType } from "./drag-values.js";

/** What a drop handler takes: files, text, or instances of a class, which need not be a GObject's. */
export type DropKind = "files" | "text" | { readonly prototype: object };

/** What a handler of that kind gets. */
export type Dropped<Kind> = Kind extends "files"
  ? Gio.File[]
  : Kind extends "text"
    ? string
    : Kind extends { readonly prototype: infer Instance }
      ? Instance
      : never;

type Drops = EventSource<[value: unknown, x: number, y: number]>;

/** One source for each kind, so that all the handlers of a kind share a target. */
const sources = new Map<DropKind, Drops>();
/** What a component of this app is dragging. */
let dragged: unknown;

export function dropsOf(place: string, kind: DropKind): Drops {
  if (kind !== "files" && kind !== "text" && typeof kind !== "function") {
    throw new TypeError(`${place}: the kind must be "files", "text" or a class, got ${describeValue(kind)}`);
  }
  let source = sources.get(kind);
  if (!source) sources.set(kind, (source = (widget, emit) => attachTarget(widget, kind, emit)));
  return source;
}

function typesOf(kind: DropKind): bigint[] {
  if (kind === "text") return [GObject.TYPE_STRING];
  if (kind === "files") return [gtypeOf(Gdk.FileList), gtypeOf(Gio.File)];
  return [...(typeOfClass(kind) ? [gtypeOf(kind)] : []), gtypeOf(parcelType())];
}

/** The content as a handler of this kind gets it, or `undefined` if it is of another. */
function asKind(kind: DropKind, content: unknown): unknown {
  if (kind === "text") return typeof content === "string" ? content : undefined;
  if (kind !== "files") return content instanceof (kind as new () => object) ? content : undefined;
  return content instanceof Gdk.FileList ? content.getFiles() : content instanceof Gio.File ? [content] : undefined;
}

function attachTarget(widget: Gtk.Widget, kind: DropKind, emit: (value: unknown, x: number, y: number) => void) {
  const target = new Gtk.DropTarget({ actions: Gdk.DragAction.COPY });
  const types = typesOf(kind);
  target.setGtypes(types);
  // All objects travel in one type of parcel, so a target for a class looks inside before it lights up.
  const accepts = (drop: Gdk.Drop): boolean =>
    typeof kind !== "string" && drop.getFormats().containGtype(parcelType())
      ? asKind(kind, dragged) !== undefined
      : types.some((type) => drop.getFormats().containGtype(type));
  const onDrop = (value: GObject.Value, x: number, y: number): boolean => {
    const content = asKind(kind, droppedContent(value));
    if (content !== undefined) emit(content, x, y);
    return content !== undefined;
  };
  return combine(
    subscribe(target, "accept", accepts),
    subscribe(target, "drop", onDrop),
    attachController(widget, target),
  );
}

/** Lets the user drag what `give` returns out of a widget, unless that is `null`. Returns a function that ends it. */
export function attachDragSource(widget: Gtk.Widget, give: () => unknown): () => void {
  // In the capture phase, or a button would take the press for itself.
  const source = new Gtk.DragSource({ actions: Gdk.DragAction.COPY, propagationPhase: Gtk.PropagationPhase.CAPTURE });
  const prepare = (x: number, y: number): Gdk.ContentProvider | null => {
    const content = give();
    if (content === null || content === undefined) return null;
    const providers = dragValues(content).map((value) => Gdk.ContentProvider.newForValue(value));
    dragged = content;
    source.setIcon(new Gtk.WidgetPaintable({ widget }).getCurrentImage(), Math.round(x), Math.round(y));
    return Gdk.ContentProvider.newUnion(providers);
  };
  return combine(
    subscribe(source, "prepare", prepare),
    subscribe(source, "drag-end", () => (dragged = undefined)),
    attachController(widget, source),
  );
}
