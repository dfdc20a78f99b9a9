import { checkUi, type TypeSource } from "../markup/check/index.js";
import type { UiFault } from "../markup/fault.js";
import { holdsEmbeddedUi, parseUi } from "../markup/parse.js";
import { UiSource } from "../markup/source.js";
import { attribute, dashed, walk, type UiDocument, type UiElement } from "../markup/tree.js";
import { applyEdits, removal, type Edit } from "../markup/rewrite/edits.js";
import { isA, resolveType } from "../builder/types/libraries.js";
import { escapeXml } from "../xml/entities.js";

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
    if (element.name === "signal") edits.push(removal(element));
    else if (element.name === "closure") edits.push(removal(memberAround([...ancestors, element])));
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
  // A factory is of no use without its template.
  if (path.length > 2 && holdsEmbeddedUi(path.at(-1)!, path.at(-2))) path.pop();
  const member = memberAround(path);
  return member.name === "interface" || member.name === "template" ? [] : [removal(member)];
}

/** The innermost element on a path that an object or the file can do without: a property, a child, a binding. */
function memberAround(path: readonly UiElement[]): UiElement {
  return path.findLast((_, index) => HOLDERS.has(path[index - 1]?.name ?? "")) ?? path[0]!;
}
