import "./hooks.js";
import { deferModule } from "./host/modules.js";
import { constantOf } from "./host/typelibs.js";
import { bindSymbol } from "./members/symbols.js";
import type { NamespaceSpec } from "./spec.js";
import type { BoundClass, Extension, Namespace } from "./types/extension.js";
import { addNamespace, findEntry, findNamespace, type LoadedNamespace } from "./types/namespaces.js";
import { unionOfTables } from "./types/table-union.js";
import { readPackageBindings } from "./types/package-bindings.js";
import { type NamespaceTables, readTables } from "./types/tables.js";

const VERSION_CONSTANT = /^(M[A-Z]+_VERSION|VERSION_(M[A-Z]+|S|STRING))$/;

function writtenByHand({ extensions }: LoadedNamespace, name: string): ((namespace: Namespace) => unknown) | undefined {
  return extensions.find(({ symbols }) => symbols && Object.hasOwn(symbols, name))?.symbols?.[name];
}

/** What makes the value of a name. Undefined for one that the bindings lack. */
function makerOf(namespace: LoadedNamespace, name: string): ((namespace: Namespace) => unknown) | undefined {
  const { spec } = namespace;
  const byHand = writtenByHand(namespace, name);
  if (byHand) return byHand;
  const entry = findEntry(`${spec.name}.${name}`);
  if (entry && entry.spec.kind !== "callback") return () => bindSymbol(entry);
  const constant = spec.constants.get(name);
  // These tell the version that runs, which need not be the one that the bindings were made from.
  if (constant !== undefined)
    return () => (VERSION_CONSTANT.test(name) ? (constantOf(spec.name, name) ?? constant) : constant);
  const aliased = spec.aliases.get(name);
  return aliased === undefined ? undefined : (exports) => exports[aliased];
}

function namesIn(namespace: LoadedNamespace): string[] {
  const { constants, symbols, aliases } = namespace.spec;
  const byHand = namespace.extensions.flatMap((extension) => Object.keys(extension.symbols ?? {}));
  return [...constants.names(), ...symbols.names(), ...byHand, ...aliases.names()];
}

function settle(values: Namespace, name: string, value: unknown): unknown {
  Object.defineProperty(values, name, { value, writable: true, configurable: true, enumerable: true });
  return value;
}

function bind(namespace: LoadedNamespace, values: Namespace, name: string): unknown {
  // Settled first, since what decorates a class may use it.
  let value = settle(values, name, makerOf(namespace, name)?.(namespace.exports));
  for (const { decorate } of namespace.extensions) {
    if (decorate && Object.hasOwn(decorate, name))
      value = decorate[name]?.(value as BoundClass, namespace.exports) ?? value;
  }
  return settle(values, name, value);
}

/**
 * A namespace has thousands of names, and defining each would cost more than the rest of its start. So `values` holds
 * those that have been touched, its prototype binds the others, and a proxy around both lists them all on request.
 */
function lazyExports(current: () => LoadedNamespace, fallback: object): Namespace {
  const isDeclared = (key: PropertyKey): key is string =>
    typeof key === "string" && makerOf(current(), key) !== undefined;
  const values: Namespace = Object.create(
    new Proxy(Object.create(null) as object, {
      // What the host has and the bindings leave out stays within reach of programs written for it.
      get: (_, key) =>
        isDeclared(key)
          ? bind(current(), values, key)
          : typeof key === "string"
            ? Reflect.get(fallback, key)
            : undefined,
      has: (_, key) => isDeclared(key) || Reflect.has(fallback, key),
    }),
  );
  const list = (key: PropertyKey): void => {
    if (Object.hasOwn(values, key) || !isDeclared(key)) return;
    const get = (): unknown => bind(current(), values, key);
    Object.defineProperty(values, key, {
      configurable: true,
      enumerable: true,
      get,
      set: (value) => settle(values, key, value),
    });
  };
  return new Proxy(values, {
    ownKeys: () => (namesIn(current()).forEach(list), Reflect.ownKeys(values)),
    getOwnPropertyDescriptor: (_, key) => (list(key), Reflect.getOwnPropertyDescriptor(values, key)),
    set: (_, key, value) =>
      typeof key === "string" ? (settle(values, key, value), true) : Reflect.set(values, key, value),
  });
}

/** The namespaces whose file in the package's own folder has been loaded, as a module or as text. */
const fromPackage = new Set<string>();

function define(spec: NamespaceTables, extensions: readonly Extension[]): Namespace {
  const loaded = findNamespace(spec.name);
  if (loaded?.spec.version === spec.version) {
    // The layers above the bindings count on the corrections of the newest format.
    const [first, second] = spec.format > loaded.spec.format ? [spec, loaded.spec] : [loaded.spec, spec];
    loaded.spec = unionOfTables(first, second);
    addNamespace(loaded);
    return loaded.exports;
  }
  const own = extensions.filter((extension) => extension.namespace === spec.name);
  const module = deferModule(spec.name, spec.version, (built) => own.forEach(({ prepare }) => prepare?.(built)));
  const namespace: LoadedNamespace = { spec, exports: lazyExports(() => namespace, module), extensions: own };
  addNamespace(namespace);
  return namespace.exports;
}

/** Turns a generated spec into its namespace. Each symbol is bound when it is first touched. */
export function defineNamespace(stored: NamespaceSpec, extensions: readonly Extension[]): Namespace {
  const spec = readTables(stored);
  if (!spec) {
    throw new Error(
      `The bindings for ${stored.name} are from a newer Girder. Update it, or run "npx girder generate".`,
    );
  }
  if (stored.format === 1 || !stored.includes) return define(spec, extensions);
  for (const name of [...stored.includes, spec.name]) {
    if (!fromPackage.has(name)) define(name === spec.name ? spec : readPackageBindings(name), extensions);
    fromPackage.add(name);
  }
  return findNamespace(spec.name)!.exports;
}
