import type { CallRule } from "../rules-schema.js";

export const gobjectCallRules = (): CallRule[] => [
  {
    of: "GObject.Object",
    members: "bindProperty*",
    check: "GObject.binding",
    reason: "the result would be null, and a binding is one more road to the property",
  },
  {
    of: "GObject.BindingGroup",
    takes: ["target:", "target_property:"],
    check: "GObject.boundProperty",
    reason: "a binding is one more road to the property",
  },
  {
    of: "GObject",
    members: "paramSpec*",
    takes: ["name:"],
    check: "GObject.propertyName",
    reason: "GObject fills in a ParamSpec that it has refused to make",
  },
];
