import { parseBoolean } from "../../markup/check/shape.js";
import { dashed } from "../../markup/tree.js";
import { addition, removal, type Edit } from "../../markup/rewrite/edits.js";
import { isCFunction } from "./builder-scope.js";
import { isA } from "../types/libraries.js";
import { attributesOf, type Tag } from "../../markup/rewrite/outline.js";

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
  /** The ids of the outermost objects. */
  readonly roots: string[];
}

/** @param withRoots Whether to fill in `roots`. */
export function planWiring(tags: readonly Tag[], takenIds: readonly string[], withRoots: boolean): Wiring {
  const wiring: Wiring = { connections: [], keepers: new Set(), needsScope: false, edits: [], addedIds: [], roots: [] };
  const idOf = namer(wiring, takenIds);
  for (const tag of tags) {
    const { name, owner } = tag;
    if (withRoots && name === "object" && !owner) wiring.roots.push(idOf(tag));
    if (name === "closure" || tag.text.includes("GtkBuilderListItemFactory")) {
      wiring.needsScope = true;
      wiring.keepers.add(idOf(widgetAround(tag) ?? (name === "object" ? tag : owner!)));
    }
    if (name !== "signal" || !owner) continue;
    const attributes = attributesOf(tag);
    const keeper = widgetAround(owner) ?? owner;
    const asksScope = isCFunction(attributes["handler"] ?? "");
    if (asksScope || keeper !== owner) wiring.keepers.add(idOf(keeper));
    if (asksScope) wiring.needsScope = true;
    else {
      wiring.connections.push(connectionOf(attributes, idOf(owner), keeper !== owner));
      wiring.edits.push(removal(tag));
    }
  }
  return wiring;
}

function widgetAround(tag: Tag | undefined): Tag | undefined {
  if (!tag || tag.name === "template") return tag;
  return tag.name === "object" && isA(attributesOf(tag)["class"], "GtkWidget") ? tag : widgetAround(tag.owner);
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
