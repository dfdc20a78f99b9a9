import { markupOf, markupRows, type TagShape } from "../../../gir/markup.js";
import { textOffset, type UiElement } from "../tree.js";
import { legacyTagAdvice } from "./legacy-tags.js";
import type { Report } from "./report.js";
import type { Scope } from "./scope.js";
import { checkAttributes, reportMisplaced } from "./shape.js";
import { closest, oneOf } from "./suggest.js";
import { checkTagContents, type TagPlace } from "./tag-contents.js";
import { isOfGtk } from "./types.js";

const MENU_PARTS = new Set(["menu", "section", "submenu", "item", "link"]);

/** Checks an element against a shape, and all below it. */
export function checkShape(report: Report, element: UiElement, shape: TagShape): void {
  const { children } = shape;
  if (!children) return;
  checkAttributes(report, element, shape);
  if (MENU_PARTS.has(element.name) && Object.keys(children).length > 0 && element.text.trim()) {
    report.error(textOffset(element), `Text cannot stand in <${element.name}>. Use <attribute name="label">.`);
  }
  for (const child of element.children) {
    const legacy = legacyTagAdvice(child, element);
    if (legacy) report.error(child.start, legacy);
    else if (Object.hasOwn(children, child.name)) checkShape(report, child, children[child.name]!);
    else reportMisplaced(report, child, element, Object.keys(children));
  }
}

/** Checks a tag that the owner's class reads itself. `expected` is what else could stand there. */
export function checkCustomTag(
  scope: Scope,
  element: UiElement,
  place: TagPlace & { expected: readonly string[] },
): void {
  const { report } = scope;
  const { owner, parent } = place;
  const legacy = legacyTagAdvice(element, parent);
  if (legacy) return report.error(element.start, legacy);

  const { tags = {} } = markupOf(owner.type);
  const shape = Object.hasOwn(tags, element.name) ? tags[element.name] : undefined;
  const forChild = parent.name === "child";
  if (forChild && takersOf(element.name).includes("GtkWidget")) {
    return report.error(element.start, `<${element.name}> cannot stand in <child>. Move it into the <object>.`);
  }
  if (shape) {
    checkShape(report, element, shape);
    return checkTagContents(scope, element, place);
  }

  // Any other library, and any app, may have tags of its own.
  const expected = [...place.expected, ...(forChild ? [] : Object.keys(tags))];
  const familiar = isOfGtk(owner.type);
  if (!familiar && (report.options.loading || closest(element.name, expected) === undefined)) return;
  const takers = takersOf(element.name);
  if (takers.length === 0) return reportMisplaced(report, element, parent, expected);
  if (familiar) {
    report.error(element.start, `${owner.type.name} takes no <${element.name}>. It is for a ${oneOf(takers)}.`);
  }
}

function takersOf(tag: string): string[] {
  return markupRows().flatMap(([name, { tags = {} }]) => (Object.hasOwn(tags, tag) ? name : []));
}
