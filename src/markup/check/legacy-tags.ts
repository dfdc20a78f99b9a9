import { attribute, dashed, type UiElement } from "../tree.js";
import type { ObjectTypeInfo } from "./type-source.js";

const ACCESSIBILITY = '<accessibility> takes <property name="label">, <relation name="labelled-by"> and <state>';

/** What became of the child properties that stood in `<packing>`. */
const PACKING: readonly (readonly [names: string, advice: string])[] = [
  ["left-attach top-attach width height right-attach bottom-attach", "a grid's are column, row and their -span"],
  ["expand fill", "expand and fill are the child's hexpand, vexpand, halign and valign"],
  ["padding", "padding is the child's margins"],
  ["position", "position is the order in the file"],
  ["pack-type", 'pack-type is <child type="end">'],
  ["name title icon-name", "a stack's are properties of a GtkStackPage"],
  ["tab-fill tab-expand reorderable detachable", "a notebook's are properties of a GtkNotebookPage"],
  ["resize shrink", "a GtkPaned has resize-start-child and its kin"],
];

/** The whole message for a tag of GTK 2 or 3, or `undefined` if this is none. */
export function legacyTagAdvice(element: UiElement, parent: UiElement): string | undefined {
  switch (element.name) {
    case "packing": {
      const names = element.children.map((child) => dashed(attribute(child, "name") ?? ""));
      const hints = PACKING.filter(([known]) => known.split(" ").some((name) => names.includes(name)));
      const details = hints.map(([, advice]) => `; ${advice}`).join("");
      return `<packing> is not in GTK 4. Use <layout> inside the child's <object>${details}.`;
    }
    case "accelerator":
    case "accel-groups":
      return `<${element.name}> is not in GTK 4. Add a GtkShortcutController with a GtkShortcut as a <child>.`;
    case "initial-focus":
      return '<initial-focus> is not in GTK 4. Set the window\'s "focus-widget".';
    case "sources":
      return '<sources> is not in GTK 4. Stock items are gone: use "icon-name".';
  }
  if (parent.name !== "accessibility") return undefined;
  const type = attribute(element, "type");
  if (element.name === "relation" && type !== undefined) {
    const target = attribute(element, "target") ?? "id";
    const advice =
      type === "label-for"
        ? `give "${target}" a <relation name="labelled-by"> with this label's id`
        : `write <relation name="${type}">${target}</relation>`;
    return `This is ATK's form of <relation>. In GTK 4, ${advice}.`;
  }
  const atk =
    element.name === "action" || element.name === "role" || attribute(element, "name")?.startsWith("AtkObject");
  return atk
    ? `This is for ATK. In GTK 4, ${ACCESSIBILITY}, and the role is the property "accessible-role".`
    : undefined;
}

export function legacyChildAdvice(child: UiElement, container: ObjectTypeInfo): string | undefined {
  const internal = attribute(child, "internal-child");
  if (internal === "accessible") return `internal-child="accessible" is for ATK. In GTK 4, ${ACCESSIBILITY}.`;
  if (internal === "vbox" && container.isA("GtkDialog")) {
    return 'A dialog has no internal child "vbox" in GTK 4. Use "content_area".';
  }
  return undefined;
}
