import { didYouMean, quote } from "./check/suggest.js";
import { faultAt, type UiFault } from "./fault.js";
import { holdsEmbeddedUi, parseEmbeddedUi } from "./parse.js";
import { attributeNode, walk, type UiDocument, type UiElement } from "./tree.js";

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
