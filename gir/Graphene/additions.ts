import type { Addition } from "../addition.js";

export const additions: readonly Addition[] = [
  {
    symbol: "Graphene.Rect",
    statics: { create: "static create(x: number, y: number, width: number, height: number): Graphene.Rect;" },
  },
  { symbol: "Graphene.Point", statics: { create: "static create(x: number, y: number): Graphene.Point;" } },
  { symbol: "Graphene.Size", statics: { create: "static create(width: number, height: number): Graphene.Size;" } },
];
