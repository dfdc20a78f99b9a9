import { GeneratorError } from "../errors.js";
import { NAMESPACE_NAME, NAMESPACE_VERSION } from "../namespace-id.js";
import { parseCallable } from "./callable.js";
import { contentOf, parseInfo, parseTypeOf, parseUnknown } from "./common.js";
import type { Definition, Include, Namespace } from "./model.js";
import { parseEnumType, parseObjectType, parseRecordType } from "./types.js";
import { readElements, type Element } from "./xml.js";

function parseDefinition(element: Element): Definition {
  const { tag } = element;
  switch (tag) {
    case "class":
    case "interface":
      return parseObjectType(element, tag);
    case "record":
    case "union":
      return parseRecordType(element, tag);
    case "glib:boxed":
      return parseRecordType(element, "record");
    case "enumeration":
    case "bitfield":
      return parseEnumType(element, tag);
    case "function":
    case "callback":
      return parseCallable(element, tag);
    case "alias":
    case "constant": {
      const typed = { cType: element.attribute("c:type"), type: parseTypeOf(element) };
      return { ...parseInfo(element), ...typed, kind: tag, value: element.attribute("value") } as Definition;
    }
    default:
      return parseUnknown(element);
  }
}

/** Reads a GIR file. `file` only names it in errors. */
export function parseRepository(bytes: Uint8Array, file: string): Namespace {
  const { root, lineOf } = readElements(bytes, file);
  const fault = (cause: string, element: Element): GeneratorError =>
    new GeneratorError(cause, { file, line: lineOf(element) });

  /** Names and versions end up in file names and code, so they are held to a strict form. */
  function identify(element: Element): Include {
    const name = element.attribute("name") ?? "";
    const version = element.attribute("version") ?? "";
    if (!NAMESPACE_NAME.test(name)) throw fault(`<${element.tag}> needs a name like "Gtk", not "${name}"`, element);
    if (!NAMESPACE_VERSION.test(version)) {
      throw fault(`<${element.tag}> needs a version like "4.0", not "${version}"`, element);
    }
    return { name, version, line: lineOf(element) };
  }

  if (root.tag !== "repository") {
    throw fault(`this is not a GIR file: its root element is <${root.tag}>, not <repository>`, root);
  }
  const [namespace, second] = root.all("namespace");
  if (!namespace) throw fault("this is not a GIR file: <repository> has no <namespace>", root);
  if (second) throw fault("a GIR file holds one <namespace>, and this is a second", second);
  return {
    ...identify(namespace),
    file,
    libraries: (namespace.attribute("shared-library") ?? "").split(",").filter(Boolean),
    includes: root.all("include").map(identify),
    definitions: contentOf(namespace).map(parseDefinition),
  };
}
