import type { NamespacePlan } from "../analyse/plan.js";
import type { DocWriter } from "./jsdoc.js";
import type { TypeWriter } from "./ts-types.js";

/** What the writers of one `.d.ts` share. */
export interface Scope {
  readonly plan: NamespacePlan;
  readonly types: TypeWriter;
  readonly docs: DocWriter;
  /** Declarations for outside the namespace, where users do not see them. */
  readonly hidden: string[];
}
