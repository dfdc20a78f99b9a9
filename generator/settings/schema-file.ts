import { basename } from "node:path";
import {
  attribute,
  childrenNamed,
  parseXml,
  readXmlFile,
  XmlError,
  type XmlElement,
  type XmlSource,
} from "../../src/xml/index.js";

/** A `.gschema.xml` or `.enums.xml` file that is well formed. */
export interface SchemaFile {
  readonly path: string;
  readonly source: XmlSource;
  readonly root: XmlElement;
}

export type DefinitionKind = "schema" | "enum" | "flags";

/** @param file The name that messages give it. */
export function readSchemaFile(path: string, file: string): SchemaFile {
  const source = readXmlFile(path, file);
  const root = parseXml(source);
  if (root.name !== "schemalist") {
    throw new XmlError(source, root.start, `The root element must be <schemalist>, not <${root.name}>.`);
  }
  return { path, source, root };
}

export const stemOf = (path: string): string => basename(path).replace(/(\.gschema)?\.xml(\.in)?$/, "");

export interface Definition {
  readonly file: SchemaFile;
  readonly element: XmlElement;
}

export function findDefinition(files: readonly SchemaFile[], kind: DefinitionKind, id: string): Definition | undefined {
  for (const file of files) {
    const element = childrenNamed(file.root, kind).find((candidate) => attribute(candidate, "id") === id);
    if (element) return { file, element };
  }
  return undefined;
}

/** What a file's schemas name. A child may be defined later; the rest must come first. */
function referencesOf({ root }: SchemaFile): { kind: DefinitionKind; id: string; isChild: boolean }[] {
  const reference = (kind: DefinitionKind, element: XmlElement, name: string) => {
    const id = attribute(element, name);
    return id === undefined ? [] : [{ kind, id, isChild: element.name === "child" }];
  };
  return childrenNamed(root, "schema").flatMap((schema) => [
    ...reference("schema", schema, "extends"),
    ...reference("schema", schema, "list-of"),
    ...childrenNamed(schema, "child").flatMap((child) => reference("schema", child, "schema")),
    ...childrenNamed(schema, "key").flatMap((key) => [
      ...reference("enum", key, "enum"),
      ...reference("flags", key, "flags"),
    ]),
  ]);
}

/** `files` and those of `neighbours` that they need, in an order that GLib's compiler accepts. */
export function withDependencies(files: readonly SchemaFile[], neighbours: readonly SchemaFile[]): SchemaFile[] {
  const ordered: SchemaFile[] = [];
  const seen = new Set<SchemaFile>();
  const waiting = [...files];
  function add(file: SchemaFile): void {
    if (seen.has(file)) return;
    seen.add(file);
    for (const { kind, id, isChild } of referencesOf(file)) {
      const other = findDefinition([file, ...files, ...neighbours], kind, id)?.file;
      if (other && isChild) waiting.push(other);
      else if (other) add(other);
    }
    ordered.push(file);
  }
  for (const file of waiting) add(file);
  return ordered;
}
