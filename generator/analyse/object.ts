import { additionTo } from "../../gir/additions.js";
import type { TypeName } from "../../src/runtime/spec.js";
import { MAX_CHAIN } from "../limits.js";
import type { ObjectType } from "../parse/model.js";
import { isReadable, isWritable } from "./access.js";
import { withAsyncPairs } from "./async.js";
import { Names, planCallables, plansOf, type BoundCallable } from "./callables.js";
import { mergeMembers, type Base } from "./clashes.js";
import { flag, type Context, type TypeEntry } from "./context.js";
import { memberName } from "./names.js";
import { planProperties, planSignals, planVirtuals, withOwnResult, withSetProperty } from "./object-members.js";
import type { CallablePlan, ObjectPlan, PropertyPlan } from "./plan.js";

/** A planned class or interface, with what its descendants need to know. */
interface Planned extends Base {
  readonly plan: ObjectPlan;
  /** The names of its statics, inherited ones too. */
  readonly statics: ReadonlySet<string>;
}

const planned = new WeakMap<TypeEntry, Planned>();
/** The types whose bases are being planned. A GIR can make them go round in a circle. */
const underway = new Set<TypeEntry>();

function planBase(context: Context, entry: TypeEntry | undefined): Planned[] {
  if (entry?.definition.kind !== "class" && entry?.definition.kind !== "interface") return [];
  if (entry.unbound || underway.has(entry) || underway.size > MAX_CHAIN) return [];
  return [planOnce(context, entry as TypeEntry<ObjectType>)];
}

/** The nearest ancestor that the target leaves in. */
function parentOf(context: Context, entry: TypeEntry): TypeEntry | undefined {
  const name = entry.definition.kind === "class" ? entry.definition.parent : undefined;
  const parent = name ? context.lookup(name, entry.namespace) : undefined;
  return parent?.tooNew ? parentOf(context, parent) : parent;
}

/** The parent, then the interfaces that are not implied by another base. */
function planBases(context: Context, entry: TypeEntry<ObjectType>): Planned[] {
  const { kind, bases } = entry.definition;
  underway.add(entry);
  const listed = [...new Set(bases)].flatMap((name) => planBase(context, context.lookup(name)));
  const required = listed.find((base) => base.plan.kind === "class");
  const parents =
    kind === "class"
      ? planBase(context, parentOf(context, entry))
      : required
        ? [required]
        : planBase(context, context.lookup("GObject.Object"));
  underway.delete(entry);
  const interfaces = listed.filter((base) => base.plan.kind === "interface" && base.plan.isObject);
  // An interface takes its instance for a GObject.
  if (!parents[0]?.plan.isObject) return parents;
  const isImplied = (base: Planned): boolean =>
    [...parents, ...interfaces].some((other) => other !== base && other.plan.ancestry.includes(base.name));
  return [...parents, ...interfaces.filter((base) => !isImplied(base))];
}

function planFunctions(context: Context, entry: TypeEntry<ObjectType>, ancestry: TypeName[]): BoundCallable[] {
  const { name: owner, definition } = entry;
  const addition = additionTo(owner, context.namespace.version);
  const scope = { owner, addition, methodNames: new Names(), staticNames: new Names() };
  const own = planCallables(context, definition.callables, scope).map((one) => withOwnResult(one, owner, ancestry));
  const struct = context.lookup(definition.typeStruct ?? "");
  const onClass =
    definition.kind === "class" && struct?.definition.kind === "record"
      ? planCallables(context, struct.definition.callables, { ...scope, owner: struct.name, onClass: true })
      : [];
  return withAsyncPairs(context, owner, [...own, ...onClass]);
}

/** The static that `new` stands for in a class that is no GObject, as in GJS: `new`, or else its only constructor. */
function constructorOf(owner: TypeName, statics: readonly CallablePlan[]): string | undefined {
  const makers = statics.filter(
    ({ name, returns, params }) =>
      name.startsWith("new") && returns?.type === owner && !params.some((p) => p.direction),
  );
  return (makers.length === 1 ? makers[0] : makers.find(({ name }) => name === "new"))?.name;
}

