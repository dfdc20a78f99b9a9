/* What the declarations promise, read with the compiler, as plain data that a process with GTK can check. */
import { join } from "node:path";
import ts from "typescript";
import { packageRoot } from "../../../src/package-root.js";

export type Shape =
  | { typeOf: string }
  | { equals: unknown }
  | { anyOf: Shape[] }
  | { arrayOf: Shape }
  | { tuple: Shape[] }
  | { instanceOf: string }
  | "unknown";

export interface DeclaredSymbol {
  readonly namespace: string;
  readonly name: string;
  readonly statics: string[];
  readonly members: string[];
  /** `new` compiles with no arguments. */
  readonly constructible: boolean;
  readonly readable: Record<string, Shape>;
  readonly writable: string[];
  readonly accessors: Record<string, Shape>;
  readonly getters: Record<string, Shape>;
}

const GETTER = /^(get|is|has|list|can)[A-Z]/;
const TYPEOF = { number: ts.TypeFlags.Number, string: ts.TypeFlags.String, bigint: ts.TypeFlags.BigInt };

function shapeOf(checker: ts.TypeChecker, type: ts.Type): Shape {
  const of = (inner: ts.Type) => shapeOf(checker, inner);
  if (type.flags & ts.TypeFlags.Unknown) return "unknown";
  if (type.flags & ts.TypeFlags.Null) return { equals: null };
  if (type.flags & ts.TypeFlags.VoidLike) return { typeOf: "undefined" };
  if (type.flags & ts.TypeFlags.BooleanLike) return { typeOf: "boolean" };
  if (type.isLiteral()) return { equals: type.value };
  for (const [typeOf, flag] of Object.entries(TYPEOF)) if (type.flags & flag) return { typeOf };
  if (type.isUnion()) return { anyOf: type.types.map(of) };
  // Flags: any combination.
  if (type.flags & ts.TypeFlags.Enum) return { typeOf: "number" };
  if (type.flags & ts.TypeFlags.TypeParameter) return of(type.getConstraint() ?? checker.getUnknownType());
  if (checker.isTupleType(type)) return { tuple: checker.getTypeArguments(type as ts.TypeReference).map(of) };
  if (checker.isArrayType(type)) return { arrayOf: of(checker.getTypeArguments(type as ts.TypeReference)[0]!) };
  if (type.getCallSignatures().length > 0) return { typeOf: "function" };
  const name = type.symbol && checker.getFullyQualifiedName(type.symbol).replace(/^".*"\./, "");
  return /^(\w+\.\w+|Uint8Array|Map|Promise|GError)$/.test(name) ? { instanceOf: name } : { typeOf: "object" };
}

const needsNoArguments = (signature: ts.Signature) =>
  signature.getDeclaration()?.parameters.every((one) => one.questionToken ?? one.dotDotDotToken) ?? true;

function isConstructible(checker: ts.TypeChecker, symbol: ts.Symbol) {
  const hidden = ts.ModifierFlags.Abstract | ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isOpen = (node?: ts.Declaration) => !node || !(ts.getCombinedModifierFlags(node) & hidden);
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return isOpen(symbol.valueDeclaration) && signatures.some((one) => isOpen(one.declaration) && needsNoArguments(one));
}

function describeSymbol(checker: ts.TypeChecker, namespace: string, symbol: ts.Symbol): DeclaredSymbol {
  const atRunTime = (type: ts.Type) => type.getProperties().filter(({ name }) => !/^(\$|__@|prototype$)/.test(name));
  const shapes = (properties: ts.Symbol[]) =>
    Object.fromEntries(properties.map((one) => [one.name, shapeOf(checker, checker.getTypeOfSymbol(one))]));
  const table = (name: string) => {
    const found = symbol.exports?.get(name as ts.__String);
    return found ? checker.getDeclaredTypeOfSymbol(found).getProperties() : [];
  };
  const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const members = hasInstances ? atRunTime(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const getters = members.flatMap((member) => {
    const signature = GETTER.test(member.name) && checker.getTypeOfSymbol(member).getCallSignatures()[0];
    return signature && signature.parameters.length === 0
      ? [[member.name, shapeOf(checker, signature.getReturnType())] as const]
      : [];
  });
  const isOwn = ({ escapedName }: ts.Symbol) => symbol.members?.has(escapedName);
  const hasStatics = hasInstances || symbol.flags & ts.SymbolFlags.Enum;
  return {
    namespace,
    name: symbol.name,
    statics: hasStatics ? atRunTime(checker.getTypeOfSymbol(symbol)).map(({ name }) => name) : [],
    // What an interface requires is on the classes that implement it.
    members: members.filter((one) => symbol.flags & ts.SymbolFlags.Class || isOwn(one)).map(({ name }) => name),
    constructible: isConstructible(checker, symbol),
    readable: shapes(table("Readable")),
    writable: table("Writable").map(({ name }) => name),
    accessors: shapes(members.filter(({ flags }) => flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Accessor))),
    getters: Object.fromEntries(getters),
  };
}

/** Every value that these namespaces declare. */
export function declaredSymbols(namespaces: readonly string[]): DeclaredSymbol[] {
  const fileOf = (namespace: string) => join(packageRoot, "generated", `${namespace}.d.ts`);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] };
  const program = ts.createProgram(namespaces.map(fileOf), options);
  const checker = program.getTypeChecker();
  return namespaces.flatMap((namespace) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(namespace))!)!;
    return checker
      .getExportsOfModule(checker.getAliasedSymbol(checker.tryGetMemberInModuleExports("default", module)!))
      .filter(({ flags }) => flags & ts.SymbolFlags.Value)
      .map((symbol) => describeSymbol(checker, namespace, symbol));
  });
}
