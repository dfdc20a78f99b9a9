/* What generated bindings import. Apps have no need of it. */
import { defineNamespace as define } from "./namespace.js";
import type { NamespaceSpec } from "./spec.js";

export type * from "./gi-types.js";
export { GError } from "./gerror.js";

/** Turns the contents of a generated `<Name>.js` into its namespace. */
export const defineNamespace: (spec: NamespaceSpec) => Record<string, unknown> = define;
