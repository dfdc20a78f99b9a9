import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import fc from "fast-check";
import { DataWrapper, ListWrapper, batch, type ReadonlyListWrapper } from "../../src/reactive/index.js";
import { describe, expect, test, vi } from "vitest";
import { applyEdit, edits } from "./edits.js";
import { reportedErrors } from "./reported.js";

/** A copy that knows only what a listener is told, and how many items that came to. */
function mirrorOf<T>(list: ReadonlyListWrapper<T>): { items: T[]; touched: number } {
  const mirror = { items: list.toArray(), touched: 0 };
  list.addChangeListener((position, removed, added) => {
    mirror.items.splice(position, removed, ...Array.from({ length: added }, (_, at) => list.get(position + at)));
    mirror.touched += removed + added;
  });
  return mirror;
}

const byTens = (a: number, b: number): number => Math.floor(a / 10) - Math.floor(b / 10);

describe("against plain arrays", () => {
  const step = fc.oneof({ weight: 4, arbitrary: edits(fc.nat(40)) }, fc.integer({ min: 1, max: 4 }));
  const script = fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 12 });

  test.each([true, false])("any chain gives what the array's methods do (watched: %s)", (watched) => {
    const stages = fc.array(fc.constantFrom("filter", "sorted", "map"), { minLength: 1, maxLength: 4 });
    const check = fc.property(fc.array(fc.nat(40)), stages, script, (initial, chain, batches) => {
      const [source, plain, divisor] = [ListWrapper.of(initial), [...initial], DataWrapper.of(2)];
      let list: ReadonlyListWrapper<number> = source;
      for (const stage of chain) {
        if (stage === "filter") list = list.filter([divisor], (n, by) => n % by !== 1);
        else list = stage === "sorted" ? list.sorted(byTens) : list.map((n) => (n * 7) % 41);
      }
      const expected = (): number[] =>
        chain.reduce((all, stage) => {
          if (stage === "filter") return all.filter((n) => n % divisor.get() !== 1);
          return stage === "sorted" ? all.toSorted(byTens) : all.map((n) => (n * 7) % 41);
        }, plain);
      const mirror = watched ? mirrorOf(list) : undefined;
      const joined = DataWrapper.derived([list], (items) => items.join());
      for (const steps of batches) {
        batch(() => {
          for (const one of steps) {
            if (typeof one === "number") divisor.set(one);
            else applyEdit(one, source, plain);
            if (steps.length === 3) expect(list.toArray()).toEqual(expected());
          }
        });
        if (mirror) expect(mirror.items).toEqual(expected());
        expect([[...list], list.length.get(), joined.get()]).toEqual([
          expected(),
          expected().length,
          expected().join(),
        ]);
      }
    });
    fc.assert(check, { seed: 13, numRuns: 400 });
  });

  test("a new query touches only the items that come or go", () => {
    const check = fc.property(fc.array(fc.nat(30), { maxLength: 80 }), fc.nat(5), fc.nat(5), (items, from, to) => {
      const rest = DataWrapper.of(from);
      const keeps = (n: number, rest: number): boolean => n % 6 >= rest || n % 5 === rest;
      const mirror = mirrorOf(ListWrapper.of(items).filter([rest], keeps).sorted(byTens));
      rest.set(to);
      expect(mirror.touched).toBeLessThanOrEqual(items.filter((n) => keeps(n, from) !== keeps(n, to)).length);
    });
    fc.assert(check, { seed: 13, numRuns: 200 });
  });

  test("thousands of changes, in a batch or unread", async () => {
    const source = ListWrapper.of<number>();
    const [watched, unread] = [source.sorted(byTens), source.filter((n) => n % 2 === 0).map(String)];
    const mirror = mirrorOf(watched);
    batch(() => Array.from({ length: 6000 }, (_, n) => source.insert(n >> 1, (n * 37) % 1000)));
    await sleep(0);
    source.replaceAll(Array.from({ length: 30_000 }, (_, n) => (n * 7919) % 30_011));
    expect(mirror.items.join()).toBe(source.toArray().sort(byTens).join());
    expect(unread.toArray().join()).toBe([...source].filter((n) => n % 2 === 0).join());
  });
});

test("map calls its function once for each item, however they move", () => {
  const [source, sign] = [ListWrapper.of([3, 1, 2]), DataWrapper.of(1)];
  const convert = vi.fn((n: number) => ({ n }));
  const mirror = mirrorOf(source.sorted([sign], (a, b, sign) => sign * (a - b)).map(convert));
  sign.set(-1);
  source.append(4);
  source.replaceAll([1, 2, 3, 4]);
  expect([mirror.items.map(({ n }) => n), convert.mock.calls.flat()]).toEqual([
    [4, 3, 2, 1],
    [1, 2, 3, 4],
  ]);
});

test("filter and sorted follow the wrappers that their functions read", () => {
  const task = (rank: number) => ({ rank: DataWrapper.of(rank), done: DataWrapper.of(false) });
  const tasks = ListWrapper.of([task(1), task(2)]);
  const open = tasks.filter(({ done }) => !done.get()).sorted((a, b) => a.rank.get() - b.rank.get());
  const ranks = (): number[] => open.toArray().map(({ rank }) => rank.get());
  tasks.get(0).rank.set(5);
  expect(ranks()).toEqual([2, 5]);
  const mirror = mirrorOf(open);
  tasks.append(task(3));
  tasks.get(2).rank.set(9);
  tasks.get(1).done.set(true);
  expect([ranks(), mirror.items]).toEqual([
    [5, 9],
    [tasks.get(0), tasks.get(2)],
  ]);
});

