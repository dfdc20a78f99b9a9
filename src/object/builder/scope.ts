import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { createClosure } from "../../runtime/internal.js";
import { callFunction, functionOf, type CallData } from "./functions.js";
import { boundClass } from "./gtk.js";
import { THIS_FUNCTION } from "./self-references.js";

/** `Gtk.BuilderClosureFlags.SWAPPED` */
const SWAPPED = 1;

/** What a scope asks on behalf of GtkBuilder. A list item factory keeps the scope, to build each item's widgets later. */
export interface Functions {
  /** Weak, because C holds the scope for as long as the objects that the host itself holds. */
  readonly host: WeakRef<object>;
  /** Runs before GTK gets a function, with the builder that asks. */
  beforeClosure?: ((builder: Gtk.Builder) => void) | undefined;
}

type ScopeClass = new (functions: Functions) => Gtk.BuilderScope;

let scopeClass: ScopeClass | undefined;

export function createScope(functions: Functions): Gtk.BuilderScope {
  return new (scopeClass ??= defineScope())(functions);
}

function defineScope(): ScopeClass {
  return class GirderBuilderScope extends boundClass("GtkBuilderCScope") {
    readonly #functions: Functions;

    constructor(functions: Functions) {
      super();
      this.#functions = functions;
    }

    override virtual_createClosure(
      builder: Gtk.Builder,
      name: string,
      flags: Gtk.BuilderClosureFlags,
      object: GObject.Object | null,
    ): ReturnType<Gtk.BuilderScope["virtual_createClosure"]> {
      if (name === THIS_FUNCTION) return createClosure((self: unknown) => self) as GObject.Closure;
      const host = this.#functions.host.deref();
      if (host && !functionOf(host, name)) return super.virtual_createClosure(builder, name, flags, object!);
      this.#functions.beforeClosure?.(builder);
      const swapped = (flags & SWAPPED) !== 0;
      const data = object ?? (swapped ? builder.getCurrentObject() : null);
      return closureFor(this.#functions.host, name, data ? { object: new WeakRef(data), swapped } : undefined);
    }
  };
}

// A function of its own, so that the closure captures neither the host nor the builder.
function closureFor(host: WeakRef<object>, name: string, data: CallData | undefined): GObject.Closure {
  return createClosure((...args: unknown[]) => callFunction(host.deref(), name, args, data)) as GObject.Closure;
}
