/* What can be judged of a template before its class is registered. */
import { openType } from "../../markup/check/open-type.js";
import type { TypeSource } from "../../markup/check/index.js";
import { legacyClassAdvice } from "../../markup/check/legacy-classes.js";
import { closest, isNearMissOfType, quote } from "../../markup/check/suggest.js";
import { attributeNode, childrenNamed, type UiElement } from "../../markup/tree.js";
import { errorAt } from "../../markup/ui-error.js";
import type { TypeInfo } from "../../runtime/types/gtypes.js";
import { resolveType } from "../types/libraries.js";
import { liveTypes, withTemplateClass } from "../types/live-types.js";
import type { UiFile } from "../ui-file.js";
import { refuseRecursion } from "./registry.js";

const templateElement = (file: UiFile): UiElement => childrenNamed(file.document.root, "template")[0]!;

function failAt(file: UiFile, attribute: "class" | "parent", message: string): never {
  const element = templateElement(file);
  throw errorAt(file.source, attributeNode(element, attribute)?.valueStart ?? element.start, message);
}

export function templateClassOf(file: UiFile): string {
  const name = file.summary.template?.class;
  if (name !== undefined) return name;
  const message = 'The file has no <template class="...">. Add one, or build its objects with loadUi().';
  throw errorAt(file.source, (templateElement(file) ?? file.document.root).start, message);
}

/** @param name The GType name that the class asks for, if it asks for one. */
export function checkDeclaration(file: UiFile, cls: { prototype: object }, parent: TypeInfo, name: unknown): void {
  const className = templateClassOf(file);
  const [declaredParent, parentName] = [file.summary.template?.parent, parent.facts.name];
  if (typeof name === "string" && name !== className) {
    failAt(
      file,
      "class",
      `The template is for ${quote(className)}, but the class is named ${quote(name)}. Make them agree.`,
    );
  }
  if (!parent.isA("GtkWidget")) {
    failAt(
      file,
      "parent",
      `${className} extends ${parentName}, which is not a widget. Only a widget can have a template.`,
    );
  }
  if (declaredParent !== undefined && declaredParent !== parentName) {
    failAt(
      file,
      "parent",
      `The parent is ${declaredParent} here, but ${className} extends ${parentName}. Make them agree.`,
    );
  }
  if (!file.companion) file.check({ types: awaitingClasses(withTemplateClass(className, parentName, { open: true })) });
  refuseRecursion(className, file);
  file.requireFunctions(cls.prototype, (method) => [
    `The class of ${className} has no method ${method}.`,
    "Add it as a method: a field that holds a function is not one.",
  ]);
}

/** The app may still register a class that is unknown now, unless it is a slip for one of a library. */
function awaitingClasses(types: TypeSource): TypeSource {
  const isMistake = (name: string): boolean => {
    const known = [...liveTypes.typeNames()];
    const guess = closest(name, known, 2);
    return (
      legacyClassAdvice(name) !== undefined ||
      (!!guess && isNearMissOfType(name, guess, known) && !resolveType(guess)?.scriptClass)
    );
  };
  return { ...types, type: (name) => types.type(name) ?? (isMistake(name) ? undefined : openType(name)) };
}
