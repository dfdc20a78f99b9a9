import type GObject from "girder-gtk/gi/GObject";
import { type CallData, callFunction, type HostReference } from "./builder-scope.js";
import { stateOf } from "../../runtime/lifetime/wrappers.js";
import type { Connection } from "../../markup/rewrite/wiring.js";

/** An object as its signals are named at run time. */
interface Emitter {
  connect(signal: string, handler: (...args: unknown[]) => unknown, after: boolean): number;
}

/**
 * Connects one `<signal>`.
 * @param implicitData What a swapped handler gets first if the file names no object: the template instance.
 */
export function connectSignal(
  connection: Connection,
  objectOf: (id: string) => GObject.Object,
  host: HostReference,
  implicitData?: WeakRef<object>,
): void {
  const { swapped, object } = connection;
  const reference = object !== undefined ? new WeakRef(objectOf(object)) : swapped ? implicitData : undefined;
  const emitter = objectOf(connection.emitter);
  const handler = handlerFor(emitter, connection.handler, host, reference && { object: reference, swapped });
  (emitter as Emitter).connect(connection.signal, handler, connection.after);
}

// A function of its own, so that the handler captures these four things and nothing else.
function handlerFor(emitter: object, name: string, host: HostReference, data: CallData | undefined) {
  return (...args: unknown[]): unknown => callFunction(host.deref(), name, [emitter, ...args], data);
}

/** Makes `keeper` keep `value` alive as it keeps a handler, so that both are freed with a closed window. */
export function keepAlive(keeper: GObject.Object, value: object): void {
  stateOf(keeper, "keepAlive").keepCallback(() => value);
}
