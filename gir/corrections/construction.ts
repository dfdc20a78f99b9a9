import type { Correction } from "../correction.js";

export const CONSTRUCTION: readonly Correction[] = [];
