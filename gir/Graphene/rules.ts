import type { CallRule } from "../rules-schema.js";

export const grapheneCallRules = (): CallRule[] => [
  {
    of: "Graphene.Quad Graphene.Matrix",
    takes: ["index_ row col:uint32"],
    check: "range",
    range: [0, 3],
    reason: "Graphene indexes its four values with it, unchecked",
  },
];
