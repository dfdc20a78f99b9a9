import { parseBoolean } from "../check/shape.js";
import { dashed } from "../tree.js";
import { addition, removal, type Edit } from "./edits.js";
import { attributesOf, outlineOf, type Tag } from "./outline.js";
import type { UiSummary } from "../companion.js";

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
  keepers: string[];
  /** Whether GTK will ask for functions itself: closures, list item templates and C functions. */
  needsScope: boolean;
  readonly edits: Edit[];
  /** The ids that `edits` add. */
  readonly addedIds: string[];
  /** The ids of the outermost objects, if the file has more than {@link MAX_EAGER_IDS}. */
  readonly roots: string[];
}

/** Past this many ids, `loadUi` makes each wrapper when its id is first read, and a companion carries its wiring. */
export const MAX_EAGER_IDS = 200;

export function mayBeCFunction(name: string): boolean {
  return /^(g|gtk|adw)_\w+$/.test(name);
}

export interface Libraries {
  isWidget(className: string | undefined): boolean;
  isCFunction(name: string): boolean;
}

export function planWiring(xml: string, { ids, types, handlers, closures }: UiSummary, libraries: Libraries): Wiring {
  const usesFunctions = handlers.length + closures.length > 0 || types.includes("GtkBuilderListItemFactory");
  const withRoots = ids.length > MAX_EAGER_IDS;
  const tags = usesFunctions || withRoots ? outlineOf(xml) : [];
  const keepers = new Set<string>();
  const widgetAround = (tag: Tag | undefined): Tag | undefined => {
    if (!tag || tag.name === "template") return tag;
    return tag.name === "object" && libraries.isWidget(attributesOf(tag)["class"]) ? tag : widgetAround(tag.owner);
  };
  const wiring: Wiring = { connections: [], keepers: [], needsScope: false, edits: [], addedIds: [], roots: [] };
  const idOf = namer(wiring, ids);
  for (const tag of tags) {
    const { name, owner } = tag;
    if (withRoots && name === "object" && !owner) wiring.roots.push(idOf(tag));
    if (name === "closure" || tag.text.includes("GtkBuilderListItemFactory")) {
      wiring.needsScope = true;
      keepers.add(idOf(widgetAround(tag) ?? (name === "object" ? tag : owner!)));
    }
    if (name !== "signal" || !owner) continue;
    const attributes = attributesOf(tag);
    const keeper = widgetAround(owner) ?? owner;
    const asksScope = libraries.isCFunction(attributes["handler"] ?? "");
    if (asksScope || keeper !== owner) keepers.add(idOf(keeper));
    if (asksScope) wiring.needsScope = true;
    else {
      wiring.connections.push(connectionOf(attributes, idOf(owner), keeper !== owner));
      wiring.edits.push(removal(tag));
    }
  }
  wiring.keepers = [...keepers];
  return wiring;
}

function connectionOf(attributes: Partial<Record<string, string>>, emitter: string, keptByWidget: boolean): Connection {
  const { name = "", handler = "", object, after, swapped } = attributes;
  return {
    emitter,
    signal: name.startsWith("notify::") || !name.includes(":") ? dashed(name) : name.replace(/^[^:]+/, dashed),
    handler,
    after: after !== undefined && parseBoolean(after) === true,
    swapped: swapped === undefined ? object !== undefined : parseBoolean(swapped) === true,
    object,
    keptByWidget,
  };
}

/** Returns a function that gives a tag's id, and adds an unused one to a tag that has none. */
function namer({ edits, addedIds }: Wiring, taken: readonly string[]): (tag: Tag) => string {
  const added = new Map<Tag, string>();
  let prefix: string | undefined;
  return (tag) => {
    const known = added.get(tag) ?? attributesOf(tag)[tag.name === "template" ? "class" : "id"];
    if (known !== undefined) return known;
    prefix ??= freePrefix(taken);
    const id = `${prefix}${added.size + 1}`;
    added.set(tag, id);
    addedIds.push(id);
    edits.push(addition(tag, "id", id));
    return id;
  };
}

function freePrefix(taken: readonly string[]): string {
  let prefix = "girder-";
  while (taken.some((id) => id.startsWith(prefix))) prefix += "-";
  return prefix;
}