test("an object that is put back in its place is looked at again", () => {
  const source = ListWrapper.of([{ n: 1 }, { n: 2 }]);
  const texts = source
    .filter(({ n }) => n > 0)
    .sorted((a, b) => a.n - b.n)
    .map(({ n }) => `${n}`);
  source.splice(0, 1, Object.assign(source.get(0), { n: 1.5 }));
  expect(texts.toArray()).toEqual(["1.5", "2"]);
});

test("no listener sees one list ahead of another", () => {
  const [source, least] = [ListWrapper.of([1, 2, 3]), DataWrapper.of(2)];
  const [high, low] = [source.filter([least], (n, at) => n >= at), source.filter([least], (n, at) => n < at)];
  const seen: unknown[] = [];
  DataWrapper.derived([least, high, low.length], (...all) => all.join("|")).addChangeListener((all) => seen.push(all));
  high.addChangeListener(() => seen.push(high.length.get() + low.length.get() === source.length.get()));
  least.set(3);
  source.append(0, 9);
  expect(seen.filter((one) => one !== true)).toEqual(["3|3|2", "3|3,9|3"]);
});

describe("a function that throws", () => {
  const risky = (n: number): number => {
    if (n < 0) throw new Error(`No ${n}`);
    return n;
  };

  test("at first goes to the caller", () => {
    expect(() => ListWrapper.of([-1]).map(risky)).toThrow("No -1");
  });

  test("later is reported once, and the list goes on", () => {
    const errors = reportedErrors();
    const source = ListWrapper.of([3, 1]);
    const lists = [source.filter(risky), source.map(risky), source.sorted((a, b) => risky(a) - risky(b))].map(mirrorOf);
    source.insert(1, -1, -1);
    expect([errors.length, ...lists.map(({ items }) => items)]).toEqual([3, [3, 1], [3, 1], [3, -1, -1, 1]]);
    source.splice(1, 2, 2);
    source.append(4);
    expect(lists.map(({ items }) => items.join())).toEqual(["3,2,1,4", "3,2,1,4", "1,2,3,4"]);
  });

  test("as one that changes the source does", () => {
    const source = ListWrapper.of([1]);
    expect(() => source.sorted(byTens).filter(() => source.append(2))).toThrow("must not change the list");
  });
});

test("a derived list is read-only", () => {
  const texts = ListWrapper.of(["a"]).filter(Boolean) as ListWrapper<string>;
  expect(() => texts.append("b")).toThrow("ListWrapper.append: this list is derived and read-only");
});

test("deinit empties what follows a list, and frees its source of it", () => {
  const source = ListWrapper.of([1, 2]);
  const keeps = vi.fn(() => true);
  const [kept, other] = [source.filter(keeps), source.map(String)];
  const mirror = mirrorOf(kept.map(String));
  kept.deinit();
  source.append(3);
  expect([mirror.items, keeps.mock.calls.length]).toEqual([[], 2]);
  expect(() => kept.toArray()).toThrow("after deinit()");
  source.deinit();
  expect(other.toArray()).toEqual([]);
});

test("a source keeps alive only the derived lists that are watched", async () => {
  const [source, query] = [ListWrapper.of([1]), DataWrapper.of(0)];
  const lengths: number[] = [];
  source.filter([query], (n, least) => n > least).length.addChangeListener((length) => lengths.push(length));
  const dropped = new WeakRef(
    source
      .filter([query], (n, least) => n > least)
      .map((n) => ({ n }))
      .get(0),
  );
  await sleep(0);
  globalThis.gc?.();
  source.append(2);
  expect([dropped.deref(), lengths]).toEqual([undefined, [2]]);
});

test("indexOf, removeItem and toArray", () => {
  const list = ListWrapper.of([1, NaN, 1]);
  expect([list.indexOf(NaN), list.indexOf(7), list.removeItem(7), list.removeItem(1)]).toEqual([1, -1, false, true]);
  list.toArray().pop();
  expect(list.toArray()).toEqual([NaN, 1]);
});

test("JSON and console.log show what wrappers and lists hold, at any depth", () => {
  const list = ListWrapper.of([{ title: DataWrapper.of("Tea"), on: DataWrapper.of(new Date(0)) }]);
  const state = { list: DataWrapper.of(list), count: list.length, none: list.filter(() => false) };
  expect(JSON.stringify(state)).toBe('{"list":[{"title":"Tea","on":"1970-01-01T00:00:00.000Z"}],"count":1,"none":[]}');
  expect(inspect(ListWrapper.of([DataWrapper.of("Tea")]))).toBe("ListWrapper([ DataWrapper('Tea') ])");
  const ring = DataWrapper.of<unknown>(0);
  ring.set(ring);
  expect(inspect(ring)).toBe("DataWrapper([Circular])");
  ring.deinit();
  expect(inspect(ring)).toBe("DataWrapper(deinited)");
});
