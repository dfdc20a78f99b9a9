import type GObject from "girder-gtk/gi/GObject";
import { subscribe } from "./signals.js";

/**
 * Like `subscribe`, for a part of a widget, such as a controller. The widget keeps that part alive, so a handler that
 * refers to the widget would keep both for ever. This one is kept alive only by the function that is returned.
 */
export function subscribeWeakly(part: GObject.Object, signal: string, handler: Handler): () => void {
  const kept = { handler, stop: subscribe(part, signal, forwarder(new WeakRef(handler))) };
  return () => kept.stop();
}

type Handler = (...args: never[]) => unknown;

function forwarder(handler: WeakRef<Handler>): Handler {
  return (...args) => handler.deref()?.(...args);
}
