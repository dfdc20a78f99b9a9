import type GObject from "girder-gtk/gi/GObject";
import { withItemDomain } from "../markup/rewrite/item-domain.js";
import { attributeNode, childrenNamed, walk } from "../markup/tree.js";
import { errorAt } from "../markup/ui-error.js";
import { gtypeOf, requireDisplay } from "../runtime/internal.js";
import { c, countObjects } from "./c-functions.js";
import { failOnId, judge } from "./faults/verdict.js";
import { watchBuild } from "./faults/watch.js";
import { connectSignal, keepAlive } from "./functions/connect.js";
import { scopeFor } from "./functions/file-scope.js";
import type { Wiring } from "../markup/rewrite/wiring.js";
import { planOf } from "./plan.js";
import { freeBuilder, type Objects, recordOf } from "./record.js";
import { prepareTemplatesOf } from "./templates/registry.js";
import type { UiFile } from "./ui-file.js";
import { destroyWindowsAfter, mayMakeWindows, windowCount } from "./windows.js";

/** What the app gives a file. */
export interface Supplies {
  readonly handlers?: object | undefined;
  readonly objects?: Readonly<Record<string, GObject.Object>> | undefined;
  readonly translationDomain?: string | undefined;
}

/** Checks a file, builds its objects, connects their handlers, and returns them by id. */
export function loadObjects(file: UiFile, { handlers = {}, objects = {}, translationDomain }: Supplies): Objects {
  refuseTemplate(file);
  refuseTakenIds(file, objects);
  requireDisplay("loadUi");

  const externals = new Map(Object.entries(objects).map(([id, object]) => [id, c.typeName(gtypeOf(object))]));
  const { xml, wiring } = planOf(file, { externals });
  file.requireFunctions(handlers, (name) => [`No handler is named ${name}.`, "Pass it in the handlers option."]);
  prepareTemplatesOf(file.summary.types);

  // An address, since a wrapper would hold the objects until it is collected, and binding its class takes a while.
  const builder = c.newBuilder();
  const windows = file.summary.types.some(mayMakeWindows) ? windowCount() : undefined;
  try {
    const domain = file.summary.domain ?? translationDomain;
    // GTK reads freed memory if both the builder and the file have a domain.
    if (file.summary.domain === undefined && domain !== undefined) c.setDomain(builder, domain);
    if (wiring.needsScope) c.setScope(builder, scopeFor({ host: new WeakRef(handlers) }));
    for (const [id, object] of Object.entries(objects)) c.exposeObject(builder, id, object);
    const objectOf = (id: string): GObject.Object => c.object(builder, id) ?? failOnId(file, id, { externals });
    const build = (): void => {
      c.addFromString(builder, withItemDomain(xml, domain), -1);
      wire(wiring, objectOf, handlers);
    };
    const outcome = watchBuild(build, () => countObjects(builder) - externals.size);
    judge(file, outcome, { externals });
  } catch (error) {
    if (windows !== undefined) destroyWindowsAfter(windows);
    freeBuilder(builder);
    throw error;
  }
  return recordOf(builder, file.summary.ids, wiring.roots);
}

function wire(wiring: Wiring, objectOf: (id: string) => GObject.Object, handlers: object): void {
  const [weak, strong] = [new WeakRef(handlers), strongReference(handlers)];
  for (const id of wiring.keepers) keepAlive(objectOf(id), handlers);
  for (const connection of wiring.connections) {
    connectSignal(connection, objectOf, connection.keptByWidget ? weak : strong);
  }
}

function strongReference(value: object): { deref(): object } {
  return { deref: () => value };
}

function refuseTemplate(file: UiFile): void {
  if (!file.summary.template) return;
  const [element] = childrenNamed(file.document.root, "template");
  const message = `This is the template of ${file.summary.template.class}, and loadUi builds plain objects only.`;
  throw errorAt(file.source, element!.start, `${message} Give it to subclass() as the template option.`);
}

/** GTK would let the file's object take the id in silence. */
function refuseTakenIds(file: UiFile, objects: object): void {
  const id = Object.keys(objects).find((key) => file.summary.ids.includes(key));
  if (id === undefined) return;
  walk(file.document.root, (element) => {
    const node = attributeNode(element, "id");
    if (node?.value !== id) return;
    throw errorAt(
      file.source,
      node.valueStart,
      `Duplicate id "${id}": the objects option has it too. Rename one of them.`,
    );
  });
}
