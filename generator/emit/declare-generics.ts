/* Type parameters: for a list's items, for what corrections declare, and for checking the names of properties. */
import type { TypeName } from "../../src/runtime/spec.js";
import { camelCase } from "../analyse/names.js";
import type { CallablePlan, ObjectPlan, ParamPlan, SignaturePlan } from "../analyse/plan.js";
import type { Scope } from "./scope.js";

const itemParameter = (defaultItem = "GObject.Object"): string => `Item extends GObject.Object = ${defaultItem}`;

export function typeParameters({ types }: Scope, generic: readonly string[]): string {
  return generic.length ? `<${types.written(generic.join(", "))}>` : "";
}

/** The type parameters of a class or an interface. */
export function genericOf({ generic, item, defaultItem }: ObjectPlan): readonly string[] {
  return generic ?? (item === true ? [itemParameter(defaultItem)] : []);
}

/** `<Item>` or the like: a type's own parameters, as arguments. */
export function ownArguments(plan: ObjectPlan): string {
  const names = genericOf(plan).map((parameter) => parameter.split(" ")[0]);
  return names.length ? `<${names.join(", ")}>` : "";
}

/** `<Item>` or the like, for a generic base of `plan`. */
export function typeArgumentFor({ types }: Scope, plan: ObjectPlan, base: TypeName): string {
  return plan.item && plan.genericBases.includes(base) ? `<${plan.passesOn ?? types.item(plan.item)}>` : "";
}

export function mentionsItem({ params, returns }: SignaturePlan): boolean {
  const inCallback = ({ type }: ParamPlan): boolean =>
    typeof type === "object" && "callback" in type && mentionsItem(type.callback as SignaturePlan);
  return returns?.item === true || params.some((param) => param.item === true || inCallback(param));
}

/** A function with the type parameters that check each property's name against its object, and its value too. */
function withPropertyNames(plan: CallablePlan): CallablePlan {
  const generic = [...(plan.generic ?? [])];
  const params = [...plan.params];
  const declare = (index: number, declared: string): unknown =>
    (params[index] = { ...(params[index] as ParamPlan), declared });
  let self: ParamPlan[] = [];
  plan.params.forEach(({ propertyOf }, index) => {
    if (!propertyOf) return;
    const owner = plan.params.findIndex(({ name }) => name === propertyOf);
    const isClass = owner === -1 ? plan.onClass : plan.params[owner]?.type === "gtype";
    const stem = camelCase(propertyOf).replace(/^./, (letter) => letter.toUpperCase());
    const [maps, name] = [`${stem}Properties`, `${stem}Name`];
    generic.push(`${maps} extends gi.PropertyMaps = gi.PropertyMaps`, `${name} extends string = string`);
    const having = `gi.Having<${maps}>`;
    if (owner === -1)
      self = [
        { name: "this", type: "pointer", declared: isClass ? `gi.ClassOf<${having}>` : having, isReceiver: true },
      ];
    else declare(owner, isClass ? `gi.ClassOf<${having}> | bigint` : `GObject.Object & ${having}`);
    declare(index, `gi.${isClass ? "ClassPropertyName" : "PropertyName"}<${maps}, ${name}>`);
    const next = plan.params[index + 1];
    if (next?.plain && next.type === "GObject.Value") {
      declare(index + 1, `gi.PropertyValue<${maps}, ${name}> | GObject.Value${next.nullable ? " | null" : ""}`);
    }
  });
  return { ...plan, generic, params: [...self, ...params] };
}

/**
 * A function with all its type parameters in `generic`.
 * @param hasItem `Item` is already declared, by a generic class.
 */
export function withGenerics(plan: CallablePlan, hasItem = false): CallablePlan {
  const needsItem = !plan.generic && !hasItem && mentionsItem(plan);
  const generic = needsItem ? { ...plan, generic: [itemParameter()] } : plan;
  return plan.params.some((param) => param.propertyOf) ? withPropertyNames(generic) : generic;
}
