import type { BoundClass, Extension, Namespace } from "./types/extension.js";
import "./hooks.js";
import { deferModule } from "./host/modules.js";
import { addNamespace, findEntry, findNamespace, type LoadedNamespace } from "./types/namespaces.js";
import type { NamespaceSpec } from "./spec.js";
import { bindSymbol } from "./members/symbols.js";

const FORMAT = 1;
const VERSION_CONSTANT = /^(M[A-Z]+_VERSION|VERSION_(M[A-Z]+|S|STRING))$/;
const CALLBACK_PREFIX = '{"kind":"callback"';

function settle(exports: Namespace, name: string, value: unknown): void {
  Object.defineProperty(exports, name, { value, writable: true, configurable: true, enumerable: true });
}

function bind(namespace: LoadedNamespace, name: string): unknown {
  const { exports, module, spec } = namespace;
  const byHand = namespace.extensions.find(({ symbols }) => symbols && Object.hasOwn(symbols, name))?.symbols?.[name];
  const entry = byHand ? undefined : findEntry(`${spec.name}.${name}`);
  let value = entry ? bindSymbol(entry) : byHand?.(module, exports);
  // Settled first, since what decorates a class may use it.
  settle(exports, name, value);
  for (const { decorate } of namespace.extensions) {
    if (decorate && Object.hasOwn(decorate, name)) value = decorate[name]?.(value as BoundClass, exports) ?? value;
  }
  return value;
}

function defineLazily(exports: Namespace, name: string, make: () => unknown): void {
  Object.defineProperty(exports, name, {
    configurable: true,
    enumerable: true,
    get(): unknown {
      const value = make();
      settle(exports, name, value);
      return value;
    },
    set: (value: unknown) => settle(exports, name, value),
  });
}

/** Turns a generated spec into its namespace. Each symbol is bound when it is first touched. */
export function defineNamespace(spec: NamespaceSpec, extensions: readonly Extension[]): Namespace {
  if (spec.format !== FORMAT) {
    throw new Error(`The bindings for ${spec.name} are from a newer Girder. Update it, or run "npx girder generate".`);
  }
  const loaded = findNamespace(spec.name);
  if (loaded?.spec.version === spec.version) return loaded.exports;
  const exports: Namespace = Object.create(null);
  const own = extensions.filter((extension) => extension.namespace === spec.name);
  const module = deferModule(spec.name, spec.version, (built) => own.forEach(({ prepare }) => prepare?.(built)));
  const namespace = { spec, module, exports, extensions: own };

  for (const name in spec.constants) {
    // They tell the version that runs, which need not be the one that the bindings were made from.
    if (VERSION_CONSTANT.test(name)) defineLazily(exports, name, () => module[name] ?? spec.constants[name]);
    else exports[name] = spec.constants[name];
  }
  const names = Object.keys(spec.symbols).filter((name) => !spec.symbols[name]?.startsWith(CALLBACK_PREFIX));
  for (const name of names.concat(own.flatMap(({ symbols = {} }) => Object.keys(symbols)))) {
    defineLazily(exports, name, () => bind(namespace, name));
  }
  for (const [alias, name] of Object.entries(spec.aliases ?? {})) defineLazily(exports, alias, () => exports[name]);
  addNamespace(namespace);
  // What node-gtk has and the bindings leave out stays within reach of programs written for it.
  return Object.setPrototypeOf(exports, module);
}
