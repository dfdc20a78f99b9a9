import { dirname, relative, sep } from "node:path";
import { FUNDAMENTALS } from "../../../src/markup/check/fundamentals.js";
import { isObjectEntry, type Origin } from "../types/entry.js";
import type { FileTypes } from "../types/file-types.js";

/** A TypeScript type. One that is not `exact` is wider than the values, so a handler may name a narrower one. */
export interface TypeText {
  readonly text: string;
  readonly exact: boolean;
}

export const UNKNOWN: TypeText = { text: "unknown", exact: false };

/** The names that a companion itself declares or relies on. */
const TAKEN = ["Objects", "Handlers", "Externals", "UiCompanion", "ui", "Parameters", "ReturnType", "InstanceType"];

/** Spells GTypes in TypeScript for one companion, and collects the imports that this takes. */
export class TypeNames {
  readonly #types: FileTypes;
  readonly #folder: string;
  readonly #namespaces = new Set<string>();
  /** The local name and the import statement of each app class, by GType name. */
  readonly #classes = new Map<string, { local: string; statement: string }>();

  constructor(types: FileTypes, companion: string) {
    this.#types = types;
    this.#folder = dirname(companion);
  }

  /** An instance of a class or, if that cannot be imported, of its nearest ancestor that can. */
  instance(name: string | undefined): TypeText {
    const lineage = this.#types.lineage(name);
    const found = lineage.find(({ origin }) => origin);
    if (!found?.origin) return { text: this.symbol("GObject", "Object"), exact: false };
    return { text: this.#spell(found.name, found.origin), exact: found === lineage[0] };
  }

  /** A value of any GType, as it comes out of GTK or as it goes in. */
  value(name: string | undefined, direction: "out" | "in", nonNull = false): TypeText {
    const orNull = nonNull ? "" : " | null";
    const exact = (text: string): TypeText => ({ text, exact: true });
    const kind = FUNDAMENTALS.get(name ?? "");
    if (kind === "boolean") return exact("boolean");
    if (kind === "integer" || kind === "float") return exact("number");
    if (kind === "integer64") return exact(direction === "in" ? "number | bigint" : "bigint");
    if (kind === "string") return { text: `string${orNull}`, exact: false };
    if (name === "GStrv") return exact(direction === "in" ? "readonly string[] | null" : "string[]");
    if (name === "GType") return exact("bigint");

    const entry = name === undefined ? undefined : this.#types.entry(name);
    if (isObjectEntry(entry)) return { text: `${this.instance(name).text}${orNull}`, exact: false };
    if (!entry?.origin) return entry && entry.kind !== "other" ? exact("number") : UNKNOWN;
    const text = this.#spell(entry.name, entry.origin);
    return entry.kind === "other" ? { text: `${text}${orNull}`, exact: false } : exact(text);
  }

  symbol(namespace: string, symbol: string): string {
    this.#namespaces.add(namespace);
    return `${namespace}.${symbol}`;
  }

  /** Types only, so that an app's class can import the companion that names it. */
  imports(): string[] {
    return [
      ...[...this.#namespaces].sort().map((name) => `import type ${name} from "girder-gtk/gi/${name}";`),
      ...[...this.#classes.values()].map(({ statement }) => statement).sort(),
    ];
  }

  #spell(name: string, origin: Origin): string {
    if ("namespace" in origin) return this.symbol(origin.namespace, origin.symbol);
    const local = this.#classes.get(name)?.local ?? this.#import(name, origin.file, origin.exported);
    return origin.isValue ? `InstanceType<typeof ${local}>` : local;
  }

  #import(name: string, file: string, exported: string): string {
    const taken = [
      ...TAKEN,
      ...this.#types.bindings.namespaces,
      ...[...this.#classes.values()].map(({ local }) => local),
    ];
    let local = exported === "default" ? name.replace(/\W/g, "_").replace(/^[a-z]/, "_$&") : exported;
    while (taken.includes(local)) local += "_";

    const path = relative(this.#folder, file)
      .replaceAll(sep, "/")
      .replace(/\.(m?)tsx?$/, ".$1js");
    const clause = exported === "default" ? local : `{ ${exported}${local === exported ? "" : ` as ${local}`} }`;
    const statement = `import type ${clause} from ${JSON.stringify(path.startsWith("../") ? path : `./${path}`)};`;
    this.#classes.set(name, { local, statement });
    return local;
  }
}
