import type Gtk from "girder-gtk/gi/Gtk";
import { createScope, functionOf } from "./builder-scope.js";
import { THIS_FUNCTION } from "../../markup/rewrite/self-references.js";

const OWN_FUNCTIONS = { [THIS_FUNCTION]: (self: unknown): unknown => self };
export const OWN_HOST = { deref: (): object => OWN_FUNCTIONS };

/** What a scope asks on behalf of GtkBuilder. */
export interface Functions {
  /** Weak, because C holds the scope for as long as the objects that the host itself holds. */
  readonly host: WeakRef<object>;
  /** Runs before GTK gets a function, with the builder that asks. */
  beforeClosure?: ((builder: Gtk.Builder) => void) | undefined;
}

/** The scope of one loaded file, or of one instance of a template. */
export function scopeFor(functions: Functions): Gtk.BuilderScope {
  return createScope((name, builder) => {
    if (name === THIS_FUNCTION) return OWN_HOST;
    const host = functions.host.deref();
    if (host && !functionOf(host, name)) return undefined;
    functions.beforeClosure?.(builder);
    return functions.host;
  });
}
