import { contentOf, parseInfo, parseTypeOf } from "./common.js";
import type { Callable, Parameter, Value } from "./model.js";
import type { Element } from "./xml.js";

export const CALLABLE_KINDS: ReadonlyMap<string, Callable["kind"]> = new Map([
  ["function", "function"],
  ["method", "method"],
  ["constructor", "constructor"],
  ["virtual-method", "virtual-method"],
  ["callback", "callback"],
  ["glib:signal", "signal"],
]);

const KNOWN_CHILDREN = new Set(["return-value", "parameters", "parameter", "instance-parameter"]);

function parseValue(element: Element): Value {
  const transfer = element.attribute("transfer-ownership");
  // On an out parameter, the old `allow-none` says that C may be given no place for the value.
  const allowsNull = element.flag("allow-none") && (element.attribute("direction") ?? "in") === "in";
  return {
    type: parseTypeOf(element),
    doc: element.child("doc")?.text,
    transfer: transfer === "full" || transfer === "container" ? transfer : "none",
    nullable: element.flag("nullable") || allowsNull,
    skip: element.flag("skip"),
  };
}

function parseParameter(element: Element): Parameter {
  const direction = element.attribute("direction");
  return {
    name: element.attribute("name") ?? "",
    direction: direction === "out" || direction === "inout" ? direction : "in",
    callerAllocates: element.flag("caller-allocates"),
    optional: element.flag("optional") || element.flag("allow-none"),
    scope: element.attribute("scope"),
    closure: element.number("closure"),
    destroy: element.number("destroy"),
    ...parseValue(element),
  };
}

export function parseCallable(element: Element, kind: Callable["kind"]): Callable {
  const list = element.child("parameters");
  const instance = list?.child("instance-parameter");
  const returns = element.child("return-value");
  const content = [...contentOf(element), ...(list ? contentOf(list) : [])];
  return {
    kind,
    cName: element.attribute("c:identifier") ?? element.attribute("c:type"),
    instance: instance && parseParameter(instance),
    parameters: list?.all("parameter").map(parseParameter) ?? [],
    returns: returns && parseValue(returns),
    throws: element.flag("throws"),
    shadows: element.attribute("shadows"),
    shadowedBy: element.attribute("shadowed-by"),
    movedTo: element.attribute("moved-to"),
    finishFunc: element.attribute("glib:finish-func"),
    invoker: element.attribute("invoker"),
    detailed: element.flag("detailed"),
    unknownChild: content.find((child) => !KNOWN_CHILDREN.has(child.tag))?.tag,
    ...parseInfo(element),
  };
}
