/* The runtime as the layers above it use it. None of this is public. */
import { typeOf } from "./gtype-of.js";
import "./hooks.js";
import { findProperty, type Property } from "./properties.js";

export { bindFunction } from "./callables.js";
export { classNamed, classOfGType, gtypeOf } from "./gtype-of.js";
export { reportHandlerError } from "./handler-errors.js";
export { createClosure } from "./handlers.js";
export { type LogLevel, type LogListener, onLog } from "./log.js";
export { holdEventLoop, iterateMainContext } from "./main-loop.js";
export { requireDisplay, startLibrary } from "./startup.js";
export { gtypeNamed } from "./type-info.js";
export { loadTypelib } from "./node-gtk-modules.js";
export type { Property as PropertyInfo };

/** A property of an object, a class or a GType, by its name in any spelling. */
export function propertyInfo(objectOrClass: unknown, name: string): Property | undefined {
  return findProperty(typeOf(objectOrClass), name);
}
