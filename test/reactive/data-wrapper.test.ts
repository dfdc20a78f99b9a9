import { describe, expect, test } from "vitest";
import { DataWrapper, batch, format, type ReadonlyDataWrapper } from "../../src/reactive/index.js";
import { listenerCount } from "../../src/reactive/internal.js";
import { history, reportedErrors } from "./reported.js";

describe("listeners", () => {
  test("get the value and their userdata, in the order added", () => {
    const a = DataWrapper.of(1);
    const calls: unknown[] = [];
    a.addChangeListener((value, data) => calls.push([value, data]), "first");
    a.addChangeListener((value) => calls.push(value));
    a.update((n) => n + 1);
    expect(calls).toEqual([[2, "first"], 2]);
  });

  test("are called by the rules of Object.is", () => {
    const a = DataWrapper.of(NaN);
    const seen = history(a);
    for (const value of [NaN, 0, 0, -0]) a.set(value);
    expect(seen).toEqual([0, -0]);
  });

  test("can be removed and added during a change", () => {
    const a = DataWrapper.of(0);
    const calls: string[] = [];
    const first = a.addChangeListener(() => {
      calls.push("first");
      a.removeChangeListener(first);
      a.removeChangeListener(second);
      a.addChangeListener(() => calls.push("late"));
    });
    const second = a.addChangeListener(() => calls.push("second"));
    a.addChangeListener(() => calls.push("third"));
    a.set(1);
    a.set(2);
    expect(calls).toEqual(["first", "third", "third", "late"]);
    expect(a.removeChangeListener(first)).toBe(false);
  });

  test("that throw or reject do not stop the others", async () => {
    const errors = reportedErrors();
    const a = DataWrapper.of(0);
    a.addChangeListener(() => JSON.parse("{"));
    a.addChangeListener(() => Promise.reject(new Error("rejected")));
    const seen = history(a);
    a.set(1);
    await Promise.resolve();
    expect(seen).toEqual([1]);
    expect(errors).toEqual([expect.stringContaining("JSON"), "rejected"]);
  });

  test("can correct the value, and later ones see only the correction", () => {
    const a = DataWrapper.of(0);
    a.addChangeListener((value) => a.set(Math.min(value, 10)));
    const seen = history(a);
    a.set(50);
    expect(seen).toEqual([10]);
  });

  test("that set each other for ever are an error, after which the wrappers still work", () => {
    const [a, b] = [DataWrapper.of(0), DataWrapper.of(0)];
    a.addChangeListener((value) => b.set(value + 1));
    const id = b.addChangeListener((value) => a.set(value + 1));
    expect(() => a.set(1)).toThrow(/listeners set each other in a cycle/);
    b.removeChangeListener(id);
    a.set(-5);
    expect(b.get()).toBe(-4);
  });
});

describe("bindings", () => {
  test("go both ways round a ring, until unbound", () => {
    const [a, b, c] = [DataWrapper.of(1), DataWrapper.of(2), DataWrapper.of(3)];
    a.bind(b);
    expect(a.get()).toBe(2);
    b.bind(c);
    c.bind(a);
    const seen = history(b);
    a.set(7);
    a.unbind(b);
    a.set(8);
    c.unbind(b);
    a.set(9);
    expect(seen).toEqual([7, 8]);
    expect(c.get()).toBe(9);
  });

  test("one way survive a set of the receiver", () => {
    const [sender, receiver] = [DataWrapper.of(1), DataWrapper.of(0)];
    const seen = history(receiver);
    sender.bindOneWay(receiver);
    receiver.set(5);
    expect(sender.get()).toBe(1);
    sender.set(2);
    expect(seen).toEqual([1, 5, 2]);
  });

  test("to a derived wrapper go one way", () => {
    const [count, text] = [DataWrapper.of(1), DataWrapper.of("")];
    const derived = format`${count} of ${3}\n`;
    text.bind(derived);
    text.set("other");
    expect(derived.get()).toBe("1 of 3\n");
    count.set(2);
    expect(text.get()).toBe("2 of 3\n");
  });
});

