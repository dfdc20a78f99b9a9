import { requireType } from "./checks.js";

/** The smallest replacement that turns one text into another. Positions count characters, as GTK's do. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /** Where a caret at this position belongs afterwards. */
  move(position: number): number;
}

export function editBetween(before: string, after: string): TextEdit {
  const [old, next] = [Array.from(before), Array.from(after)];
  const shorter = Math.min(old.length, next.length);
  let start = 0;
  while (start < shorter && old[start] === next[start]) start++;
  let tail = 0;
  while (tail < shorter - start && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
  const end = old.length - tail;
  const nextEnd = next.length - tail;
  return {
    start,
    end,
    inserted: next.slice(start, nextEnd).join(""),
    move: (position) => (position > start && position >= end ? position + nextEnd - end : Math.min(position, nextEnd)),
  };
}

export function requireText(place: string, text: string): void {
  requireType(place, text, "string");
  if (text.includes("\0")) throw new TypeError(`${place} cannot hold a NUL character`);
}
