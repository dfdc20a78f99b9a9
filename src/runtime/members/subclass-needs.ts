/* What a library asks of the classes that extend or implement its types, where its GIR does not say. */
import type { AnyFunction } from "../host/addon.js";
import type { VirtualSpec } from "../spec.js";
import type { TypeInfo } from "../types/gtypes.js";

export interface SubclassNeeds {
  /** The virtual methods that C calls without looking whether there is one, with spaces between them. */
  readonly required?: string;
  /** Those of that kind for which one answer is always harmless. */
  readonly defaults?: Readonly<Record<string, AnyFunction>>;
  /** Those of that kind that take C pointers, and so cannot be written in JavaScript. */
  readonly unwritable?: readonly VirtualSpec[];
  /** The object that has an interface's properties in the instance's place, if there is one by now. */
  readonly delegateOf?: (instance: object) => object | undefined;
}

declare module "../types/extension.js" {
  interface Extension {
    /** By the name of a class or an interface. */
    readonly subclassing?: () => Readonly<Record<string, SubclassNeeds>>;
  }
}

const known = new Map<TypeInfo, SubclassNeeds>();

export function needsOf(type: TypeInfo): SubclassNeeds {
  let needs = known.get(type);
  if (needs) return needs;
  const { entry } = type;
  needs = entry?.namespace.extensions.map(({ subclassing }) => subclassing?.()[entry.name]).find(Boolean) ?? {};
  known.set(type, needs);
  return needs;
}