describe("dependencies", () => {
  test("follow their sources until set, even to an equal value", () => {
    const [a, b, c] = [DataWrapper.of(1), DataWrapper.of("Hello"), DataWrapper.of(0)];
    const seen = history(c);
    c.dependOn([a, b], (a, b) => a + b.length);
    a.set(5);
    b.set("no");
    c.set(7);
    a.set(100);
    expect(seen).toEqual([6, 10, 7]);
    expect(listenerCount(a)).toBe(0);
  });

  test("in a diamond give one call, with the final value", () => {
    const a = DataWrapper.of(1);
    const copy = DataWrapper.of(0);
    a.map((n) => n * 10).bindOneWay(copy);
    const inputs: number[][] = [];
    const sum = DataWrapper.derived([a, copy], (a, copy) => (inputs.push([a, copy]), a + copy));
    const seen = history(sum);
    a.set(2);
    expect(seen).toEqual([22]);
    expect(inputs.flat()).toEqual([1, 10, 2, 20]);
  });

  test("refuse a cycle, and leave the graph as it was", () => {
    const [a, b, c] = [DataWrapper.of(1), DataWrapper.of(0), DataWrapper.of(0)];
    b.dependOn([a], (n) => n + 1);
    c.bind(b);
    expect(() => a.dependOn([a], (n) => n)).toThrow(/dependOn: this would make a cycle/);
    expect(() => a.dependOn([c.map(String)], Number)).toThrow(/cycle/);
    expect(() => a.bind(c)).toThrow(/bind: this would make a cycle/);
    expect(() => c.bindOneWay(a)).toThrow(/cycle/);
    a.set(5);
    expect(c.get()).toBe(6);
  });

  test("keep their value while their function throws", () => {
    const errors = reportedErrors();
    const text = DataWrapper.of("1");
    const seen = history(text.map((json) => JSON.parse(json) as number));
    text.set("{");
    text.set("2");
    expect(seen).toEqual([2]);
    expect(errors).toHaveLength(1);
  });

  test("that set their own source are an error, not a hang", () => {
    const a = DataWrapper.of(0);
    history(a.map((n) => (n > 0 && a.set(n + 1), n)));
    expect(() => a.set(1)).toThrow(/cycle/);
  });

  test("hold on to their sources only while observed", () => {
    const a = DataWrapper.of(1);
    const text = format`${a.map((n) => n * 2)}!`;
    expect(listenerCount(a)).toBe(0);
    const id = text.addChangeListener(() => {});
    expect(listenerCount(a)).toBe(1);
    text.removeChangeListener(id);
    a.set(2);
    expect(text.get()).toBe("4!");
    expect(listenerCount(a)).toBe(0);
  });
});

test("a batch is one change, and reads inside it are current", () => {
  const [a, b] = [DataWrapper.of(1), DataWrapper.of(2)];
  const sum = DataWrapper.derived([a, b], (a, b) => a + b);
  const seen = history(sum);
  const inside = batch(() => {
    a.set(10);
    const half = sum.get();
    batch(() => b.set(20));
    return half;
  });
  expect(() => batch(() => (a.set(0), JSON.parse("{")))).toThrow(SyntaxError);
  expect([inside, seen]).toEqual([12, [30, 20]]);
});

test("deinit leaves no link on either end", () => {
  const zero = (): DataWrapper<number> => DataWrapper.of(0);
  const [a, peer, sender, receiver, source, dependant] = [zero(), zero(), zero(), zero(), zero(), zero()];
  a.bind(peer);
  sender.bindOneWay(a);
  a.bindOneWay(receiver);
  a.dependOn([source], (n) => n);
  dependant.dependOn([a], (n) => n);
  history(a);
  source.set(3);
  a[Symbol.dispose]();
  a.deinit();
  expect([a, peer, sender, source].map(listenerCount)).toEqual([0, 0, 0, 0]);
  for (const other of [peer, sender, source]) other.set(9);
  expect([receiver.get(), dependant.get()]).toEqual([3, 3]);
  for (const use of [() => a.get(), () => a.set(1), () => history(a), () => peer.bind(a), () => a.map(String)]) {
    expect(use).toThrow(/used after deinit/);
  }
});

test("wrong arguments are named", () => {
  const a = DataWrapper.of(0);
  const derived = a.map((n) => n) as DataWrapper<number>;
  expect(() => derived.set(1)).toThrow(/set: this wrapper is derived/);
  expect(() => a.bindOneWay(derived)).toThrow(/the receiver is derived/);
  expect(() => a.bind(5 as never)).toThrow("DataWrapper.bind: the argument must be a DataWrapper, got 5");
  expect(() => a.dependOn([derived, "x"] as never, () => 0)).toThrow('source 1 must be a DataWrapper, got "x"');
  expect(() => a.addChangeListener(null as never)).toThrow(/must be a function, got null/);
});

describe("a chain of 50,000", () => {
  const LENGTH = 50_000;
  type Step = (previous: DataWrapper<number>, next: DataWrapper<number>, first: DataWrapper<number>) => unknown;
  test.each<[string, Step]>([
    ["bindings", (previous, next) => next.bind(previous)],
    ["one-way bindings", (previous, next) => previous.bindOneWay(next)],
    ["dependencies", (previous, next) => next.dependOn([previous], (n) => n)],
    ["rungs of a ladder", (previous, next, first) => next.dependOn([first, previous], (_, n) => n)],
    ["listeners", (previous, next) => previous.addChangeListener((n) => next.set(n))],
  ])("%s does not overflow the stack", (_name, step) => {
    const first = DataWrapper.of(0);
    let last = first;
    for (let index = 0; index < LENGTH; index++) step(last, (last = DataWrapper.of(0)), first);
    batch(() => (first.set(1), last.get()));
    expect(last.get()).toBe(1);
  });

  test("derived wrappers can be read, observed and let go", () => {
    const first = DataWrapper.of(0);
    let last: ReadonlyDataWrapper<number> = first;
    for (let index = 0; index < LENGTH; index++) last = last.map((n) => n + 1);
    first.set(1);
    expect(last.get()).toBe(LENGTH + 1);
    const seen = history(last);
    first.set(2);
    last.deinit();
    expect([seen, listenerCount(first)]).toEqual([[LENGTH + 2], 0]);
  });
});
