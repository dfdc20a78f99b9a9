import type { Extension } from "../types/extension.js";

/** Each library's rules for calls, with their checks. */
export const ruleBooks: readonly Extension[] = [];
