import type { CallRule } from "../rules-schema.js";

export const glibCallRules = (): CallRule[] => [
  {
    of: "GLib.String",
    members: "sizedNew setSize",
    takes: [":size"],
    check: "range",
    range: [0, 2 ** 30],
    reason: "GLib ends the process where it cannot get the memory",
  },
  {
    of: "GLib.Regex",
    takes: ["string:", "start_position:"],
    check: "GLib.placeInString",
    reason: "GLib copies the rest of the string, whose length would be negative",
  },
];
