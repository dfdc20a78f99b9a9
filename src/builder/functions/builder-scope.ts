/* Gives GtkBuilder the JavaScript functions that a file names. */
import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { addon, type AnyFunction } from "../../runtime/host/addon.js";
import { classNamed } from "../../runtime/types/classes.js";
import { createClosure } from "../../runtime/members/handlers.js";
import { cSymbol } from "../../runtime/types/namespaces.js";
import { mayBeCFunction } from "../../markup/rewrite/wiring.js";

/** `Gtk.BuilderClosureFlags.SWAPPED` */
const SWAPPED = 1;

/** The function of that name among an object's own functions or its methods. */
export function functionOf(host: object, name: string): AnyFunction | undefined {
  const found: unknown = Reflect.get(host, name);
  const isOwnWork = name !== "constructor" && found !== Reflect.get(Object.prototype, name);
  return typeof found === "function" && isOwnWork ? (found as AnyFunction) : undefined;
}

/** What C calls a closure's user data. It is held weakly, as in C, so that a child does not keep its parent alive. */
export interface CallData {
  readonly object: WeakRef<object>;
  readonly swapped: boolean;
}

/**
 * Calls a function of the app with its arguments in the order that C has. `args` starts with the emitter.
 * Nothing is called once the host or the data has gone.
 */
export function callFunction(host: object | undefined, name: string, args: unknown[], data?: CallData): unknown {
  const object = data?.object.deref();
  if (!host || (data && !object)) return undefined;
  const ordered = !data ? args : data.swapped ? [object, ...args.slice(1), args[0]] : [...args, object];
  return functionOf(host, name)?.apply(host, ordered);
}

/** Gives the object that has the functions, unless it has been collected. A `WeakRef` is one. */
export interface HostReference {
  deref(): object | undefined;
}

/** Says who has a function, or nothing if GTK is to look for it among the C functions. */
export type HostFinder = (name: string, builder: Gtk.Builder) => HostReference | undefined;

type ScopeClass = new (findHost: HostFinder) => Gtk.BuilderScope;
let scopeClass: ScopeClass | undefined;

/** A list item factory keeps the scope, to build each item's widgets later. */
export function createScope(findHost: HostFinder): Gtk.BuilderScope {
  return new (scopeClass ??= defineScope())(findHost);
}

function defineScope(): ScopeClass {
  return class GirderBuilderScope extends (classNamed("GtkBuilderCScope") as typeof Gtk.BuilderCScope) {
    readonly #findHost: HostFinder;

    constructor(findHost: HostFinder) {
      super();
      this.#findHost = findHost;
    }

    override virtual_createClosure(
      builder: Gtk.Builder,
      name: string,
      flags: Gtk.BuilderClosureFlags,
      object: GObject.Object | null,
    ): ReturnType<Gtk.BuilderScope["virtual_createClosure"]> {
      const host = this.#findHost(name, builder);
      if (!host) return super.virtual_createClosure(builder, name, flags, object!);
      const swapped = (flags & SWAPPED) !== 0;
      const data = object ?? (swapped ? builder.getCurrentObject() : null);
      return closureFor(host, name, data ? { object: new WeakRef(data), swapped } : undefined);
    }
  };
}

// A function of its own, so that the closure does not capture the builder.
function closureFor(host: HostReference, name: string, data: CallData | undefined): GObject.Closure {
  return createClosure((...args: unknown[]) => callFunction(host.deref(), name, args, data)) as GObject.Closure;
}

/** Whether GtkBuilder would find the name as a function of GLib, GTK or libadwaita, such as `gtk_window_destroy`. */
export function isCFunction(name: string): boolean {
  return mayBeCFunction(name) && addon.hasSymbol(cSymbol(undefined, name));
}
