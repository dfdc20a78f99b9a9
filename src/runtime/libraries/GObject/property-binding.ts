/* `bindPropertyFull` with functions on plain values. The C function's own take GValues to read and to fill. */
import { addon, type AnyFunction } from "../../host/addon.js";
import { bindFunction } from "../../members/callables.js";
import { describe } from "../../errors/describe.js";
import { requireProperty } from "../../members/properties.js";
import type { ParamSpec } from "../../spec.js";
import { stateOf } from "../../lifetime/wrappers.js";

const LABEL = "GObject.Object.bindPropertyFull";

const transform = (name: string): ParamSpec => ({
  name,
  type: {
    callback: {
      params: [
        { name: "binding", type: "GObject.Binding" },
        { name: "from", type: "GObject.Value" },
        { name: "to", type: "GObject.Value", direction: "out", callerAllocates: true },
        { name: "data", type: "pointer", role: "closure" },
      ],
      returns: { type: "boolean" },
    },
  },
  nullable: true,
  scope: "notified",
  destroy: 8,
});

let bindInC: AnyFunction | undefined;

/** The owner keeps `convert`, as it would a handler, so that one that refers to the owner is no leak. */
function adapted(convert: unknown, owner: object, label: string): AnyFunction | null {
  if (convert === null || convert === undefined) return null;
  if (typeof convert !== "function")
    throw new TypeError(`${LABEL}: a transform is a function or null, got ${describe(convert)}`);
  stateOf(owner, LABEL).keepCallback(convert as AnyFunction);
  return callingWeakly(new WeakRef(convert as AnyFunction), label);
}

function callingWeakly(convert: WeakRef<AnyFunction>, label: string): AnyFunction {
  return (binding, from, to) => {
    const result = convert.deref()?.(binding, addon.readValue(from, label)) ?? [false];
    if (!Array.isArray(result))
      throw new TypeError(`${LABEL}: a transform returns [ok, value], got ${describe(result)}`);
    if (result[0]) addon.writeValue(to, label, result[1]);
    return Boolean(result[0]);
  };
}

export function bindPropertyFull(this: object, ...[from, target, to, flags, forth, back]: unknown[]): unknown {
  const targetType = stateOf(target, `${LABEL}: the target`).type;
  const [source, sink] = [requireProperty(stateOf(this, LABEL).type, from), requireProperty(targetType, to)];
  const owner = targetType.isA("GtkWidget") ? (target as object) : this;
  bindInC ??= bindFunction("GObject", LABEL, {
    c: "g_object_bind_property_full",
    params: [
      { name: "this", type: "GObject.Object" },
      { name: "source_property", type: "utf8" },
      { name: "target", type: "GObject.Object" },
      { name: "target_property", type: "utf8" },
      { name: "flags", type: "GObject.BindingFlags" },
      transform("transform_to"),
      transform("transform_from"),
      { name: "data", type: "pointer", role: "closure" },
      { name: "destroy", type: "pointer", role: "destroy" },
    ],
    returns: { type: "GObject.Binding" },
  });
  return bindInC(
    this,
    source.name,
    target,
    sink.name,
    flags,
    adapted(forth, owner, sink.label),
    adapted(back, owner, source.label),
  );
}
