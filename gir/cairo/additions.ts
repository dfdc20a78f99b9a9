import type { Addition } from "../addition.js";
import { cairoDeclarations } from "./declarations.js";

export const additions: readonly Addition[] = [{ symbol: "cairo", members: cairoDeclarations }];
