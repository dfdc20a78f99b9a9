/* The checks that belong to no library. */
import { among, type Checks, type Site, within } from "./check.js";

type Holder = Readonly<Record<string, unknown>>;

export const commonChecks = (): Checks => ({
  refused(this: Site) {
    return this.rule.reason;
  },

  range(this: Site, _, value: number) {
    const [min, max] = this.rule.range!;
    return within(`"${this.names[0]}"`, value, min, max);
  },

  index(this: Site, self: Readonly<Record<string, () => number | bigint>>, index: number) {
    return among("item", index, Number(self[this.rule.count!]!()));
  },

  notEmpty(this: Site, _, value: { length: number } | null) {
    return value?.length === 0 && `"${this.names[0]}" is empty`;
  },

  /** A negative end stands for the very end. */
  ordered(this: Site, _, start: number, end: number) {
    if (start < 0) return `"${this.names[0]}" must not be negative, got ${start}`;
    return end >= 0 && start > end && `"${this.names[0]}" is ${start}, which is past "${this.names[1]}", ${end}`;
  },

  notNull: (_, value: unknown) => value === null && 'it cannot be null. Use ""',

  notSelf: (self: unknown, value: unknown) => value === self && "it cannot be given itself",

  /** Follows the property from the value on. No chain is a ring yet, so this ends. */
  acyclic(this: Site, self: unknown, value: Holder | null) {
    for (let link: unknown = value; link; link = (link as Holder)[this.member]) {
      if (link === self) return `it would be its own "${this.member}"${link === value ? "" : ", by way of others"}`;
    }
    return false;
  },
});
