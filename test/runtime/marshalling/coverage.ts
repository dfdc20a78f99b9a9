// Tells which of the library's C functions the tests have called through its bindings.
import { readFileSync } from "node:fs";

/** The same for `gi_marshalling_tests_object_full_in` and `Object.fullIn`. */
export const keyOf = (name: string) =>
  name
    .replace(/^(gi_marshalling_tests_|GIMarshallingTests\.)/, "")
    .replace(/[_.]/g, "")
    .toLowerCase();

export function functionsIn(gir: string): Set<string> {
  const declarations = readFileSync(gir, "utf8").matchAll(
    /<(?:function|method|constructor)\s[^>]*c:identifier="(\w+)"/g,
  );
  return new Set([...declarations].map(([, name]) => keyOf(name!)));
}

/** Wraps every function of the library, and returns a set that fills as they are called. */
export function recordCalls(library: Record<string, object>, functions: Set<string>) {
  const called = new Set<string>();
  const watch = (owner: object, prefix: string) => {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const key = keyOf(prefix + name);
      const original = Object.getOwnPropertyDescriptor(owner, name)?.value;
      if (typeof original !== "function" || !functions.has(key) || /^[A-Z]/.test(name)) continue;
      Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
        called.add(key);
        return original.apply(this, args);
      });
    }
  };
  for (const [name, value] of Object.entries(library)) {
    if (!/^[A-Z]/.test(name) || Object(value) !== value) continue;
    watch(value, name);
    if ("prototype" in value) watch(value.prototype as object, name);
  }
  watch(library, "");
  return called;
}
