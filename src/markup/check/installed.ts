/* What a file names that only the machine it runs on can have. GTK ends the process where that is missing. */
import { attribute, childrenNamed, dashed, textOffset, type UiElement } from "../tree.js";
import type { Owner } from "./rules.js";
import type { Scope } from "./scope.js";

function propertyOf(object: UiElement, ...names: string[]): UiElement | undefined {
  return childrenNamed(object, "property").findLast((one) => names.includes(dashed(attribute(one, "name") ?? "")));
}

export function checkInstalled({ report, types }: Scope, { element, type }: Owner): void {
  const { machine } = types.source;
  const judge = (property: UiElement | undefined, problem: (text: string) => string | undefined): void => {
    if (!property) return;
    report.isFinal = false;
    const message = problem(property.text);
    if (message) report.fatal(textOffset(property), message);
  };
  if (type.isA("GSettings")) {
    const path = propertyOf(element, "path")?.text;
    judge(propertyOf(element, "schema-id", "schema"), (id) => machine?.schemaProblem(id, path));
  } else if (type.isA("GtkBuilderListItemFactory")) {
    judge(propertyOf(element, "resource"), (path) => machine?.itemTemplateProblem(path));
  }
}
