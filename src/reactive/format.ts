import { DataWrapper, cellOf } from "./data-wrapper.js";
import type { ReadonlyDataWrapper } from "./readonly-data-wrapper.js";

/** A template tag for text that follows the wrappers in it: ``format`${count} items` ``. */
export function format(strings: TemplateStringsArray, ...parts: readonly unknown[]): ReadonlyDataWrapper<string> {
  if (!Array.isArray(strings)) throw new TypeError("format is a template tag. Write format`${count} items`");
  const sources = parts.map((part) => (cellOf(part) ? (part as DataWrapper<unknown>) : DataWrapper.of(part)));
  return DataWrapper.derived(sources, (...values) => String.raw({ raw: strings }, ...values.map(String)));
}
