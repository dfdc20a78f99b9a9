/* What a check is, and how it is run. */
import type { Rule } from "../../../gir/rules-schema.js";
import { findNamespace } from "../types/namespaces.js";

/** What is wrong, to follow "was refused: ". */
export type Fault = string | false | undefined;

/** Where a rule has been attached. */
export interface Site {
  readonly rule: Rule;
  /** The function's name, or the property's in camelCase. */
  readonly member: string;
  /** The names of the values that the check gets. */
  readonly names: readonly string[];
}

/**
 * Gets the receiver, then the values that its rule takes, as the program gave them. In a constructor the receiver is
 * the object of properties, so a check of a property reads its receiver through accessors only.
 */
export type Check = (this: Site, self: never, ...values: never[]) => Fault;

export type Checks = Readonly<Record<string, Check>>;

export function runCheck(check: Check, site: Site, self: unknown, values: readonly unknown[]): Fault {
  try {
    return (check as (this: Site, ...values: unknown[]) => Fault).call(site, self, ...values);
  } catch {
    // The receiver or a value has a wrong type, for which the call itself has better words.
    return undefined;
  }
}

export const refusal = (label: string, fault: string): RangeError => new RangeError(`${label} was refused: ${fault}`);

/** `what` is how the message names the value. */
export function within(what: string, value: number | bigint, min: number, max: number): Fault {
  const isOutside = value < min || value > max || Number.isNaN(value);
  return isOutside && `${what} must be between ${min} and ${max}, got ${value}`;
}

/** For a place in something that has `count` of them. */
export function among(what: string, index: number, count: number): Fault {
  return (index < 0 || index >= count) && `there is no ${what} ${index}: there ${count === 1 ? "is" : "are"} ${count}`;
}

/** For a place in UTF-8 text, which has to lie between two characters. */
export function byteFault(what: string, bytes: Uint8Array, place: number): Fault {
  const isContinuation = ((bytes[Math.trunc(place)] ?? 0) & 0b1100_0000) === 0b1000_0000;
  return within(what, place, 0, bytes.length) || (isContinuation && `byte ${place} is inside a character`);
}

/** Whether C refuses it. A wrong type is left for the checked call to report. */
export function fails(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch (error) {
    return !(error instanceof TypeError);
  }
}

/** A namespace, for the checks of its own rules, which run only once it is loaded. */
export const library = <Namespace>(name: string): Namespace => findNamespace(name)?.exports as Namespace;
