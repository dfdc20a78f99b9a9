/* `GObject.Value` on plain values. */
import type GObject from "girder-gtk/gi/GObject";
import { describe } from "../../errors/describe.js";
import { addon } from "../../host/addon.js";
import { defineMembers, defineMethod } from "../../members/define.js";
import type { BoundClass } from "../../types/extension.js";
import { typeInfo } from "../../types/gtypes.js";
import { packValuesWith } from "../../types/signatures.js";
import { gtypeOfPlain, toValue, typeOfInstance, writePlain } from "./plain-values.js";
import { isOfType, namedType, namedTypeLabel, typeLabel } from "./value-types.js";

const UNPACK = "GObject.Value.unpack";

/** A plain number goes in as an `int` or a `double` by its value alone, so an integer comes out as any that holds it. */
function widened(integer: number, type: unknown): number | bigint | undefined {
  if (type === "int64") return BigInt(integer);
  const fits = type === "double" || (type === "uint" && integer >= 0) || (type === "int" && integer < 2 ** 31);
  return fits ? integer : undefined;
}

function unpack(this: GObject.Value, ...[type = "any"]: unknown[]): unknown {
  const content = addon.readValue(this, `${UNPACK}: this`);
  if (type === "any") return content;
  const wanted = namedTypeLabel(type, UNPACK);
  const gtype = addon.typeOfValue(this, UNPACK);
  if (!gtype) throw new TypeError(`${UNPACK}: expected ${wanted}, and the value is empty`);
  if (content === null) throw new TypeError(`${UNPACK}: expected ${wanted}, and the value holds null`);
  const declared = typeInfo(gtype);
  const actual =
    (declared.isA("GirderAny") || !declared.isA("GBoxed") ? typeOfInstance(content) : undefined) ?? declared;
  if (isOfType(actual, type, UNPACK)) return content;
  const number = actual.isA("gint") || actual.isA("guint") ? widened(content as number, type) : undefined;
  if (number !== undefined) return number;
  throw new TypeError(`${UNPACK}: expected ${wanted}, and the value holds ${typeLabel(actual)}: ${describe(content)}`);
}

function setBoxed(this: GObject.Value, boxed: unknown): void {
  const label = 'GObject.Value.setBoxed: argument "boxed"';
  const own = addon.typeOfValue(this, "GObject.Value.setBoxed: this");
  const type = typeInfo(own || gtypeOfPlain(boxed, label));
  if (!type.isA("GBoxed")) throw new TypeError(`GObject.Value.setBoxed: ${typeLabel(type)} is not a boxed type`);
  if (!own) this.init(type.gtype);
  writePlain(this, boxed, label);
}

export function decorateValue(cls: BoundClass): void {
  packValuesWith(toValue);
  defineMethod(cls, "of", (content: unknown, type?: unknown): GObject.Value => {
    const gtype = type === undefined ? undefined : namedType(type, "GObject.Value.of").gtype;
    return toValue(content, 'GObject.Value.of: argument "content"', gtype);
  });
  defineMembers<GObject.Value>(cls.prototype, {
    unpack,
    setBoxed,
    getBoxed(): unknown {
      return addon.readValue(this, "GObject.Value.getBoxed: this");
    },
  });
}
