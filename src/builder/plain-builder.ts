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
import { THIS_FUNCTION } from "../markup/rewrite/self-references.js";
import { errorInFile } from "../markup/ui-error.js";
import { OWN_HOST } from "./functions/file-scope.js";
import { boundClass } from "./gtk.js";
import { fileFrom, guard, type Origin, partOf, watchPlainBuild } from "./plain-guard.js";
import { liveTypes } from "./types/live-types.js";

const ORIGINS: readonly Origin[] = ["File", "Resource", "String"];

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
  return (name) => {
    if (name === THIS_FUNCTION) return OWN_HOST;
    return !find(name) && isCFunction(name) ? undefined : { deref: () => require(name) };
  };
}

/** Gives the builder a scope that finds handlers. Returns false if the app has given it one of its own. */
function prepare(builder: Gtk.Builder, template: unknown): boolean {
  for (const library of ["Adw", "GtkSource"]) if (findNamespace(library)) startLibrary(library);
  const scope = builder.getScope();
  if (!ownScopes.has(scope) && stateOf(scope, "Gtk.Builder.scope").type.facts.name !== "GtkBuilderCScope") return false;
  const current = builder.getCurrentObject() ?? (typeof template === "object" ? template : null);
  const own = createScope(finder(hostsOf(builder), current ? new WeakRef(current) : undefined));
  ownScopes.add(own);
  builder.setScope(own);
  return true;
}

function decorateBuilder(cls: BoundClass): void {
  const prototype = cls.prototype as Record<string, AnyFunction>;
  const original = (name: string): AnyFunction => prototype[name]!;
  const [addText, addObjectsOfText] = [original("addFromString"), original("addObjectsFromString")];
  const extend = original("extendWithTemplate");

  /** @param textAt The index of the argument that gives the file. */
  const guardMethod = (name: string, origin: Origin, textAt: number, fromText: AnyFunction): void => {
    const build = original(name);
    defineMethod(prototype, name, function (this: Gtk.Builder, ...args: unknown[]): unknown {
      if (!(this instanceof cls)) return build.apply(this, args);
      const hasOwnScope = prepare(this, build === extend ? args[0] : undefined);
      const [given, length] = args.slice(textAt);
      const isCut = origin === "String" && typeof given === "string" && typeof length === "number" && length >= 0;
      const text = isCut ? Buffer.from(given).toString("utf8", 0, length) : given;
      const whole = typeof text === "string" ? fileFrom(origin, text) : undefined;
      if (!whole) return build.apply(this, args);

      const ids = args.find(Array.isArray);
      const file = ids ? partOf(whole, ids) : whole;
      const xml = guard(file, hasOwnScope, this);
      if (xml === undefined) return watchPlainBuild(this, file, () => build.apply(this, args));
      return watchPlainBuild(this, file, () =>
        fromText.call(this, ...args.slice(0, textAt), xml, -1, ...(ids ? [ids] : [])),
      );
    });
  };
  guardMethod("extendWithTemplate", "String", 2, extend);
  for (const from of ORIGINS) {
    guardMethod(`addFrom${from}`, from, 0, addText);
    guardMethod(`addObjectsFrom${from}`, from, 0, addObjectsOfText);
  }
  for (const from of ORIGINS) {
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

function decorateFactory(cls: BoundClass): void {
  const { newFromBytes, newFromResource } = cls as typeof Gtk.BuilderListItemFactory;
  defineMethod(cls, "newFromBytes", (...args: Parameters<typeof newFromBytes>): object => {
    const bytes = args[1] instanceof boundClass("GBytes") ? args[1].getData() : null;
    const file = bytes && fileFrom("String", bytes);
    if (file) guard(file, false);
    return newFromBytes.apply(cls, args);
  });
  defineMethod(cls, "newFromResource", (...args: Parameters<typeof newFromResource>): object => {
    const problem = typeof args[1] === "string" && liveTypes.machine!.itemTemplateProblem(args[1]);
    if (problem) throw errorInFile(args[1], problem);
    return newFromResource.apply(cls, args);
  });
}

export default {
  namespace: "Gtk",
  decorate: {
    Builder: (cls, gtk) => (gtk.MAJOR_VERSION === 4 ? decorateBuilder(cls) : undefined),
    BuilderListItemFactory: decorateFactory,
  },
} satisfies Extension;
