import type { Addition } from "../../gir/addition.js";
import type { TypeName } from "../../src/runtime/spec.js";
import type { Clash, InstanceMember, ObjectPlan, PropertyPlan, SignaturePlan, TableName } from "./plan.js";
import { isConstructible, isReadable, isWritable } from "./access.js";

/*
 * GObject lets a class reuse a name that its parent or an interface has, with another meaning. At run time a class's
 * own member wins, then an inherited one, then that of a new interface, and last what the runtime writes by hand (so
 * that `Gio.Icon`'s `toString` is its own). TypeScript has to be told the same.
 */

type Table = TableName | "instance";

/** All names that a type has, inherited ones too. Each maps to the member that wins. */
export type MemberTables = Readonly<Record<TableName, ReadonlyMap<string, object>>> & {
  readonly instance: ReadonlyMap<string, InstanceMember>;
};

export interface Base {
  readonly name: TypeName;
  readonly tables: MemberTables;
}

type OwnMembers = Pick<ObjectPlan, "methods" | "virtuals" | "properties" | "signals">;

function shapeOfSignature({ params, returns }: SignaturePlan): unknown {
  const visible = params.filter((param) => !param.role);
  return [
    visible.map((p) => [
      p.type,
      p.nullable,
      p.direction,
      p.default,
      p.item,
      p.buffer,
      p.plain,
      p.declared,
      p.propertyOf,
    ]),
    returns && [returns.type, returns.nullable, returns.skip, returns.item, returns.declared],
  ];
}

/** Members whose declarations were bent to fit a clash, and so are like no other. */
const bent = new WeakSet<InstanceMember>();

/** Equal for members whose declarations are equal. */
function shapeOf(member: InstanceMember): string {
  if (member.kind === "addition") return `addition to ${member.owner}`;
  if (member.kind === "property") {
    const { type, nullable, readsNonNull, access, item, declared, takesAny } = member.plan;
    return JSON.stringify([type, nullable, readsNonNull, access, item, declared, takesAny]);
  }
  const resolves = member.kind === "method" && member.plan.resolves && shapeOfSignature(member.plan.resolves);
  return JSON.stringify([shapeOfSignature(member.plan), resolves]);
}

/** The first declaration of a property in the parent class or its ancestors. */
function firstIn(parent: Base | undefined, name: string): PropertyPlan | undefined {
  const member = parent?.tables.instance.get(name);
  return member?.kind === "property" ? member.first : undefined;
}

function ownEntries(
  own: OwnMembers,
  addition: Addition | undefined,
  bases: readonly Base[],
  isClass: boolean,
): Record<Table, [string, object][]> {
  const { methods, virtuals, properties, signals } = own;
  const byName = (plans: readonly { name: string }[]) => plans.map((plan): [string, object] => [plan.name, plan]);
  const instance: [string, InstanceMember][] = [];
  for (const plan of properties) {
    if (!plan.accessor) continue;
    const first = firstIn(bases[0], plan.accessor) ?? (isClass ? plan : undefined);
    instance.push([plan.accessor, { kind: "property", plan, first }]);
  }
  for (const plan of methods) instance.push([plan.name, { kind: "method", plan }]);
  for (const plan of virtuals) instance.push([`virtual_${plan.name}`, { kind: "virtual", plan }]);
  for (const name of Object.keys(addition?.members ?? {}))
    instance.push([name, { kind: "addition", owner: addition?.symbol }]);
  return {
    instance,
    Signals: byName(signals),
    Readable: byName(properties.filter(isReadable)),
    Writable: byName(properties.filter(isWritable)),
    ConstructorProps: properties.filter(isConstructible).map((plan) => [plan.camelName, plan]),
    Nicks: byName(properties.filter((plan) => plan.isEnum)),
  };
}

function instanceClash(
  name: string,
  winner: InstanceMember,
  rivals: InstanceMember[],
  isOwn: boolean,
  bases: TypeName[],
): Clash | undefined {
  const isAlike = (other: InstanceMember): boolean =>
    other === winner || (!bent.has(other) && !bent.has(winner) && shapeOf(other) === shapeOf(winner));
  const differing = rivals.filter((rival) => !isAlike(rival));
  if (differing.length === 0) return undefined;
  const hidesProperty = differing.some((loser) => loser.kind === "property") || undefined;
  return { name, bases, inherited: isOwn ? undefined : winner, hidesProperty };
}

/** Joins a type's own members with those of its direct bases, the parent first. */
export function mergeMembers(
  own: OwnMembers,
  addition: Addition | undefined,
  bases: readonly Base[],
  isClass: boolean,
): { tables: MemberTables; clashes: ObjectPlan["clashes"] } {
  const tables: Partial<Record<Table, Map<string, object>>> = {};
  const clashes: Partial<Record<Table, Clash[]>> = {};
  for (const [table, entries] of Object.entries(ownEntries(own, addition, bases, isClass)) as [
    Table,
    [string, object][],
  ][]) {
    const ownNames = new Map(entries);
    const merged = new Map(entries);
    const contested = new Set<string>();
    for (const base of bases) {
      base.tables[table].forEach((member, name) => {
        const winner = merged.get(name);
        if (!winner) merged.set(name, member);
        else if (winner !== member) contested.add(name);
      });
    }
    tables[table] = merged;
    clashes[table] = [...contested].flatMap((name) => {
      const rivals = bases.filter((base) => base.tables[table].has(name));
      const names = rivals.map((base) => base.name);
      if (table !== "instance") {
        // What is declared anew is a new member for the types below.
        merged.set(name, {});
        return { name, bases: names };
      }
      const members = rivals.flatMap((base) => base.tables.instance.get(name) ?? []);
      const own = ownNames.get(name) as InstanceMember | undefined;
      const winner = own ?? members.find((member) => member.kind !== "addition") ?? { kind: "addition" };
      const clash = instanceClash(name, winner, members, own !== undefined, names);
      if (!clash) return [];
      const follows = firstIn(bases[0], name);
      const declared =
        winner.kind === "property"
          ? { ...winner, first: follows ?? (isClass ? winner.plan : undefined) }
          : { ...winner };
      bent.add(declared);
      merged.set(name, declared);
      return { ...clash, follows };
    });
  }
  return { tables: tables as MemberTables, clashes: clashes as ObjectPlan["clashes"] };
}
