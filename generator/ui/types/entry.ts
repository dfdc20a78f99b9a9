import type {
  EnumTypeInfo,
  ObjectTypeInfo,
  OtherTypeInfo,
  PropertyInfo,
  SignalInfo,
} from "../../../src/markup/check/index.js";

/** Where a companion imports a type from. */
export type Origin =
  | { readonly namespace: string; readonly symbol: string }
  | {
      readonly file: string;
      /** "default" for the default export. */
      readonly exported: string;
      /** It is a constant that holds a class, so its name is no type. */
      readonly isValue: boolean;
    };

export interface SignalEntry extends SignalInfo {
  /** Whether the TypeScript type of its class lists it. */
  readonly declared: boolean;
  /** Where it is known here: the types of its parameters, `undefined` for an unknown one, and of its result or "void". */
  readonly signature?: { readonly params: readonly (string | undefined)[]; readonly returns: string | undefined };
}

/** A class or an interface of the bindings or of the app, with its own members only. Types go by GType name. */
export interface ObjectEntry {
  readonly kind: "class" | "interface";
  readonly name: string;
  /** Absent for a type that TypeScript cannot import. */
  readonly origin?: Origin | undefined;
  readonly parent?: string | undefined;
  /** An interface's prerequisites count too. */
  readonly interfaces: readonly string[];
  readonly abstract?: boolean;
  readonly requires?: ObjectTypeInfo["requires"];
  readonly notConstructible?: string | undefined;
  /** The class of each id in its template. */
  readonly templateIds?: ReadonlyMap<string, string> | undefined;
  /** Its members are not all known. */
  readonly open?: boolean;
  readonly tooNew?: string | undefined;
  readonly properties: ReadonlyMap<string, PropertyInfo>;
  readonly signals: ReadonlyMap<string, SignalEntry>;
}

export type Entry = ObjectEntry | ((EnumTypeInfo | OtherTypeInfo) & { readonly origin?: Origin | undefined });

/** A place where types are defined. */
export interface Catalogue {
  entry(name: string): Entry | undefined;
  names(): Iterable<string>;
}

/** The catalogue of the generated namespaces. */
export interface Bindings extends Catalogue {
  /** Their names, without versions. */
  readonly namespaces: readonly string[];
  readonly gtkVersion: string | undefined;
  /** The GType name of `Gtk.Label`. */
  typeNameOf(namespace: string, symbol: string): string | undefined;
  /** Whether one of the libraries has a C function of this name. */
  hasFunction(name: string): boolean;
  explainMissing(name: string): string | undefined;
}

export function isObjectEntry(entry: Entry | undefined): entry is ObjectEntry {
  return entry?.kind === "class" || entry?.kind === "interface";
}
