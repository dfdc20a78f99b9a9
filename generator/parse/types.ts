import { CALLABLE_KINDS, parseCallable } from "./callable.js";
import { contentOf, parseInfo, parseTypeOf, parseUnknown } from "./common.js";
import type { Callable, EnumType, Field, ObjectType, Property, RecordType, Unknown } from "./model.js";
import type { Element } from "./xml.js";

const FIELD_TAGS = ["field", "record", "union"];

/** What all types with members share. `ownTags` are the children that the caller reads itself. */
function parseTypeInfo(element: Element, ownTags: readonly string[]) {
  const callables: Callable[] = [];
  const unknown: Unknown[] = [];
  for (const child of contentOf(element)) {
    const kind = CALLABLE_KINDS.get(child.tag);
    if (kind && kind !== "callback") callables.push(parseCallable(child, kind));
    else if (!ownTags.includes(child.tag)) unknown.push(parseUnknown(child));
  }
  const names = { cType: element.attribute("c:type"), typeName: element.attribute("glib:type-name") };
  return { ...parseInfo(element), ...names, callables, unknown };
}

function parseField(element: Element): Field {
  return {
    ...parseInfo(element),
    type: element.tag === "field" ? parseTypeOf(element) : { kind: "other", tag: element.tag },
    readable: element.flag("readable", true),
    writable: element.flag("writable"),
    private: element.flag("private"),
    bits: element.number("bits"),
  };
}

function parseProperty(element: Element): Property {
  const annotation = (name: string): string | undefined =>
    element
      .all("attribute")
      .find((attribute) => attribute.attribute("name") === name)
      ?.attribute("value");
  return {
    ...parseInfo(element),
    type: parseTypeOf(element),
    readable: element.flag("readable", true),
    writable: element.flag("writable"),
    constructOnly: element.flag("construct-only"),
    getter: element.attribute("getter") ?? annotation("org.gtk.Property.get"),
    setter: element.attribute("setter") ?? annotation("org.gtk.Property.set"),
  };
}

export function parseObjectType(element: Element, kind: ObjectType["kind"]): ObjectType {
  return {
    ...parseTypeInfo(element, ["implements", "prerequisite", "property", ...FIELD_TAGS]),
    kind,
    parent: element.attribute("parent"),
    bases: element.all("implements", "prerequisite").map((base) => base.attribute("name") ?? ""),
    abstract: element.flag("abstract"),
    fundamental: element.flag("glib:fundamental"),
    refFunc: element.attribute("glib:ref-func"),
    unrefFunc: element.attribute("glib:unref-func"),
    typeStruct: element.attribute("glib:type-struct"),
    properties: element.all("property").map(parseProperty),
    fields: element.all(...FIELD_TAGS).map(parseField),
  };
}

export function parseRecordType(element: Element, kind: RecordType["kind"]): RecordType {
  return {
    ...parseTypeInfo(element, FIELD_TAGS),
    kind,
    fields: element.all(...FIELD_TAGS).map(parseField),
    disguised: element.flag("disguised") || element.flag("pointer"),
    foreign: element.flag("foreign"),
    structFor: element.attribute("glib:is-gtype-struct-for"),
  };
}

export function parseEnumType(element: Element, kind: EnumType["kind"]): EnumType {
  return {
    ...parseTypeInfo(element, ["member"]),
    kind,
    errorDomain: element.attribute("glib:error-domain"),
    members: element.all("member").map((member) => ({
      ...parseInfo(member),
      value: member.attribute("value") ?? "",
      cName: member.attribute("c:identifier"),
      nick: member.attribute("glib:nick"),
    })),
  };
}