/** A method keeps its name; the property of that name is then for `getProperty` and `setProperty` alone. */
function withAccessor(property: PropertyPlan, isMethod: (name: string) => boolean): PropertyPlan {
  const isUsable = isReadable(property) || isWritable(property);
  return isUsable && !isMethod(property.camelName) ? { ...property, accessor: property.camelName } : property;
}

function planAnew(context: Context, entry: TypeEntry<ObjectType>): Planned {
  const { name, definition } = entry;
  const patch = context.corrections.of(name);
  const addition = additionTo(name, context.namespace.version);
  const bases = planBases(context, entry);
  const parent = bases[0];
  const ancestry = [...new Set([name, ...bases.flatMap((base) => base.plan.ancestry)])];
  const isObject = ancestry.includes("GObject.Object");

  const functions = planFunctions(context, entry, ancestry);
  const methods = functions.filter((callable) => callable.isMethod);
  const ownNames = new Set([...methods.map(({ plan }) => plan.name), ...Object.keys(addition?.members ?? {})]);
  const isMethod = (member: string): boolean =>
    ownNames.has(member) || bases.some((base) => (base.tables.instance.get(member)?.kind ?? "property") !== "property");
  const properties = planProperties(context, entry, isObject, methods).map((one) => withAccessor(one, isMethod));
  const members = {
    methods: methods.map((method) => withSetProperty(method, properties).plan),
    virtuals: planVirtuals(context, entry, isObject),
    properties,
    signals: planSignals(context, entry, isObject),
  };
  for (const field of definition.fields) {
    context.report(`${name}.${field.name}`, "it is a field of the instance struct, which only C code may touch");
  }

  const { tables, clashes } = mergeMembers(members, addition, bases, definition.kind === "class");
  const statics = plansOf(functions, false);
  const inheritedStatics = definition.kind === "class" && parent ? parent.statics : new Set<string>();
  const requires = (patch.requires ?? parent?.plan.requires)
    // A version of the library, or the target, may lack one of several.
    ?.map((names) => [names].flat().filter((one) => tables.ConstructorProps.has(memberName(one))))
    .flatMap<string | string[]>((names) => (names.length > 1 ? [names] : names));
  const { refFunc: ref, unrefFunc: unref } = definition;
  const isOpen = definition.kind === "interface" || definition.abstract || !parent;
  const plan: ObjectPlan = {
    kind: definition.kind,
    name: definition.name,
    cType: definition.cType,
    gtype: definition.typeName ?? definition.cType ?? `${entry.namespace}${definition.name}`,
    ...context.documented(name, definition),
    parent: parent?.name,
    interfaces: bases.slice(1).map((base) => base.name),
    ancestry,
    isObject,
    abstract: flag(definition.abstract),
    takesProperties: tables.ConstructorProps.size > 0,
    fundamental: !parent && !isObject && ref && unref ? { ref, unref } : undefined,
    construct:
      isObject || definition.abstract || ancestry.includes("GObject.ParamSpec")
        ? undefined
        : constructorOf(name, statics),
    notConstructible: patch.notConstructible,
    requires: definition.kind === "class" && requires?.length ? requires : undefined,
    item: patch.item,
    defaultItem: patch.defaultItem,
    generic: patch.generic,
    passesOn: patch.passesOn,
    openTypes: isOpen ? [name] : [...new Set(bases.flatMap((base) => base.plan.openTypes))],
    genericBases: bases.filter((base) => base.plan.item === true).map((base) => base.name),
    statics,
    ...members,
    clashes,
    replacedStatics: statics.map((one) => one.name).filter((one) => inheritedStatics.has(one)),
  };
  return { name, plan, tables, statics: new Set([...inheritedStatics, ...statics.map((one) => one.name)]) };
}

function planOnce(context: Context, entry: TypeEntry<ObjectType>): Planned {
  const result = planned.get(entry) ?? planAnew(context, entry);
  planned.set(entry, result);
  return result;
}

/** Plans a class or interface, and before it those of its bases that are not planned yet. */
export function planObject(context: Context, entry: TypeEntry<ObjectType>): ObjectPlan {
  return planOnce(context, entry).plan;
}
