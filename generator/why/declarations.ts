import { ts } from "ts-morph";
import { camelCase, dashed } from "../../src/runtime/names.js";
import type { Bindings } from "./bindings.js";

export type MemberKind = "member" | "property" | "signal";

/** A name in a `.d.ts`, with all that declares it: overloads, a getter and a setter, a class and its tables. */
export interface Declared {
  readonly name: string;
  readonly kind: MemberKind;
  readonly nodes: readonly ts.Node[];
}

const TABLE_KINDS: Readonly<Record<string, MemberKind>> = {
  Signals: "signal",
  Readable: "property",
  Writable: "property",
};

function nameOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  const { name } = (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node) as ts.NamedDeclaration;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : name?.getText();
}

function group(nodes: readonly ts.Node[], kind: MemberKind): Declared[] {
  const groups = new Map<string, ts.Node[]>();
  for (const node of nodes) {
    const name = nameOf(node);
    if (name && !name.startsWith("$")) groups.set(name, [...(groups.get(name) ?? []), node]);
  }
  return [...groups].map(([name, all]) => ({ name, kind, nodes: all }));
}

export function symbolsOf({ statements }: Bindings): Declared[] {
  return group(statements, "member");
}

function bodyOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node)) return node.members;
  if (ts.isModuleDeclaration(node)) return node.body && ts.isModuleBlock(node.body) ? node.body.statements : [];
  // An interface's statics.
  const type = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.type : undefined;
  return type && ts.isIntersectionTypeNode(type) ? (type.types.find(ts.isTypeLiteralNode)?.members ?? []) : [];
}

/** A type's own members, then its properties and signals by their dashed names. */
export function membersOf({ nodes }: Declared): Declared[] {
  const all = nodes.flatMap(bodyOf);
  const inTables = (kind: MemberKind): readonly ts.Node[] =>
    all
      .filter(ts.isInterfaceDeclaration)
      .flatMap((table) => (TABLE_KINDS[table.name.text] === kind ? bodyOf(table) : []));
  const properties = group(inTables("property"), "property");
  // One that only the constructor takes is in no other table.
  const givenOnly = group(
    all
      .filter(ts.isInterfaceDeclaration)
      .filter(({ name }) => name.text === "ConstructorProps")
      .flatMap(bodyOf),
    "property",
  )
    .map((one) => ({ ...one, name: dashed(one.name) }))
    .filter(({ name }) => !properties.some((known) => camelCase(known.name) === camelCase(name)));
  const plain = all.filter((node) => !ts.isInterfaceDeclaration(node));
  return [...group(plain, "member"), ...properties, ...givenOnly, ...group(inTables("signal"), "signal")];
}

/** The full names of a type's parent and interfaces. */
export function basesOf(bindings: Bindings, { name, nodes }: Declared): string[] {
  const spec = bindings.symbol(name);
  const clauses = nodes.flatMap((node) => (node as ts.ClassDeclaration).heritageClauses ?? []);
  const written = clauses.flatMap(({ types }) => types.map(({ expression }) => expression.getText()));
  const qualified = written.map((base) => base.replace("$.", "."));
  return spec?.kind === "class" && spec.parent ? [spec.parent, ...qualified] : qualified;
}

/** The declarations, each on one line, with no comments and no bodies. */
export function signaturesOf({ nodes }: Declared): string[] {
  const texts = nodes
    .filter((node) => !ts.isModuleDeclaration(node))
    .map((node) => {
      const end = "members" in node ? (node.members as ts.NodeArray<ts.Node>).pos - 1 : node.end;
      const text = node.getSourceFile().text.slice(node.getStart(), end);
      return (ts.isVariableStatement(node) ? (text.split(" & {")[0] ?? "") : text)
        .replace(/\/\*\*[^]*?\*\//g, "")
        .replace(/\s+/g, " ")
        .replace(/^export |[;\s]+$|(?<=\() |,? (?=\))/g, "");
    });
  // An overload that is only there to fit a base class cannot be called.
  return [...new Set(texts)].filter((text) => !text.includes("(this: never"));
}

/** `@since` and `@deprecated`, as sentences. */
export function versionsOf({ nodes }: Declared): string[] {
  const notes = nodes.flatMap(ts.getJSDocTags).flatMap((tag) => {
    const text = (ts.getTextOfJSDocComment(tag.comment) ?? "").replace(/\{@link (.*?)\s*\}/g, "$1");
    if (tag.tagName.text === "since") return `New in ${text}.`;
    return tag.tagName.text === "deprecated"
      ? `Deprecated${text.replace(/^Since|^/, (since) => (since ? " since" : ". "))}`.trim()
      : [];
  });
  return [...new Set(notes)];
}
