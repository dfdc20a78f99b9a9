/* GLib.VariantBuilder and GLib.VariantDict. GLib aborts if either starts from the wrong type. */
import type GLibNamespace from "girder-gtk/gi/GLib";
import { defineMembers, defineMethod } from "../../../members/define.js";
import { toVariantType } from "./variant-type.js";

type Library = typeof GLibNamespace;

export function decorateVariantBuilder(GLib: Library): void {
  const make = GLib.VariantBuilder.new;
  defineMethod(GLib.VariantBuilder, "new", (type: GLibNamespace.VariantType) => {
    if (type instanceof GLib.VariantType && !type.isContainer())
      throw new TypeError(`GLib.VariantBuilder: the type "${type.dupString()}" is not a container`);
    return make(type);
  });
}

export function decorateVariantDict(GLib: Library): void {
  const make = GLib.VariantDict.new;
  defineMethod(GLib.VariantDict, "new", (from?: GLibNamespace.Variant | null) => {
    if (from instanceof GLib.Variant && from.getTypeString() !== "a{sv}")
      throw new TypeError(`GLib.VariantDict: expected a variant of the type "a{sv}", got "${from.getTypeString()}"`);
    return make(from);
  });
  defineMembers<GLibNamespace.VariantDict>(GLib.VariantDict.prototype, {
    lookup(key: string, type?: unknown): unknown {
      return this.lookupValue(key, toVariantType(GLib, type))?.deepUnpack() ?? null;
    },
  });
}
