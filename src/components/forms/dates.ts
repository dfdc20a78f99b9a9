// Days as text such as "2026-12-24", which sorts as the days do.
import { describeValue } from "../../reactive/internal.js";

/** The text of a day, or `undefined` if the calendar has no such day. */
export function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = year >= 1 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** Reads what a user types: the year first, or else last, after the day and the month in the order of their language. */
export function parseDay(text: string): string | undefined {
  const parts = /^\s*(\d{1,4})[-/. ] ?(\d{1,2})[-/. ] ?(\d{1,4})\s*$/.exec(text)?.slice(1) ?? [];
  const [first = 0, second = 0, third = 0] = parts.map(Number);
  if (parts[0]?.length === 4) return dayOf(first, second, third);
  if (parts[2]?.length !== 4) return undefined;
  const order = new Intl.DateTimeFormat().formatToParts().map(({ type }) => type);
  const isMonthFirst = !text.includes(".") && order.indexOf("month") < order.indexOf("day");
  return isMonthFirst ? dayOf(third, first, second) : dayOf(third, second, first);
}

export function requireDay(place: string, value: unknown): void {
  if (value === null || (typeof value === "string" && parseDay(value) === value)) return;
  const Fault = typeof value === "string" ? RangeError : TypeError;
  throw new Fault(`${place} must be a date such as "2026-12-24", or null, got ${describeValue(value)}`);
}
