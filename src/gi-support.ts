/* What generated bindings import. Apps have no need of it. */
import plainBuilder from "./builder/plain-builder.js";
import { extensions } from "./runtime/libraries/index.js";
import { defineNamespace as define } from "./runtime/define-namespace.js";
import type { NamespaceSpec } from "./runtime/spec.js";

export type * from "./runtime/declarations.js";
export { GError } from "./runtime/errors/gerror.js";

/** Turns the contents of a generated `<Name>.js` into its namespace. */
export function defineNamespace(spec: NamespaceSpec): Record<string, unknown> {
  return define(spec, [...extensions, plainBuilder]);
}
