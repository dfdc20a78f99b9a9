import fc from "fast-check";
import { expect, test } from "vitest";
import { ListWrapper } from "../../src/reactive/index.js";
import { history, reportedErrors } from "./reported.js";

function changesOf(list: ListWrapper<unknown>): number[][] {
  const changes: number[][] = [];
  list.addChangeListener((...change) => changes.push(change));
  return changes;
}

test("each method says what it changed", () => {
  const items = ["a", "b"];
  const list = ListWrapper.of(items);
  const [changes, lengths] = [changesOf(list), history(list.length)];
  list.append("c");
  list.insert(0, "z");
  list.set(1, "A");
  list.set(1, "A");
  expect(list.remove(2)).toBe("b");
  expect(list.splice(1, 9, "x")).toEqual(["A", "c"]);
  expect([[...list], list.get(1), items]).toEqual([["z", "x"], "x", ["a", "b"]]);
  list.clear();
  list.clear();
  expect(changes.map(String)).toEqual(["2,0,1", "0,0,1", "1,1,1", "2,1,0", "1,2,1", "0,2,0"]);
  expect(lengths).toEqual([3, 4, 3, 2, 0]);
});

test("a copy that follows the changes stays equal to an array", () => {
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.array(fc.integer(), { maxLength: 4 })));
  const property = fc.property(splices, (splices) => {
    const [list, array, copy] = [ListWrapper.of<number>(), [] as number[], [] as number[]];
    list.addChangeListener((at, removed, added) => copy.splice(at, removed, ...[...list].slice(at, at + added)));
    for (const [at, count, items] of splices) {
      const position = at % (array.length + 1);
      expect(list.splice(position, count, ...items)).toEqual(array.splice(position, count, ...items));
    }
    expect([copy, list.length.get()]).toEqual([array, array.length]);
  });
  fc.assert(property, { seed: 3 });
});

test("a million items are replaced in one change", () => {
  const list = ListWrapper.of([1]);
  const changes = changesOf(list);
  list.replaceAll(Array.from({ length: 1e6 }, (_, index) => index));
  expect([changes, list.get(999_999)]).toEqual([[[0, 1, 1e6]], 999_999]);
});

test("a listener's own change reaches the others in order, and one that throws stops no one", () => {
  const errors = reportedErrors();
  const list = ListWrapper.of([1]);
  list.addChangeListener(() => list.length.get() > 1 && list.remove(0));
  list.addChangeListener(() => list.get(5));
  const changes = changesOf(list);
  list.append(2);
  expect(changes.map(String)).toEqual(["1,0,1", "0,1,0"]);
  expect(errors).toHaveLength(2);
});

test("a listener that changes the list for ever is an error", () => {
  const list = ListWrapper.of<number>();
  const id = list.addChangeListener(() => list.append(0));
  expect(() => list.append(0)).toThrow(/cycle that does not settle/);
  list.removeChangeListener(id);
  const changes = changesOf(list);
  list.clear();
  expect(changes).toHaveLength(1);
});

test("bad indexes and use after deinit are refused", () => {
  const list = ListWrapper.of([1, 2]);
  expect(() => list.get(2)).toThrow("ListWrapper.get: the index must be a whole number from 0 to 1, got 2");
  for (const use of [
    () => list.set(-1, 0),
    () => list.insert(3, 0),
    () => list.remove(0.5),
    () => list.splice(0, -1),
  ]) {
    expect(use).toThrow(RangeError);
  }
  expect(() => ListWrapper.of(5 as never)).toThrow(/must be iterable/);
  list.deinit();
  expect(() => list.append(1)).toThrow(/used after deinit/);
});
