/* GLib aborts when a type is asked for a part that it lacks, so these members work from its signature. */
import type GLibNamespace from "girder-gtk/gi/GLib";
import { describe } from "../../../errors/describe.js";
import { defineMembers, defineMethod } from "../../../members/define.js";

type VariantType = GLibNamespace.VariantType;
type Library = typeof GLibNamespace;

/** Lets a signature stand for its type. Any other value is left for the call to check. */
export function toVariantType(GLib: Library, type: unknown): VariantType | null {
  return typeof type === "string" ? new GLib.VariantType(type) : (type as VariantType | null);
}

export function decorateVariantType(GLib: Library): void {
  const cls = GLib.VariantType;
  const make = cls.new;
  // The constructor calls it too.
  defineMethod(cls, "new", (signature: string) => {
    if (typeof signature !== "string" || cls.stringIsValid(signature)) return make(signature);
    throw new TypeError(`GLib.VariantType: ${describe(signature)} is not a valid signature`);
  });
  /** For the result of `first()` or `next()`, the members after it. In C it points into its tuple; here it is a copy. */
  const followers = new WeakMap<VariantType, readonly string[]>();

  function signatureOf(type: VariantType, method: string, shape: RegExp, wanted: string): string {
    const signature = cls.prototype.dupString.call(type);
    if (shape.test(signature)) return signature;
    throw new TypeError(`GLib.VariantType.${method}: "${signature}" is not ${wanted}`);
  }

  function membersOf(type: VariantType, method: string, shape = /^[({]/, wanted = "a tuple or an entry"): string[] {
    const members: string[] = [];
    let member = "";
    // No signature is the start of another.
    for (const code of signatureOf(type, method, shape, wanted).slice(1, -1)) {
      if (!cls.stringIsValid((member += code))) continue;
      members.push(member);
      member = "";
    }
    return members;
  }

  function firstOf([signature, ...rest]: readonly string[]): VariantType | null {
    if (signature === undefined) return null;
    const type = new cls(signature);
    followers.set(type, rest);
    return type;
  }

  defineMembers<VariantType>(cls.prototype, {
    element(): VariantType {
      return new cls(signatureOf(this, "element", /^[am]/, "an array or a maybe").slice(1));
    },
    key(): VariantType | null {
      return firstOf(membersOf(this, "key", /^\{/, "a dictionary entry"));
    },
    value(): VariantType | null {
      return firstOf(membersOf(this, "value", /^\{/, "a dictionary entry").slice(1));
    },
    first(): VariantType | null {
      return firstOf(membersOf(this, "first"));
    },
    next(): VariantType | null {
      return firstOf(followers.get(this) ?? []);
    },
    nItems(): bigint {
      return BigInt(membersOf(this, "nItems").length);
    },
    toString(): string {
      return this.dupString();
    },
  });
}
