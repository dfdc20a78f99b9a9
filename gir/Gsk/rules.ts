import type { CallRule } from "../rules-schema.js";

const UNCHECKED = "GSK indexes an array with it, unchecked";

export const gskCallRules = (): CallRule[] => [
  { of: "Gsk.ShadowNode", members: "getShadow", check: "index", count: "getNShadows", reason: UNCHECKED },
  {
    of: "Gsk.ContainerNode Gsk.GLShaderNode",
    members: "getChild",
    check: "index",
    count: "getNChildren",
    reason: UNCHECKED,
  },
];
