import { isReadable, isWritable } from "../analyse/access.js";
import type { Clash, Documented, InstanceMember, ObjectPlan, PropertyPlan } from "../analyse/plan.js";
import { declareCallable, declareVirtual } from "./declare-callable.js";
import type { Scope } from "./scope.js";
import { block, key, quote } from "./text.js";

export function readType({ types }: Scope, property: PropertyPlan): string {
  return types.value({ ...property, nullable: property.readsNonNull ? undefined : property.nullable }, "out");
}

export function writeType({ types }: Scope, property: PropertyPlan): string {
  return types.value(property.takesAny ? { type: property.type, nullable: property.nullable } : property, "in");
}

/** A property or a field. It takes a getter and a setter where more can be written than is read. */
export function declareAccessor(name: string, read: string | undefined, write: string | undefined): string {
  if (write === undefined) return `readonly ${key(name)}: ${read};`;
  if (read === write) return `${key(name)}: ${read};`;
  // A write-only property reads as `unknown`, so that nothing can be done with the result.
  return `get ${key(name)}(): ${read ?? "unknown"};\nset ${key(name)}(value: ${write});`;
}

const ACCESS_NOTES = { "construct-only": "Only the constructor can set it.", "write-only": "It cannot be read." };

function propertyDoc({ docs }: Scope, plan: PropertyPlan & Documented): string {
  return docs.of(plan, ACCESS_NOTES[plan.access as keyof typeof ACCESS_NOTES]);
}

function declareMember(scope: Scope, owner: ObjectPlan, member: InstanceMember, head: string): string[] {
  switch (member.kind) {
    case "method":
      return declareCallable(scope, member.plan, { head, hasItem: owner.item === true });
    case "virtual":
      return declareVirtual(scope, member.plan, head);
    case "property": {
      const { plan } = member;
      const read = isReadable(plan) ? readType(scope, plan) : undefined;
      const write = isWritable(plan) ? writeType(scope, plan) : undefined;
      return [propertyDoc(scope, plan), declareAccessor(plan.accessor ?? "", read, write)];
    }
    case "addition":
      return [];
  }
}

/** Whether a property is declared as a getter and a setter. TypeScript lets neither form override the other. */
function hasAccessors(scope: Scope, plan: PropertyPlan): boolean {
  return isWritable(plan) && (!isReadable(plan) || readType(scope, plan) !== writeType(scope, plan));
}

/**
 * A class must be usable as each of its bases, even where it gives one of their names another meaning. So a method
 * gets an overload that fits any other and cannot be called, and anything else is intersected with what it hides.
 */
function declareClashing(scope: Scope, owner: ObjectPlan, member: InstanceMember, clash: Clash): string[] {
  // A list model's iterator comes before a widget's, as it does at run time.
  const isComputed = clash.name.startsWith("[");
  const name = isComputed ? clash.name : key(clash.name);
  const index = isComputed ? `typeof ${name.slice(1, -1)}` : quote(clash.name);
  const bases = isComputed ? clash.bases.toReversed() : clash.bases;
  const hidden = bases.map((base) => `${scope.types.named(base)}[${index}]`).join(" & ");
  if (member.kind === "addition") return [`${name}: ${hidden};`];
  if (member.kind === "property") {
    const { plan } = member;
    const read = `(${readType(scope, plan)}) & ${hidden}`;
    const setter = isWritable(plan) ? `set ${name}(value: ${writeType(scope, plan)});` : "";
    const field = `${setter ? "" : "readonly "}${name}: ${read};`;
    const isPair = hasAccessors(scope, clash.follows ?? plan);
    return [propertyDoc(scope, plan), ...(isPair ? [`get ${name}(): ${read};`, setter] : [field])];
  }
  if (clash.hidesProperty) return [`${block(`${name}:`, declareMember(scope, owner, member, ""))} & ${hidden};`];
  return [`${name}(this: never, ...args: never[]): never;`, ...declareMember(scope, owner, member, name)];
}

/** The properties, methods and virtual methods of an instance. */
export function declareMembers(scope: Scope, owner: ObjectPlan): string[] {
  const members: [string, InstanceMember][] = [];
  for (const plan of owner.properties) if (plan.accessor) members.push([plan.accessor, { kind: "property", plan }]);
  for (const plan of owner.methods) if (!plan.wrapped) members.push([plan.name, { kind: "method", plan }]);
  for (const plan of owner.virtuals) members.push([`virtual_${plan.name}`, { kind: "virtual", plan }]);
  for (const { name, inherited } of owner.clashes.instance) if (inherited) members.push([name, inherited]);
  const clashes = new Map(owner.clashes.instance.map((clash) => [clash.name, clash]));
  return members.flatMap(([name, member]) => {
    const clash = clashes.get(name);
    return clash ? declareClashing(scope, owner, member, clash) : declareMember(scope, owner, member, key(name));
  });
}
