import type { CallRule } from "../rules-schema.js";

export const glibCallRules = (): CallRule[] => [];
