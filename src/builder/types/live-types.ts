/* Answers the checker's questions from the GTK that is running. */
import type {
  EnumTypeInfo,
  ObjectTypeInfo,
  PropertyInfo,
  TypeInfo as CheckedType,
  TypeSource,
} from "../../markup/check/index.js";
import { addon } from "../../runtime/host/addon.js";
import { type TypeInfo, typeInfo } from "../../runtime/types/gtypes.js";
import { gtypeNamed } from "../../runtime/internal.js";
import { c } from "../c-functions.js";
import { explainMissing, resolveType, versionOf } from "./libraries.js";
import { machineOf } from "./machine.js";

const VALID_MEMBER = /^[A-Za-z][\w-]*$/;
const EXPLICIT_NOTIFY = 1 << 30;
const described = new Map<string, CheckedType>();

/** For each class with a template, what gives the class of an id in it. */
export const templateIds = new Map<string, (id: string) => string | undefined>();

function propertyOf({ gtype }: TypeInfo, name: string): PropertyInfo | undefined {
  const facts = VALID_MEMBER.test(name) ? addon.findProperty(gtype, name) : undefined;
  if (!facts) return undefined;
  const { readable, writable, constructOnly, min, max, flags } = facts;
  const range = min !== undefined && max !== undefined ? ([min, max] as const) : undefined;
  const alwaysNotifies = (flags & EXPLICIT_NOTIFY) === 0;
  return { type: typeInfo(facts.valueType).facts.name, readable, writable, constructOnly, range, alwaysNotifies };
}

function describeObject(type: TypeInfo): ObjectTypeInfo {
  const { gtype, facts, parent } = type;
  const isClass = facts.fundamental === "GObject";
  const properties = new Map<string, PropertyInfo | undefined>();
  const declared = (table: "properties" | "signals"): string[] =>
    type.lineage.flatMap(({ objectEntry }) => Object.keys(objectEntry?.spec[table] ?? {}));
  return {
    kind: isClass ? "class" : "interface",
    name: facts.name,
    ...(isClass && parent && { parent: parent.facts.name }),
    abstract: facts.abstract,
    requires: type.lineage.flatMap(({ entry }) => (entry?.spec.kind === "class" && entry.spec.requires) || []),
    notConstructible: type.entry?.spec.kind === "class" ? type.entry.spec.notConstructible : undefined,
    internalChild: (id) => type.lineage.map(({ facts }) => templateIds.get(facts.name)?.(id)).find(Boolean),
    // Only a class can be asked for its members.
    open: !isClass,
    isA: (name) => name === "GObject" || type.isA(name),
    property(name) {
      if (!properties.has(name)) properties.set(name, isClass ? propertyOf(type, name) : undefined);
      return properties.get(name);
    },
    propertyNames: () => (isClass ? c.listProperties(gtype).map(({ name }) => name) : declared("properties")),
    signal(name) {
      if (!VALID_MEMBER.test(name) || !addon.findSignal(gtype, name)) return undefined;
      return { detailed: addon.findSignal(gtype, `${name}::detail`) !== undefined };
    },
    signalNames: () =>
      isClass ? type.lineage.flatMap((level) => c.listSignals(level.gtype).map(c.signalName)) : declared("signals"),
  };
}

function describeEnum({ gtype, facts }: TypeInfo): EnumTypeInfo {
  const kind = facts.fundamental === "GEnum" ? "enum" : "flags";
  const upper = (nick: string): string => nick.toUpperCase().replaceAll("-", "_");
  const members = Object.entries(facts.nicks ?? {}).map(([nick, value]) => {
    return { nick, value, name: kind === "enum" ? c.enumName(gtype, value) : c.flagsName(gtype, value) };
  });
  // GObject names a value by its first member, so the name of an alias or of a mask is made from its nick.
  const isOwn = ({ name, nick }: (typeof members)[number]): boolean => /^\w+$/.test(name) && name.endsWith(upper(nick));
  const model = members.find(isOwn);
  const prefix = model?.name.slice(0, -model.nick.length);
  const values = members.map((member) =>
    prefix === undefined || isOwn(member) ? member : { ...member, name: prefix + upper(member.nick) },
  );
  return { kind, name: facts.name, values };
}

function describeType(type: TypeInfo): CheckedType {
  const { fundamental, nicks, name } = type.facts;
  if (fundamental === "GObject" || (fundamental === "GInterface" && type.parent)) return describeObject(type);
  return nicks ? describeEnum(type) : { kind: "other", name };
}

function familyOf(gtype: bigint): string[] {
  return [c.typeName(gtype), ...c.typeChildren(gtype).flatMap(familyOf)];
}

export const liveTypes: TypeSource = {
  type(name) {
    let found = described.get(name);
    const type = found ? undefined : resolveType(name);
    if (type) described.set(name, (found = describeType(type)));
    return found;
  },
  typeNames: () => ["GObject", "GInterface", "GEnum", "GFlags", "GBoxed"].flatMap((root) => familyOf(gtypeNamed(root))),
  get gtkVersion() {
    return versionOf("Gtk") ?? "4.0";
  },
  explainMissing,
  machine: machineOf(() => liveTypes),
};

/** The live types, and the class of a template that is about to be registered. It has what its parent has. */
export function withTemplateClass(name: string, parent: string, { open }: { open: boolean }): TypeSource {
  const inherited = liveTypes.type(parent) as ObjectTypeInfo;
  const isA = (other: string): boolean => other === name || inherited.isA(other);
  const own: ObjectTypeInfo = { ...inherited, name, parent, abstract: false, open, isA };
  return { ...liveTypes, type: (other) => (other === name ? own : liveTypes.type(other)) };
}
