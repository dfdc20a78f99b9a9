/* `Gtk.Builder` on its own: it finds JavaScript handlers, and throws where GTK would end the process. */
import type Gtk from "girder-gtk/gi/Gtk";
import type { AnyFunction } from "../runtime/host/addon.js";
import { createScope, functionOf, type HostFinder, isCFunction } from "./functions/builder-scope.js";
import { describe } from "../runtime/errors/describe.js";
import type { BoundClass, Extension } from "../runtime/types/extension.js";
import { defineMethod } from "../runtime/members/define.js";
import { findNamespace } from "../runtime/types/namespaces.js";
import { startLibrary } from "../runtime/libraries/start.js";
import { stateOf } from "../runtime/lifetime/wrappers.js";

const SOURCES = ["File", "Resource", "String"];
const BUILDING = [...SOURCES.flatMap((from) => [`addFrom${from}`, `addObjectsFrom${from}`]), "extendWithTemplate"];

/** What each builder's `connectSignals` was given, the newest first. */
const given = new WeakMap<object, object[]>();
const ownScopes = new WeakSet<object>();

function hostsOf(builder: object): object[] {
  if (!given.has(builder)) given.set(builder, []);
  return given.get(builder)!;
}

/** A handler is looked for when it is called, since `connectSignals` usually comes after the file. */
function finder(hosts: readonly object[], current: WeakRef<object> | undefined): HostFinder {
  const find = (name: string) => [...hosts, current?.deref()].find((host) => host && functionOf(host, name));
  const require = (name: string): object | undefined => {
    const host = find(name);
    if (host || (current && !current.deref())) return host;
    throw new Error(`Gtk.Builder: no handler is named "${name}". Pass it to connectSignals(), or use loadUi().`);
  };
  return (name) => (!find(name) && isCFunction(name) ? undefined : { deref: () => require(name) });
}

function prepare(builder: Gtk.Builder, template: unknown): void {
  for (const library of ["Adw", "GtkSource"]) if (findNamespace(library)) startLibrary(library);
  const scope = builder.getScope();
  if (!ownScopes.has(scope) && stateOf(scope, "Gtk.Builder.scope").type.facts.name !== "GtkBuilderCScope") return;
  const current = builder.getCurrentObject() ?? (typeof template === "object" ? template : null);
  const own = createScope(finder(hostsOf(builder), current ? new WeakRef(current) : undefined));
  ownScopes.add(own);
  builder.setScope(own);
}

function decorateBuilder(cls: BoundClass): void {
  const prototype = cls.prototype as Record<string, AnyFunction>;
  for (const name of BUILDING) {
    const build = prototype[name]!;
    defineMethod(prototype, name, function (this: Gtk.Builder, ...args: unknown[]): unknown {
      if (this instanceof cls) prepare(this, name === "extendWithTemplate" ? args[0] : undefined);
      return build.apply(this, args);
    });
  }
  for (const from of SOURCES) {
    defineMethod(cls, `newFrom${from}`, (...args: unknown[]): object => {
      const builder = new cls();
      prototype[`addFrom${from}`]!.apply(builder, args);
      return builder;
    });
  }
  defineMethod(prototype, "connectSignals", function (this: object, handlers: unknown): void {
    if (typeof handlers !== "object" || handlers === null) {
      throw new TypeError(`Gtk.Builder.connectSignals takes an object of functions, got ${describe(handlers)}`);
    }
    hostsOf(this).unshift(handlers);
  });
}

export default {
  namespace: "Gtk",
  decorate: { Builder: (cls, gtk) => (gtk.MAJOR_VERSION === 4 ? decorateBuilder(cls) : undefined) },
} satisfies Extension;
