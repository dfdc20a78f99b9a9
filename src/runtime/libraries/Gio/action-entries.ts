/* `addActionEntries`, as GJS has it. The C function takes structs of function pointers. */
import type GioNamespace from "girder-gtk/gi/Gio";
import type GLibNamespace from "girder-gtk/gi/GLib";
import { describe, suggestion } from "../../errors/describe.js";
import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";
import { findNamespace } from "../../types/namespaces.js";
import { toVariantType } from "../GLib/variant/variant-type.js";

const LABEL = "Gio.ActionMap.addActionEntries";
/** GJS's own spellings are there for programs that come from it. */
const KEYS = "name activate parameterType state changeState parameter_type change_state";

type Action = GioNamespace.SimpleAction;
type Entry = Readonly<Record<string, unknown>>;

function readEntry(entry: unknown): Entry & { name: string } {
  const { name } = (entry ?? {}) as Entry;
  if (typeof name !== "string") {
    throw new TypeError(`${LABEL}: each entry is an object with a name, got ${describe(entry)}`);
  }
  const keys = KEYS.split(" ");
  const stray = Object.keys(entry as Entry).find((key) => !keys.includes(key));
  if (stray) throw new TypeError(`${LABEL}: "${name}" has the unknown key "${stray}".${suggestion(stray, keys)}`);
  return { ...(entry as Entry), name };
}

function stateOf(GLib: typeof GLibNamespace, state: unknown, name: string): GLibNamespace.Variant | null {
  if (state === undefined || state === null || state instanceof GLib.Variant) return state ?? null;
  if (typeof state === "boolean") return GLib.Variant.newBoolean(state);
  const problem = `${LABEL}: the state of "${name}" is a variant, a boolean, or a variant's text such as "'left'"`;
  if (typeof state !== "string") throw new TypeError(`${problem}, got ${describe(state)}`);
  try {
    return GLib.Variant.parse(null, state);
  } catch (cause) {
    throw new TypeError(`${problem}, got ${describe(state)}`, { cause });
  }
}

function connect(action: Action, signal: "activate" | "change-state", handler: unknown): void {
  if (handler === undefined || handler === null) return;
  if (typeof handler !== "function") {
    throw new TypeError(`${LABEL}: ${signal} of "${action.name}" must be a function, got ${describe(handler)}`);
  }
  action.on(signal, (variant) => handler.call(action, action, variant));
}

function makeAction(Gio: typeof GioNamespace, given: unknown): Action {
  const GLib = findNamespace("GLib")?.exports as typeof GLibNamespace;
  const { name, activate, state, ...entry } = readEntry(given);
  if (!Gio.actionNameIsValid(name)) {
    throw new TypeError(`${LABEL}: an action's name has letters, digits, "-" and "." only, got ${describe(name)}`);
  }
  const parameterType = toVariantType(GLib, entry.parameterType ?? entry.parameter_type ?? null);
  const action: Action = new Gio.SimpleAction({ name, parameterType, state: stateOf(GLib, state, name) });
  connect(action, "activate", activate);
  connect(action, "change-state", entry.changeState ?? entry.change_state);
  return action;
}

export default {
  namespace: "Gio",
  decorate: {
    ActionMap: (cls, gio) =>
      defineMembers<GioNamespace.ActionMap>(cls.prototype, {
        addActionEntries(entries: unknown): void {
          if (!Array.isArray(entries)) throw new TypeError(`${LABEL} takes an array, got ${describe(entries)}`);
          // All are made first, so that a faulty entry adds none.
          const actions = entries.map((entry) => makeAction(gio as typeof GioNamespace, entry));
          for (const action of actions) this.addAction(action);
        },
      }),
  },
} satisfies Extension;
