/* `bindPropertyFull` and `bindFull` with functions on plain values. Those of C take GValues to read and to fill. */
import { addon, type AnyFunction } from "../../host/addon.js";
import { bindFunction } from "../../members/callables.js";
import { refusal } from "../../checks/check.js";
import { describe } from "../../errors/describe.js";
import { type Property, requireProperty } from "../../members/properties.js";
import type { CallableSpec, ParamSpec, TypeName } from "../../spec.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { bindingTo } from "./rules.js";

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

/** Both C functions take the same. */
function specOf(c: string, instance: TypeName): CallableSpec {
  return {
    c,
    params: [
      { name: "this", type: instance },
      { name: "source_property", type: "utf8" },
      { name: "target", type: "GObject.Object" },
      { name: "target_property", type: "utf8" },
      { name: "flags", type: "GObject.BindingFlags" },
      transform("transform_to"),
      transform("transform_from"),
      { name: "data", type: "pointer", role: "closure" },
      { name: "destroy", type: "pointer", role: "destroy" },
    ],
  };
}

/**
 * The owner keeps `convert`, as it would a handler, so that one that refers to the owner is no leak.
 * @param written The label of the property that gets its results.
 */
function adapted(label: string, convert: unknown, owner: object, written: string): AnyFunction | null {
  if (convert === null || convert === undefined) return null;
  if (typeof convert !== "function")
    throw new TypeError(`${label}: a transform is a function or null, got ${describe(convert)}`);
  stateOf(owner, label).keepCallback(convert as AnyFunction);
  return callingWeakly(label, new WeakRef(convert as AnyFunction), written);
}

function callingWeakly(label: string, convert: WeakRef<AnyFunction>, written: string): AnyFunction {
  return (binding, from, to) => {
    const result = convert.deref()?.(binding, addon.readValue(from, written)) ?? [false];
    if (!Array.isArray(result))
      throw new TypeError(`${label}: a transform returns [ok, value], got ${describe(result)}`);
    if (result[0]) addon.writeValue(to, written, result[1]);
    return Boolean(result[0]);
  };
}

type Named = Pick<Property, "name" | "label"> & Partial<Pick<Property, "check">>;

/** The arguments for C. */
function argumentsOf(
  label: string,
  self: object,
  source: Named,
  [target, to, flags, forth, back]: unknown[],
): unknown[] {
  const targetType = stateOf(target, `${label}: the target`).type;
  const sink = requireProperty(targetType, to);
  const fault = bindingTo(target as object, sink.name);
  if (fault) throw refusal(label, fault);
  source.check?.guard();
  const owner = targetType.isA("GtkWidget") ? (target as object) : self;
  const transforms = [adapted(label, forth, owner, sink.label), adapted(label, back, owner, source.label)];
  return [self, source.name, target, sink.name, flags, ...transforms];
}

let bindObject: AnyFunction | undefined;
let bindGroup: AnyFunction | undefined;

export function bindPropertyFull(this: object, from: unknown, ...rest: unknown[]): unknown {
  const label = "GObject.Object.bindPropertyFull";
  bindObject ??= bindFunction("GObject", label, {
    ...specOf("g_object_bind_property_full", "GObject.Object"),
    returns: { type: "GObject.Binding" },
  });
  return bindObject(...argumentsOf(label, this, requireProperty(stateOf(this, label).type, from), rest));
}

export function bindFull(this: { readonly source: object | null }, from: string, ...rest: unknown[]): void {
  const label = "GObject.BindingGroup.bindFull";
  bindGroup ??= bindFunction("GObject", label, specOf("g_binding_group_bind_full", "GObject.BindingGroup"));
  // A group may get its source later.
  const source = this.source
    ? requireProperty(stateOf(this.source, label).type, from)
    : { name: from, label: `${label}: the source's ${describe(from)}` };
  bindGroup(...argumentsOf(label, this, source, rest));
}
