/* The far end of `keepState`, in the app's process. */
import { subscribe } from "node:diagnostics_channel";
import { isDeepStrictEqual } from "node:util";
import { deserialize, serialize } from "node:v8";
import { STATE_KEPT, type KeptState } from "../../../app/state-channel.js";
import type { Memory } from "../messages.js";

function kindOf({ isList, read }: KeptState): string {
  const value = read();
  if (isList) return "list";
  return value === null || value === undefined ? "nothing" : Array.isArray(value) ? "array" : typeof value;
}

/** Nothing, if a copy would lack a function, a class or a native object. */
function serialized(value: unknown): string | undefined {
  try {
    const bytes = serialize(value);
    return isDeepStrictEqual(deserialize(bytes), value) ? bytes.toString("base64") : undefined;
  } catch {
    return undefined;
  }
}

/** Gives each kept wrapper its earlier value. Returns a function that reads the values for the next run. */
export function keepValues(earlier: Memory["values"]): () => Memory["values"] {
  const unclaimed = new Map(Object.entries(earlier));
  const kept = new Map<string, { state: KeptState; kind: string }>();

  subscribe(STATE_KEPT, (message) => {
    const state = message as KeptState;
    const kind = kindOf(state);
    const before = unclaimed.get(state.key);
    unclaimed.delete(state.key);
    kept.set(state.key, { state, kind });
    // A value of another kind belongs to code that has been rewritten since.
    if (before?.kind === kind) state.write(deserialize(Buffer.from(before.data, "base64")));
  });

  return () => {
    const values = new Map(unclaimed);
    for (const [key, { state, kind }] of kept) {
      try {
        const data = serialized(state.read());
        if (data !== undefined) values.set(key, { kind, data });
        else console.error(`keepState: ${JSON.stringify(key)} does not hold plain data, so a reload cannot keep it.`);
      } catch {
        // The wrapper was deinited, as with its window.
      }
    }
    return Object.fromEntries(values);
  };
}
