/*
 * node-gtk's module for a library is slow to build, and Girder needs none. Each is built when a program asks for it:
 * through `gi.require()`, or by naming a member that the bindings leave out.
 */
import { GI, type HostModule, native, requireHostModule } from "./node-gtk.js";
import { repository } from "./typelibs.js";

/** Runs just before a module is built, and returns what is to run just after. */
type BuildWatcher = () => (module: HostModule) => void;

const cache = native.GetModuleCache();
/** By the name of each library whose module has yet to be built. */
const deferred = new Map<string, BuildWatcher[]>();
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
export function loadTypelib(name: string, version?: string): HostModule {
  const wasLoaded = name in cache;
  loading++;
  try {
    return requireHostModule(name, version);
  } catch (cause) {
    // node-gtk caches the module before it loads it, and would hand out the empty one next time.
    if (!wasLoaded) delete cache[name];
    throw loadError(name, version, cause);
  } finally {
    loading--;
  }
}

/** The names of the libraries that are loaded, through Girder or through node-gtk. */
export function loadedLibraries(): string[] {
  return Object.keys(cache);
}

export function isModuleBuilt(name: string): boolean {
  return name in cache && !deferred.has(name);
}

export function builtModule(name: string): HostModule {
  const module = loadTypelib(name);
  // Any use of a stand-in builds the module.
  if (deferred.has(name)) Reflect.has(module, "");
  return cache[name] as HostModule;
}

export function watchBuild(name: string, watcher: BuildWatcher): void {
  deferred.get(name)?.push(watcher);
}

/** Checks that a library is there, and puts a stand-in among node-gtk's modules that builds the real one on first use. */
export function deferModule(name: string, version: string, onBuilt: (module: HostModule) => void): HostModule {
  let module = cache[name];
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
  const watchers: BuildWatcher[] = [() => onBuilt];
  deferred.set(name, watchers);
  const real = (): HostModule => {
    if (module) return module;
    const afterwards = watchers.map((watcher) => watcher());
    deferred.delete(name);
    delete cache[name];
    module = loadTypelib(name, version);
    for (const finish of afterwards) finish(module);
    return module;
  };
  const standIn = new Proxy<HostModule>(Object.create(null), {
    get: (_, key) => Reflect.get(real(), key),
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
  });
  // A library that is being loaded asks for each of its dependencies, and uses few. Anyone else gets the real module.
  Object.defineProperty(cache, name, { configurable: true, enumerable: true, get: () => (loading ? standIn : real()) });
  return standIn;
}
