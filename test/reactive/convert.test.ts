import { setTimeout as sleep } from "node:timers/promises";
import { DataWrapper, Easings } from "../../src/reactive/index.js";
import { expect, test } from "vitest";
import { reportedErrors } from "./reported.js";

const parse = (text: string): number | undefined => (text === "" || Number.isNaN(+text) ? undefined : +text);

test.each(["directly", "through a binding"])("it goes both ways, and keeps what it is given %s", (how) => {
  const amount = DataWrapper.of(1);
  let text = amount.convert(String, parse);
  if (how !== "directly") {
    const bound = DataWrapper.of("");
    bound.bind(text);
    text = bound;
  }
  const after = (change: () => void): unknown[] => (change(), [amount.get(), text.get()]);
  expect(after(() => text.set("2.50"))).toEqual([2.5, "2.50"]);
  expect(after(() => text.set("abc"))).toEqual([2.5, "abc"]);
  expect(after(() => amount.set(3))).toEqual([3, "3"]);
  expect(after(() => amount.set(2.5))).toEqual([2.5, "2.5"]);
});

test("conversions chain, and a listener sees all ends at once", () => {
  const metres = DataWrapper.of(1);
  const text = metres
    .convert(
      (m) => m * 100,
      (cm) => cm / 100,
    )
    .convert(String, parse);
  const seen: string[] = [];
  DataWrapper.derived([metres, text], (m, cm) => `${m}=${cm}`).addChangeListener((both) => seen.push(both));
  text.set("250.0");
  metres.set(3);
  expect(seen).toEqual(["2.5=250.0", "3=300"]);
});

test("it follows a listener that corrects the source, and a sender's values reach the source", () => {
  const amount = DataWrapper.of(1);
  amount.addChangeListener((value) => amount.set(Math.min(value, 10)));
  const [text, sender] = [amount.convert(String, parse), DataWrapper.of("5")];
  sender.bindOneWay(text);
  expect(amount.get()).toBe(5);
  sender.set("50");
  expect([amount.get(), text.get()]).toEqual([10, "10"]);
});

test("setting it ends the source's animation", async () => {
  const amount = DataWrapper.of(0);
  const finished = amount.animate(Easings.Linear, 100, 5000);
  amount.convert(String, parse).set("7");
  expect([await finished, amount.get()]).toEqual([false, 7]);
});

test("a function that throws is reported, and the source stays", () => {
  const errors = reportedErrors();
  const value = DataWrapper.of<unknown>(1);
  value.convert((all) => JSON.stringify(all), JSON.parse).set("{");
  expect([errors.length, value.get()]).toEqual([1, 1]);
});

test("its source does not keep it alive once nothing watches it", async () => {
  const amount = DataWrapper.of(1);
  const make = (): WeakRef<object> => {
    const [boxed, bound] = [
      amount.convert(
        (n) => ({ n }),
        ({ n }) => n,
      ),
      DataWrapper.of({ n: 0 }),
    ];
    bound.bind(boxed);
    bound.deinit();
    return new WeakRef(boxed.get());
  };
  const dropped = make();
  await sleep(0);
  globalThis.gc?.();
  expect([dropped.deref(), amount.get()]).toEqual([undefined, 1]);
});
