import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { DataWrapper, Easings } from "../../src/reactive/index.js";
import { listenerCount, setFrameSource } from "../../src/reactive/internal.js";
import { history, reportedErrors } from "./reported.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount(), "timers left").toBe(0);
  vi.useRealTimers();
});

/** The value at the middle of an animation: frames come every 16 ms. */
function halfway<T>(from: T, to: T): T {
  const wrapper = DataWrapper.of(from);
  void wrapper.animate(Easings.Linear, to, 32);
  vi.advanceTimersByTime(16);
  const value = wrapper.get();
  vi.advanceTimersByTime(16);
  expect(wrapper.get()).toBe(to);
  return value;
}

test("the easings have their formulas", () => {
  const { Linear, In, Out, InOut } = Easings;
  expect([Linear, In, Out, InOut].map((easing) => easing(0.25))).toEqual([0.25, 0.0625, 0.4375, 0.15625]);
});

test("listeners, bound wrappers and dependants see every frame", async () => {
  const [a, peer, receiver] = [DataWrapper.of(0), DataWrapper.of(0), DataWrapper.of(0)];
  peer.bind(a);
  a.bindOneWay(receiver);
  const seen = [a, peer, receiver, a.map((n) => n)].map((wrapper) => history<number>(wrapper));
  const done = a.animate(Easings.In, 16, 64);
  expect([a.hasAnimation(), peer.hasAnimation(), receiver.hasAnimation()]).toEqual([true, true, false]);
  vi.advanceTimersByTime(64);
  expect(seen).toEqual(Array(4).fill([1, 4, 9, 16]));
  expect([await done, a.hasAnimation()]).toEqual([true, false]);
});

test.each<[string, (a: DataWrapper<number>, peer: DataWrapper<number>) => unknown]>([
  ["set", (a) => a.set(a.get())],
  ["a set of a bound wrapper", (_a, peer) => peer.set(3)],
  ["dependOn", (a) => a.dependOn([], () => 1)],
  ["bind", (a) => a.bind(DataWrapper.of(2))],
  ["another animation", (a) => a.animate(Easings.Linear, 5, 0)],
  ["deinit", (a) => a.deinit()],
  ["a listener", (a) => (a.addChangeListener(() => a.set(0)), vi.advanceTimersByTime(16))],
])("%s cuts an animation short", async (_name, interrupt) => {
  const [a, peer] = [DataWrapper.of(0), DataWrapper.of(0)];
  peer.bind(a);
  const done = a.animate(Easings.Linear, 100, 1000);
  vi.advanceTimersByTime(32);
  interrupt(a, peer);
  expect([await done, a.hasAnimation()]).toEqual([false, false]);
});

test("colours, arrays and plain objects animate", () => {
  expect(halfway("#000", "#ff0080")).toBe("#800040");
  expect(halfway("red", "rgba(0, 0, 255, 0)")).toBe("rgba(128, 0, 128, 0.5)");
  expect(halfway({ at: [0, 10], name: "dot" }, { at: [10, 20], name: "dot" })).toEqual({ at: [5, 15], name: "dot" });
});

test("what cannot be animated is refused at once", () => {
  const refused =
    (from: unknown, to: unknown, ms = 10) =>
    () =>
      DataWrapper.of(from).animate(Easings.In, to, ms);
  const [loop, otherLoop]: unknown[][] = [[], []];
  loop!.push(loop);
  otherLoop!.push(otherLoop);
  expect(refused("one", "two")).toThrow('DataWrapper.animate: cannot interpolate from "one" to "two"');
  expect(refused({ at: [0] }, { at: [true] })).toThrow("cannot interpolate value.at[0] from 0 to true");
  expect(refused([1], [1, 2])).toThrow(TypeError);
  expect(refused({ x: 1 }, { y: 1 })).toThrow(TypeError);
  expect(refused(0, NaN)).toThrow(TypeError);
  expect(refused(loop, otherLoop)).toThrow(/contains itself/);
  expect(refused(0, 1, -1)).toThrow(RangeError);
  expect(refused(0, 1, NaN)).toThrow(RangeError);
});

test("a faulty easing is reported and ends the animation", async () => {
  const errors = reportedErrors();
  const a = DataWrapper.of(0);
  const done = a.animate(() => NaN, 1, 100);
  vi.advanceTimersByTime(16);
  expect([await done, a.get(), errors]).toEqual([false, 0, [expect.stringContaining("must return a finite number")]]);
});

test("an implicit animation glides from where it is to each new value", () => {
  const a = DataWrapper.of(0);
  const smooth = a.withImplicitAnimation(Easings.Linear, 32);
  const seen = history(smooth);
  a.set(100);
  vi.advanceTimersByTime(16);
  a.set(0);
  vi.advanceTimersByTime(32);
  smooth.deinit();
  expect([seen, listenerCount(a)]).toEqual([[50, 25, 0], 0]);
});

test("a frame source paces the frames, and a timer takes over when it stalls", () => {
  let pending: (() => void) | undefined;
  setFrameSource((frame) => ((pending = frame), () => (pending = undefined)));
  onTestFinished(() => setFrameSource(undefined));
  const a = DataWrapper.of(0);
  const seen = history(a);
  void a.animate(Easings.Linear, 200, 200);
  vi.advanceTimersByTime(50);
  pending?.();
  vi.advanceTimersByTime(500);
  expect([seen, pending]).toEqual([[50, 150, 200], undefined]);
});
