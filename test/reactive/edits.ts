// Random changes, to make to a list and to a plain array alike.
import fc from "fast-check";

export interface Edit<T> {
  readonly at: number;
  readonly count: number;
  readonly items: T[];
}

interface Spliceable<T> {
  splice(position: number, count: number, ...items: T[]): unknown;
}

export function edits<T>(item: fc.Arbitrary<T>): fc.Arbitrary<Edit<T>> {
  return fc.record({
    at: fc.nat(50),
    count: fc.constantFrom(0, 0, 1, 1, 3, 99),
    items: fc.array(item, { maxLength: 4 }),
  });
}

export function applyEdit<T>({ at, count, items }: Edit<T>, list: Spliceable<T>, plain: T[]): void {
  const position = at % (plain.length + 1);
  plain.splice(position, count, ...items);
  list.splice(position, count, ...items);
}
