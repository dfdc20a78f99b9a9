import type { Correction } from "../correction.js";

export const NULLABILITY: readonly Correction[] = [];
