import GObject from "girder-gtk/gi/GObject";
import type { DataWrapper, ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isDeinited } from "../../reactive/internal.js";
import type { NicksOf, Phantoms, ReadableOf, WritableOf } from "../../runtime/gi-types.js";
import { propertyInfo } from "../../runtime/internal.js";
import { requireType, suggestion } from "./checks.js";
import { gobjectAccessor, propertiesOf } from "./gobject-accessor.js";
import { Link } from "./link.js";

/** The nicks of a property that holds an enum. */
export type NickOf<O extends Phantoms, Name> = Name extends keyof NicksOf<O> ? NicksOf<O>[Name] : never;

/** The wrapper of a GObject's property: it can be set if the property can. */
export type PropertyWrapper<O extends Phantoms, Name extends keyof ReadableOf<O>> = Name extends keyof WritableOf<O>
  ? DataWrapper<ReadableOf<O>[Name] | NickOf<O, Name>>
  : ReadonlyDataWrapper<ReadableOf<O>[Name]>;

const linksByObject = new WeakMap<object, Map<string, Exposed>>();

/** A link, and the wrapper that users get for it. */
export interface Exposed {
  readonly link: Link;
  readonly wrapper: ReadonlyDataWrapper<unknown>;
}

/** Users get a derived wrapper for a property that they cannot set. */
export function expose(link: Link, writable: boolean): Exposed {
  return { link, wrapper: writable ? link.wrapper : link.wrapper.map(identity) };
}

export function closeExposed({ link, wrapper }: Exposed): void {
  wrapper.deinit();
  link.wrapper.deinit();
}

function identity(value: unknown): unknown {
  return value;
}

/** A wrapper that stays equal to a property of any GObject. The same object and name give the same wrapper. */
export function property<O extends GObject.Object, Name extends keyof ReadableOf<O> & string>(
  object: O,
  name: Name,
): PropertyWrapper<O, Name>;
export function property(object: GObject.Object, name: string): ReadonlyDataWrapper<unknown> {
  if (!(object instanceof GObject.Object)) {
    throw new TypeError(`property: the first argument must be a GObject, got ${describeValue(object)}`);
  }
  requireType("property: the name", name, "string");
  const info = propertyInfo(object, name);
  if (!info) {
    const names = propertiesOf(object.constructor).map((known) => known.name);
    throw new TypeError(`${object.constructor.name} has no property ${describeValue(name)}.${suggestion(name, names)}`);
  }
  if (!info.readable) throw new TypeError(`${info.label} is write-only, so no wrapper can follow it`);
  let links = linksByObject.get(object);
  if (!links) linksByObject.set(object, (links = new Map<string, Exposed>()));
  let exposed = links.get(info.name);
  if (!exposed || isDeinited(exposed.wrapper)) {
    if (exposed) closeExposed(exposed);
    const writable = info.writable && !info.constructOnly;
    exposed = expose(new Link(object, gobjectAccessor(info.name, writable)), writable);
    links.set(info.name, exposed);
  }
  return exposed.wrapper;
}

/** Deinits the wrappers that `property` made for an object. */
export function releaseProperties(object: object): void {
  linksByObject.get(object)?.forEach(closeExposed);
  linksByObject.delete(object);
}
