import { didYouMean, quote } from "../../markup/check/suggest.js";
import { faultAt, type UiFault } from "../../markup/fault.js";
import { holdsEmbeddedUi, parseEmbeddedUi } from "../../markup/parse.js";
import { attributeNode, walk, type UiDocument, type UiElement } from "../../markup/tree.js";
import { GError } from "../../runtime/gerror.js";
import { boundClass } from "./gtk.js";

type AppFunction = (...args: unknown[]) => unknown;

/** The function of that name among `loadUi`'s handlers or a template's methods. */
export function functionOf(host: object, name: string): AppFunction | undefined {
  const found: unknown = Reflect.get(host, name);
  const isOwnWork = name !== "constructor" && found !== Reflect.get(Object.prototype, name);
  return typeof found === "function" && isOwnWork ? (found as AppFunction) : undefined;
}

/** Whether GtkBuilder would find the name as a function of GLib, GTK or libadwaita, such as `gtk_window_destroy`. */
export function isCFunction(name: string): boolean {
  if (!/^(g|gtk|adw)_\w+$/.test(name)) return false;
  try {
    return new (boundClass("GtkBuilder"))().createClosure(name, 0, null) !== null;
  } catch (error) {
    if (!(error instanceof GError)) throw error;
    return false;
  }
}

/** What C calls a closure's user data. It is held weakly, as in C, so that a child does not keep its parent alive. */
export interface CallData {
  readonly object: WeakRef<object>;
  readonly swapped: boolean;
}

/**
 * Calls a function of the app with its arguments in the order that C has. `args` starts with the emitter.
 * Nothing is called once the host or the data has gone.
 */
export function callFunction(host: object | undefined, name: string, args: unknown[], data?: CallData): unknown {
  const object = data?.object.deref();
  if (!host || (data && !object)) return undefined;
  const ordered = !data ? args : data.swapped ? [object, ...args.slice(1), args[0]] : [...args, object];
  return functionOf(host, name)?.apply(host, ordered);
}

/** A fault for each of `names`, at the first place where the file uses it. */
export function missingFunctions(
  { source, root }: UiDocument,
  names: readonly string[],
  host: object,
  explain: (name: string) => readonly [cause: string, remedy: string],
): UiFault[] {
  const wanted = new Set(names);
  const spare = ownFunctionNames(host);
  const faults: UiFault[] = [];
  const visit = (element: UiElement, parent: UiElement | undefined): void => {
    if (holdsEmbeddedUi(element, parent)) return walk(parseEmbeddedUi(source, element).root, visit);
    const node = attributeNode(element, element.name === "signal" ? "handler" : "function");
    if (!node || !wanted.delete(node.value)) return;
    const [cause, remedy] = explain(quote(node.value));
    faults.push(faultAt(source, node.valueStart, `${cause}${didYouMean(node.value, spare, ` ${remedy}`)}`));
  };
  walk(root, visit);
  return faults;
}

function ownFunctionNames(host: object): string[] {
  const isMethod = (name: string): boolean => typeof Object.getOwnPropertyDescriptor(host, name)?.value === "function";
  return Object.getOwnPropertyNames(host).filter((name) => name !== "constructor" && isMethod(name));
}
