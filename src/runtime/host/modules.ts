/* Loading libraries. node-gtk's module for one is slow to build, and an app touches few of GTK's dozen. */
import { gi, type NodeGtkModule } from "./node-gtk.js";

const GI = gi._GIRepository;

let loading = 0;

function loadError(name: string, version: string | undefined, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(
    `The library ${version ? `${name}-${version}` : name} could not be loaded: ${reason}\n` +
      'Run "npx girder doctor" to see what to install.',
    { cause },
  );
}

/** Loads a library and those it depends on, and registers its GTypes. */
export function loadTypelib(name: string, version?: string): NodeGtkModule {
  const wasLoaded = name in gi._cache;
  loading++;
  try {
    return gi.require(name, version);
  } catch (cause) {
    // node-gtk caches the module before it loads it, and would hand out the empty one next time.
    if (!wasLoaded) delete gi._cache[name];
    throw loadError(name, version, cause);
  } finally {
    loading--;
  }
}

/** Checks that a library is there, and puts a stand-in among node-gtk's modules that builds the real one on first use. */
export function deferModule(name: string, version: string, onBuilt: (module: NodeGtkModule) => void): NodeGtkModule {
  const repository = GI.Repository_get_default();
  let module = gi._cache[name];
  if (module) {
    const loaded = GI.Repository_get_version.call(repository, name);
    if (loaded !== version) throw new Error(`${name}-${version} cannot be loaded beside ${name}-${loaded}`);
    onBuilt(module);
    return module;
  }
  try {
    GI.Repository_require.call(repository, name, version, 0);
  } catch (cause) {
    throw loadError(name, version, cause);
  }
  const real = (): NodeGtkModule => {
    if (module) return module;
    delete gi._cache[name];
    onBuilt((module = loadTypelib(name, version)));
    return module;
  };
  const standIn = new Proxy<NodeGtkModule>(Object.create(null), {
    get: (_, key) => Reflect.get(real(), key),
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
  });
  // A library that is being loaded asks for each of its dependencies, and uses few. Anyone else gets the real module.
  Object.defineProperty(gi._cache, name, {
    configurable: true,
    enumerable: true,
    get: () => (loading ? standIn : real()),
  });
  return standIn;
}
