import { holdsEmbeddedUi, parseEmbeddedUi } from "../parse.js";
import { attribute, type UiElement } from "../tree.js";
import { UiError } from "../ui-error.js";
import { checkFollowings } from "./bindings.js";
import { checkChildTag } from "./children.js";
import { classOfObject, classOfTemplate } from "./classes.js";
import { checkCustomTag, checkShape } from "./custom-tags.js";
import { checkSignal } from "./functions.js";
import { checkInstalled } from "./installed.js";
import { checkLinks } from "./links.js";
import { menuShape } from "./menus.js";
import { checkBinding, checkProperty } from "./properties.js";
import { checkRequires } from "./requires.js";
import type { Owner } from "./rules.js";
import { Scope } from "./scope.js";
import { checkAttributes, contents, reportMisplaced } from "./shape.js";

const IN_OBJECT: readonly string[] = ["property", "child", "signal", "binding"];

/** Walks a document as GtkBuilder's parser does. */
export function checkInterface(scope: Scope, root: UiElement): void {
  const { report } = scope;
  checkAttributes(report, root, { optional: ["domain"] });
  for (const element of contents(root)) {
    if (element.name === "object") checkObject(scope, element, root);
    else if (element.name !== "template") {
      if (!checkAnywhere(scope, element)) reportMisplaced(report, element, root, ["object", "template", "menu"]);
    } else if (attribute(element, "class") === scope.template) {
      checkMembers(scope, { element, type: classOfTemplate(scope, element) });
    } else report.error(element.start, "A file holds one <template>. Move this one to a file of its own.");
  }
  checkFollowings(scope);
  checkLinks(report, scope.links);
}

/** Checks an element that GTK takes at any level, if this is one. */
function checkAnywhere(scope: Scope, element: UiElement): boolean {
  if (element.name === "menu") checkShape(scope.report, element, menuShape());
  else if (element.name === "requires") checkRequires(scope.report, element);
  else return false;
  return true;
}

function checkObject(scope: Scope, element: UiElement, parent: UiElement, container?: Owner): void {
  const owner = { element, type: classOfObject(scope, element, parent) };
  checkInstalled(scope, owner);
  checkMembers(scope, owner, container);
}

function checkMembers(scope: Scope, owner: Owner, container?: Owner): void {
  const parent = owner.element;
  for (const element of contents(parent)) {
    if (element.name === "property") checkPropertyAndContents(scope, element, owner);
    else if (element.name === "child") checkChild(scope, element, owner);
    else if (element.name === "signal") checkSignal(scope, element, owner.type);
    else if (element.name === "binding") checkBinding(scope, element, owner);
    else if (element.name === "object") {
      const message = "This <object> belongs to nothing. Put it inside <child> or <property>.";
      if (parent.name === "template") scope.report.warning(element.start, message);
      else scope.report.error(element.start, message);
      checkObject(scope, element, parent);
    } else if (element.name === "template") reportMisplaced(scope.report, element, parent, IN_OBJECT);
    else if (!checkAnywhere(scope, element)) {
      checkCustomTag(scope, element, { owner, parent, container, expected: IN_OBJECT });
    }
  }
}

function checkPropertyAndContents(scope: Scope, element: UiElement, owner: Owner): void {
  checkProperty(scope, element, owner);
  if (holdsEmbeddedUi(element, owner.element)) return checkEmbedded(scope, element);
  for (const child of contents(element)) {
    if (child.name === "object") checkObject(scope, child, element);
    else if (child.name === "menu") checkAnywhere(scope, child);
  }
}

function checkChild(scope: Scope, parent: UiElement, owner: Owner): void {
  if (!checkChildTag(scope, parent, owner)) return;
  for (const element of contents(parent)) {
    if (element.name === "object") checkObject(scope, element, parent, owner);
    else if (IN_OBJECT.includes(element.name)) {
      scope.report.error(element.start, `<${element.name}> cannot stand in <child>. Move it into the <object>.`);
    } else if (!checkAnywhere(scope, element)) checkCustomTag(scope, element, { owner, parent, expected: ["object"] });
  }
}

function checkEmbedded(outer: Scope, holder: UiElement): void {
  const { report, types } = outer;
  if (holder.children.length > 0) return;
  try {
    const { root } = parseEmbeddedUi(report.source, holder);
    const escaped = !report.source.text.slice(holder.contentStart, holder.contentEnd).includes("<![CDATA[");
    checkInterface(new Scope(report, types, root, { outer, escaped }), root);
  } catch (error) {
    if (!(error instanceof UiError)) throw error;
    report.faults.push(...error.faults);
  }
}
