/* The tables of a generated `<Name>.js`, in each format that has been released. The generator reads them too. */
import type { NamespaceSpec } from "../spec.js";
import { expand } from "./abbreviations.js";

export const BINDINGS_FORMAT = 2;

export type Constant = string | number | bigint | boolean;

export interface Table<Value> {
  get(name: string): Value | undefined;
  names(): string[];
}

/** A namespace's generated bindings, whatever their format. */
export interface NamespaceTables extends Pick<NamespaceSpec, "format" | "name" | "version" | "libraries"> {
  readonly typeNames: Table<string>;
  readonly constants: Table<Constant>;
  readonly symbols: Table<string>;
  readonly aliases: Table<string>;
}

function objectTable<Value>(values: Readonly<Record<string, Value>> = {}): Table<Value> {
  return { get: (name) => (Object.hasOwn(values, name) ? values[name] : undefined), names: () => Object.keys(values) };
}

/** A binary search, which reads a few characters of a text that may be a megabyte long. */
function findLine(text: string, name: string): string | undefined {
  for (let low = 0, high = text.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    const start = text.indexOf("\n", middle) + 1;
    const end = text.indexOf(" ", start);
    const found = start > high ? undefined : text.slice(start, end);
    if (found === name) return text.slice(end + 1, text.indexOf("\n", end));
    if (found !== undefined && found < name) low = start;
    else high = middle;
  }
  return undefined;
}

function textTable<Value>(text: string = "", parse: (text: string) => Value): Table<Value> {
  return {
    get(name) {
      const line = findLine(text, name);
      return line === undefined ? undefined : parse(line);
    },
    names: () => text.match(/(?<=\n)[^ ]+/g) ?? [],
  };
}

function parseConstant(text: string): Constant {
  if (text.startsWith('"') || text === "true" || text === "false") return JSON.parse(text) as Constant;
  return text.endsWith("n") ? BigInt(text.slice(0, -1)) : Number(text);
}

type Texts = Pick<NamespaceSpec, "name" | "version" | "libraries"> &
  Readonly<Record<"aliases" | "typeNames" | "constants" | "symbols", string>>;

/** @param unescape Gives a value as it would be in a string, where the texts are source code. */
export function textTables(texts: Texts, unescape: (value: string) => string = String): NamespaceTables {
  return {
    format: BINDINGS_FORMAT,
    name: texts.name,
    version: texts.version,
    libraries: texts.libraries,
    aliases: textTable(texts.aliases, unescape),
    typeNames: textTable(texts.typeNames, unescape),
    constants: textTable(texts.constants, (value) => parseConstant(unescape(value))),
    symbols: textTable(texts.symbols, (value) => expand(unescape(value))),
  };
}

/** Undefined for a format from a newer Girder. */
export function readTables(spec: NamespaceSpec): NamespaceTables | undefined {
  if (spec.format === BINDINGS_FORMAT) return textTables(spec);
  if (spec.format !== 1) return undefined;
  return {
    ...spec,
    aliases: objectTable(spec.aliases),
    typeNames: objectTable(spec.typeNames),
    constants: objectTable(spec.constants),
    symbols: objectTable(spec.symbols),
  };
}
