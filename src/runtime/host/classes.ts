/*
 * node-gtk's classes, whose prototypes Girder's own classes share. Each starts bare. If node-gtk's module is built
 * later, it adds its members, and Girder's are put back over them.
 */
import { addon } from "./addon.js";
import { builtModule, isModuleBuilt, watchBuild } from "./modules.js";
import { type External, GI, type HostModule, type Info, native, type NativeClass, Ownership } from "./node-gtk.js";
import { findInfo, KIND, kindOf, memberNames, NO_GTYPE, repository } from "./typelibs.js";

/** A class or a record of a library, as the host has it. */
export interface HostClass {
  readonly prototype: object;
  /** A wrapper that borrows, copies or takes the pointer. */
  wrap(pointer: External, ownership: keyof typeof Ownership): object;
  isInstance(value: unknown): value is object;
}

/** The members of node-gtk's own making that Girder's types declare. */
const HOST_ADDITIONS: Readonly<Record<string, readonly string[]>> = {
  "Gtk.Widget": ["containsChild"],
  "Gtk.ScrolledWindow": ["scrollTo"],
};

const classes = new Map<string, HostClass | undefined>();
/** The getters that stand in for members of a module that is not built. */
const standIns = new WeakSet<object>();

/** node-gtk replaces cairo's classes, and changes much of GTK 3, as it builds their modules. */
function needsModule(namespace: string, info: Info): boolean {
  if (namespace === "cairo" || GI.Repository_get_version.call(repository, namespace) === "3.0") return true;
  // It remembers the class of a struct with no GType in the module alone.
  return GI.registered_type_info_get_g_type(info) === NO_GTYPE;
}

function keepOwnMembers(name: string, prototype: object): (module: HostModule) => void {
  const own: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(prototype);
  for (const [key, { get }] of Object.entries(own)) {
    if (!get || !standIns.has(get)) continue;
    Reflect.deleteProperty(prototype, key);
    delete own[key];
  }
  return (module) => {
    void module[name];
    // node-gtk copies an interface's members to every class, over the inherited ones.
    const inherited = Object.getPrototypeOf(prototype) as object;
    for (const key of Object.getOwnPropertyNames(prototype)) {
      if (!Object.hasOwn(own, key) && key in inherited) Reflect.deleteProperty(prototype, key);
    }
    Object.defineProperties(prototype, own);
  };
}

function findNativeClass(namespace: string, name: string): NativeClass | undefined {
  const fromModule = () => (builtModule(namespace)[name] as NativeClass | null) ?? undefined;
  const info = isModuleBuilt(namespace) ? undefined : findInfo(namespace, name);
  if (info === null) return undefined;
  if (!info || needsModule(namespace, info)) return fromModule();
  const made = kindOf(info) === KIND.object ? native.MakeObjectClass(info) : native.MakeBoxedClass(info);
  // Where node-gtk's JavaScript is loaded, making a class builds its module.
  if (isModuleBuilt(namespace)) return fromModule();
  watchBuild(namespace, () => keepOwnMembers(name, made.prototype));
  return made;
}

/** Undefined if the installed library lacks it. */
export function hostClass(namespace: string, name: string): HostClass | undefined {
  const label = `${namespace}.${name}`;
  if (classes.has(label)) return classes.get(label);
  const found = findNativeClass(namespace, name);
  const described: HostClass | undefined = found && {
    prototype: found.prototype,
    wrap: (pointer, ownership) => new found(pointer, Ownership[ownership]),
    isInstance: (value): value is object => value instanceof found,
  };
  classes.set(label, described);
  return described;
}

/** Keeps what node-gtk has and the bindings leave out within reach of programs written for it. */
export function addHostMembers(namespace: string, name: string, prototype: object): void {
  const info = findInfo(namespace, name);
  if (!info || (isModuleBuilt(namespace) && kindOf(info) !== KIND.interface)) return;
  const theirs = (): object => (builtModule(namespace)[name] as NativeClass).prototype;
  for (const key of memberNames(info).concat(HOST_ADDITIONS[`${namespace}.${name}`] ?? [])) {
    if (key in prototype) continue;
    function get(this: unknown): unknown {
      return Reflect.get(theirs(), key, this);
    }
    standIns.add(get);
    Object.defineProperty(prototype, key, {
      configurable: true,
      get,
      set(this: unknown, value: unknown): void {
        Reflect.set(theirs(), key, value, this);
      },
    });
  }
}

const lastingInstances: object[] = [];

/** node-gtk's class for a struct with no GType has no reference to its own description. Each instance has one. */
export function pinUnregisteredRecord(record: HostClass): void {
  lastingInstances.push(record.wrap(addon.carrier(), "borrow"));
}
