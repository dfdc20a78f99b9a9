import type * as Morph from "ts-morph";
import type { Origin } from "../types/entry.js";
import { morph } from "./modules.js";

/** The declaration that names a class: its own, or the constant in `const Task = register(class ...)`. */
export function holderOf(definition: Morph.Node): Morph.Node | undefined {
  const { Node } = morph();
  if (Node.isClassDeclaration(definition)) return definition;
  const parent = definition.getParent();
  return Node.isCallExpression(parent) ? parent.getParent() : parent;
}

/** How a companion can import the type of a class, or of a `subclass(...)` call that a constant holds. */
export function originOf(definition: Morph.Node): Origin | undefined {
  const { Node } = morph();
  const source = definition.getSourceFile();
  const file: string = source.getFilePath();
  // Without `allowJs`, a JavaScript file has no types.
  if (!/\.m?tsx?$/.test(file)) return undefined;

  const holder = holderOf(definition);
  const isValue = Node.isVariableDeclaration(holder);
  if (!isValue && !Node.isClassDeclaration(holder)) return undefined;
  if (!isValue && holder.getTypeParameters().some((parameter) => !parameter.getDefault())) return undefined;
  const statement = isValue ? holder.getVariableStatement() : holder;
  if (statement?.getParent() !== source) return undefined;

  const name = holder.getName();
  if (statement.hasDefaultKeyword()) return { file, exported: "default", isValue };
  if (name && statement.hasExportKeyword()) return { file, exported: name, isValue };
  for (const declaration of source.getExportDeclarations()) {
    const named = declaration.hasModuleSpecifier() ? [] : declaration.getNamedExports();
    const found = named.find((one) => one.getName() === name);
    if (found) return { file, exported: found.getAliasNode()?.getText() ?? found.getName(), isValue };
  }
  const isDefault = source.getExportAssignments().some((one) => one.getExpression().getText() === name);
  return isDefault ? { file, exported: "default", isValue } : undefined;
}
