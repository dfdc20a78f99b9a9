import type { Correction } from "../correction.js";
import { CONSTRUCTION } from "./construction.js";
import { LIST_MODELS } from "./list-models.js";
import { NULLABILITY } from "./nullability.js";
import { SIGNATURES } from "./signatures.js";
import { UNSAFE } from "./unsafe.js";

/** The one list of corrections to GIR files. One that matches nothing in a version of a library does nothing. */
export const CORRECTIONS: readonly Correction[] = [
  ...UNSAFE,
  ...SIGNATURES,
  ...NULLABILITY,
  ...LIST_MODELS,
  ...CONSTRUCTION,
];
