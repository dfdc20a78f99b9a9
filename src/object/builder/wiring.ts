import { parseBoolean } from "../../markup/check/shape.js";
import { attribute, dashed, type UiElement } from "../../markup/tree.js";
import { addition, removal, type Edit } from "./edits.js";
import { isCFunction } from "./functions.js";
import { isA } from "./libraries.js";

/** A `<signal>` that Girder connects itself, so that its handler gets what one given to `on` gets. */
export interface Connection {
  readonly emitter: string;
  readonly signal: string;
  readonly handler: string;
  readonly after: boolean;
  readonly swapped: boolean;
  /** The id in the `object` attribute. */
  readonly object: string | undefined;
  /** The handler is kept by the widget around the emitter, and not by the emitter. */
  readonly keptByWidget: boolean;
}

/** How the app's functions are joined to a file's objects. Objects go by id, and get one where they have none. */
export interface Wiring {
  readonly connections: Connection[];
  /**
   * The objects that keep the app's functions alive for those that must not. A handler that is kept by a widget is
   * freed with the widget's window, whereas one that is kept by a model or an expression would keep that window alive.
   */
  readonly keepers: Set<string>;
  /** Whether GTK will ask for functions itself: closures, list item templates and C functions. */
  needsScope: boolean;
  readonly edits: Edit[];
  /** The ids that `edits` add. */
  readonly addedIds: string[];
}

export function noWiring(): Wiring {
  return { connections: [], keepers: new Set(), needsScope: false, edits: [], addedIds: [] };
}

export function planWiring(root: UiElement, takenIds: readonly string[]): Wiring {
  const wiring = noWiring();
  const idOf = namer(wiring, new Set(takenIds));

  const visit = (element: UiElement, object: UiElement | undefined, widget: UiElement | undefined): void => {
    if (element.name === "object" || element.name === "template") {
      object = element;
      if (element.name === "template" || isA(attribute(element, "class"), "GtkWidget")) widget = element;
    }
    if (object && asksScope(element, object)) {
      wiring.needsScope = true;
      wiring.keepers.add(idOf(widget ?? object));
    } else if (object && element.name === "signal") {
      const keeper = widget ?? object;
      if (keeper !== object) wiring.keepers.add(idOf(keeper));
      wiring.connections.push(connectionOf(element, idOf(object), keeper !== object));
      wiring.edits.push(removal(element));
    }
    for (const child of element.children) visit(child, object, widget);
  };
  visit(root, undefined, undefined);
  return wiring;
}

function asksScope(element: UiElement, object: UiElement): boolean {
  if (element.name === "signal") return isCFunction(attribute(element, "handler") ?? "");
  if (element === object) return attribute(element, "class") === "GtkBuilderListItemFactory";
  return element.name === "closure";
}

function connectionOf(element: UiElement, emitter: string, keptByWidget: boolean): Connection {
  const object = attribute(element, "object");
  const flag = (name: string): boolean | undefined => parseBoolean(attribute(element, name) ?? "");
  const name = attribute(element, "name") ?? "";
  return {
    emitter,
    signal: name.startsWith("notify::") ? dashed(name) : name.replace(/^[^:]+/, dashed),
    handler: attribute(element, "handler") ?? "",
    after: flag("after") ?? false,
    swapped: flag("swapped") ?? object !== undefined,
    object,
    keptByWidget,
  };
}

/** Returns a function that gives an element's id, and adds an unused one to an element that has none. */
export function namer({ edits, addedIds }: Wiring, taken: ReadonlySet<string>): (element: UiElement) => string {
  const added = new Map<UiElement, string>();
  return (element) => {
    const known = attribute(element, element.name === "template" ? "class" : "id") ?? added.get(element);
    if (known !== undefined) return known;
    let id = `girder-${added.size + 1}`;
    while (taken.has(id)) id += "-";
    added.set(element, id);
    addedIds.push(id);
    edits.push(addition(element, "id", id));
    return id;
  };
}
