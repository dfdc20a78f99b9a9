/* Where the rules and their checks come from: each library's extension brings a book of them. */
import type { CallRule, Rule } from "../../../gir/rules-schema.js";
import { findNamespace } from "../types/namespaces.js";
import { commonChecks } from "./common.js";
import type { Check, Checks } from "./check.js";

export interface RuleBook {
  /** The one version of the namespace that it is for. */
  readonly version: string;
  readonly calls: () => readonly CallRule[];
  readonly checks?: () => Checks;
}

declare module "../types/extension.js" {
  interface Extension {
    readonly rules?: RuleBook;
  }
}

/** Undefined if the namespace is not loaded, or is of another version. */
function bookOf(name: string): RuleBook | undefined {
  const namespace = findNamespace(name);
  return namespace?.extensions.find(({ rules }) => rules?.version === namespace.spec.version)?.rules;
}

const callRules = new Map<RuleBook, readonly CallRule[]>();

export function callRulesOf(namespace: string): readonly CallRule[] {
  const book = bookOf(namespace);
  if (book && !callRules.has(book)) callRules.set(book, book.calls());
  return (book && callRules.get(book)) ?? [];
}

const checks = new Map<() => Checks, Checks>();

/** GTK 3 has the same type names as GTK 4, and other ways. And a library may be used without those above it. */
export const isInForce = ({ check }: Rule): boolean =>
  !check.includes(".") || bookOf(check.split(".")[0]!) !== undefined;

/** A check's name is `Gtk.child`, or has no namespace if it is a common one. */
export function checkOf({ check: label }: Rule): Check {
  const [namespace, name] = label.split(".") as [string, string?];
  const make = name ? bookOf(namespace)?.checks : commonChecks;
  if (make && !checks.has(make)) checks.set(make, make());
  const check = make && checks.get(make)?.[name ?? namespace];
  if (!check) throw new Error(`A rule names the check ${label}, which does not exist`);
  return check;
}
