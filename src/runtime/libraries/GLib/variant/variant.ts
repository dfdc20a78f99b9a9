/* What Girder adds to GLib.Variant, and the checks of what GLib would abort on. */
import type GLibNamespace from "girder-gtk/gi/GLib";
import { bindFunction } from "../../../members/callables.js";
import { describe } from "../../../errors/describe.js";
import { defineMembers } from "../../../members/define.js";
import { withConstructor } from "./constructor.js";
import { pack } from "./pack.js";
import { type Depth, unpack } from "./unpack.js";
import { toVariantType } from "./variant-type.js";

type Variant = GLibNamespace.Variant;
type Library = typeof GLibNamespace;

export function decorateVariant(GLib: Library): unknown {
  const cls = withConstructor(GLib.Variant, (signature, value) => pack(GLib, signature, value));
  const { newFromBytes } = cls;
  const { nChildren, getChildValue } = cls.prototype;
  let parse: ReturnType<typeof bindFunction> | undefined;

  function receiver(value: unknown, method: string): Variant {
    if (value instanceof cls) return value;
    throw new TypeError(`GLib.Variant.${method}: this must be a GLib.Variant, got ${describe(value)}`);
  }

  function countChildren(value: unknown, method: string): bigint {
    const variant = receiver(value, method);
    if (variant.isContainer()) return nChildren.call(variant);
    throw new TypeError(`GLib.Variant.${method}: the type "${variant.getTypeString()}" is not a container`);
  }

  const unpacker = (method: string, depth: Depth) =>
    function (this: unknown, signature?: unknown): unknown {
      const variant = receiver(this, method);
      const actual = variant.getTypeString();
      if (signature === undefined || signature === actual) return unpack(variant, depth);
      throw new TypeError(`GLib.Variant.${method}: expected the type ${describe(signature)}, got "${actual}"`);
    };

  defineMembers<Variant>(cls.prototype, {
    unpack: unpacker("unpack", "shallow"),
    deepUnpack: unpacker("deepUnpack", "deep"),
    deep_unpack: unpacker("deep_unpack", "deep"),
    recursiveUnpack: unpacker("recursiveUnpack", "recursive"),
    nChildren(): bigint {
      return countChildren(this, "nChildren");
    },
    getChildValue(index: number | bigint): Variant {
      const count = countChildren(this, "getChildValue");
      if (index >= count)
        throw new RangeError(`GLib.Variant.getChildValue: index must be below ${count}, got ${index}`);
      return getChildValue.call(this, index);
    },
    dupString(): unknown {
      return receiver(this, "dupString").getString();
    },
    dupBytestring(): unknown {
      return receiver(this, "dupBytestring").getBytestring();
    },
    toString(): string {
      return this.print(true);
    },
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return this === cls.prototype ? "GLib.Variant {}" : `GLib.Variant(${this.print(true)})`;
    },
  });

  defineMembers(cls, {
    newFromBytes(type: GLibNamespace.VariantType, bytes: GLibNamespace.Bytes): Variant {
      if (type instanceof GLib.VariantType && !type.isDefinite())
        throw new TypeError(`GLib.Variant.newFromBytes: the type "${type.dupString()}" is not definite`);
      // GLib reads past the end of trusted data that is malformed.
      return newFromBytes(type, bytes, false);
    },
    parse(type: unknown, text: unknown): unknown {
      parse ??= bindFunction("GLib", "GLib.Variant.parse", {
        c: "g_variant_parse",
        params: [
          { name: "type", type: "GLib.VariantType", nullable: true },
          { name: "text", type: "utf8" },
          { name: "limit", type: "pointer", role: "skip" },
          { name: "end", type: "pointer", role: "skip" },
        ],
        returns: { type: "GLib.Variant", transfer: "full" },
        throws: true,
      });
      return parse(toVariantType(GLib, type), text);
    },
  });
  return cls;
}
