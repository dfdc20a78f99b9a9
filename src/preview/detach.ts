import { checkUi, type TypeSource } from "../markup/check/index.js";
import type { UiFault } from "../markup/fault.js";
import { parseUi } from "../markup/parse.js";
import { UiSource } from "../markup/source.js";
import { attribute, dashed, walk, type UiDocument, type UiElement } from "../markup/tree.js";
import { applyEdits, removal, type Edit } from "../markup/rewrite/edits.js";
import { isA, resolveType } from "../builder/types/libraries.js";
import { escapeXml } from "../xml/entities.js";
import { imageProblem } from "../builder/resources.js";

const HOLDERS = new Set(["interface", "object", "template"]);

/**
 * Cuts a sound file loose from its app. A widget of the app's becomes a frame with its class's name. Handlers, closures
 * and whatever else the checker cannot resolve without the app are left out.
 */
export function detach(document: UiDocument, types: TypeSource): UiSource {
  let edits = firstEdits(document, types);
  do {
    const { file, text } = document.source;
    const next = parseUi(new UiSource(file, applyEdits(text, edits)));
    const { faults } = checkUi(next, types, { loading: true, strict: true });
    edits = faults.filter(({ severity }) => severity === "error").flatMap((fault) => removalFor(next, fault));
    document = next;
  } while (edits.length > 0);
  return document.source;
}

function firstEdits({ root, source }: UiDocument, types: TypeSource): Edit[] {
  const edits: Edit[] = [];
  const visit = (element: UiElement, ancestors: readonly UiElement[]): void => {
    const name = attribute(element, "class") ?? "";
    if (element.name === "signal" || isMissingImage(element))
      edits.push(removal(memberAround([...ancestors, element])));
    else if (element.name === "closure") edits.push(without(memberAround([...ancestors, element])));
    else if (element.name === "object" && !resolveType(name) && takesWidget(ancestors, types)) {
      edits.push({ start: element.start, end: element.end, text: placeholder(element, source) });
    }
    for (const child of element.children) visit(child, [...ancestors, element]);
  };
  visit(root, []);
  return edits;
}

function takesWidget(ancestors: readonly UiElement[], types: TypeSource): boolean {
  const [holder, slot] = ancestors.slice(-2);
  const owner = holder && types.type(attribute(holder, "class") ?? "");
  if (!slot || owner?.kind !== "class") return false;
  if (slot.name === "child") return owner.isA("GtkWidget") && attribute(slot, "internal-child") === undefined;
  return isA(owner.property(dashed(attribute(slot, "name") ?? ""))?.type, "GtkWidget");
}

function placeholder(element: UiElement, source: UiSource): string {
  const id = attribute(element, "id");
  const layout = element.children.filter(({ name }) => name === "layout");
  return [
    `<object class="GtkLabel"${id === undefined ? "" : ` id="${escapeXml(id)}"`}>`,
    `<property name="label">${escapeXml(attribute(element, "class") ?? "")}</property>`,
    '<style><class name="frame"/><class name="dim-label"/></style>',
    ...layout.map(({ start, end }) => source.text.slice(start, end).replaceAll("\n", " ")),
    "</object>",
  ].join("");
}

function removalFor({ source, root }: UiDocument, fault: UiFault): Edit[] {
  const offset =
    source.lineStart(fault.line) + [...source.lineText(fault.line)].slice(0, fault.column - 1).join("").length;
  const path: UiElement[] = [];
  walk(root, (element) => void (element.start <= offset && offset < element.end && path.push(element)));
  // A factory is of no use without its template, nor settings without their schema.
  const isVital =
    path.length > 2 && /^(GtkBuilderListItemFactory|GSettings)$/.test(attribute(path.at(-2)!, "class") ?? "");
  if (isVital) path.pop();
  const member = memberAround(path);
  // What stands in for a member may be at fault itself.
  return member.name === "interface" || member.name === "template"
    ? []
    : [/>\{[^<]*\}</.test(source.text.slice(member.start, member.end)) ? removal(member) : without(member)];
}

/** The app's resources are not registered here. */
function isMissingImage({ name, text }: UiElement): boolean {
  return name !== "attribute" && text.startsWith("resource:///") && imageProblem(text) !== undefined;
}

/** A text that the app would supply shows as the name of what it follows, so that its widget keeps its place. */
function without(member: UiElement): Edit {
  const name = attribute(member, "name") ?? "";
  // A drop-down cannot do without one.
  if (name === "expression") {
    return {
      ...removal(member),
      text: '<property name="expression"><constant type="gchararray">{item}</constant></property>',
    };
  }
  let follows = attribute(member, "bind-source") && (attribute(member, "bind-property") ?? name);
  if (member.name === "binding") {
    const [expression = member] = member.children;
    follows = attribute(expression, "function") ?? attribute(expression, "name");
  }
  if (!follows || !/^(label|title|subtitle|text)$/.test(name)) return removal(member);
  return { ...removal(member), text: `<property name="${name}">{${escapeXml(follows)}}</property>` };
}

/** The innermost element on a path that an object or the file can do without: a property, a child, a binding. */
function memberAround(path: readonly UiElement[]): UiElement {
  return path.findLast((_, index) => HOLDERS.has(path[index - 1]?.name ?? "")) ?? path[0]!;
}
