import GObject from "girder-gtk/gi/GObject";
import type { DataWrapper, ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue } from "../../reactive/internal.js";
import type { NicksOf, Phantoms, ReadableOf, WritableOf } from "../../runtime/declarations.js";
import { propertyInfo } from "../../runtime/internal.js";
import { requireType, suggestion } from "./checks.js";
import { accessorFor, propertiesOf } from "./gobject-accessor.js";
import { Link } from "./link.js";

/** The nicks of a property that holds an enum. */
export type NickOf<O extends Phantoms, Name> = Name extends keyof NicksOf<O> ? NicksOf<O>[Name] : never;

/** The wrapper of a GObject's property: it can be set if the property can. */
export type PropertyWrapper<O extends Phantoms, Name extends keyof ReadableOf<O>> = Name extends keyof WritableOf<O>
  ? DataWrapper<ReadableOf<O>[Name] | NickOf<O, Name>>
  : ReadonlyDataWrapper<ReadableOf<O>[Name]>;

const linksByObject = new WeakMap<object, Map<string, Link>>();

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
  if (!links) linksByObject.set(object, (links = new Map<string, Link>()));
  let link = links.get(info.name);
  if (!link || link.isClosed) links.set(info.name, (link = new Link(object, accessorFor(object.constructor, info))));
  return link.exposed;
}

/** Deinits the wrappers that `property` made for an object. */
export function releaseProperties(object: object): void {
  linksByObject.get(object)?.forEach((link) => link.close());
  linksByObject.delete(object);
}
