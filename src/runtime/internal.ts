/* The runtime as the layers above it use it. None of this is public. */
import { typeOf } from "./members/type-of.js";
import "./hooks.js";
import { findProperty, type Property } from "./members/properties.js";

export { bindFunction } from "./members/callables.js";
export { gtypeOf } from "./members/type-of.js";
export { classNamed, classOfGType } from "./types/classes.js";
export { reportHandlerError } from "./errors/reporting.js";
export { createClosure } from "./members/handlers.js";
export { type LogLevel, type LogListener, onLog } from "./errors/log.js";
export { holdEventLoop, iterateMainContext } from "./loop/main-loop.js";
export { requireDisplay } from "./loop/startup.js";
export { startLibrary } from "./libraries/start.js";
export { gtypeNamed } from "./types/gtypes.js";
export { loadTypelib } from "./host/modules.js";
export type { Property as PropertyInfo };

/** A property of an object, a class or a GType, by its name in any spelling. */
export function propertyInfo(objectOrClass: unknown, name: string): Property | undefined {
  return findProperty(typeOf(objectOrClass), name);
}
