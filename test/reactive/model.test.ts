import fc from "fast-check";
import { expect, test } from "vitest";
import { DataWrapper, batch } from "../../src/reactive/index.js";
import { listenerCount } from "../../src/reactive/internal.js";
import { Model, combine, type Node } from "./model.js";
import { reportedErrors } from "./reported.js";

const KINDS = ["set", "set", "set", "bind", "oneWay", "unbind", "dependOn", "derive", "listen", "read"] as const;
const steps = fc.array(
  fc.record({
    kind: fc.oneof({ arbitrary: fc.constantFrom(...KINDS), weight: 30 }, fc.constant("deinit" as const)),
    first: fc.nat(99),
    others: fc.array(fc.nat(99), { minLength: 1, maxLength: 3 }),
    value: fc.nat(4),
  }),
  { maxLength: 50, size: "max" },
);
type Step = (typeof steps extends fc.Arbitrary<infer T> ? T : never)[number];

class Pair {
  readonly model = new Model();
  readonly wrappers = new Map<Node, DataWrapper<number>>();
  readonly listeners = new Map<Node, number>();
  /** For each call of a listener: its node, its value, and the value of every node at that moment. */
  calls: [Node, number, number[]][] = [];

  constructor() {
    for (let value = 0; value < 6; value++) {
      this.model.add(value % 5);
      this.wrappers.set(this.model.nodes.at(-1)!, DataWrapper.of(value % 5));
    }
  }

  alive = (): Node[] => this.model.nodes.filter((node) => !node.dead);
  real = (node: Node): DataWrapper<number> => this.wrappers.get(node)!;
  values = (): number[] => this.alive().map((node) => this.real(node).get());

  apply({ kind, first, others, value }: Step): void {
    const { model, real } = this;
    const alive = this.alive();
    const [a, ...sources] = [first, ...others].map((index) => alive[index % alive.length]!) as [Node, ...Node[]];
    const b = sources[0]!;
    if (kind === "read") expect(real(a).get()).toBe(a.value);
    else if (kind === "listen") this.#toggleListener(a);
    else if (kind === "derive") {
      model.add(0, sources);
      this.wrappers.set(model.nodes.at(-1)!, DataWrapper.derived(sources.map(real), combine) as DataWrapper<number>);
    } else if (kind === "unbind") {
      model.unbind(a, b);
      real(a).unbind(real(b));
    } else if (kind === "deinit") {
      if (alive.length <= 2) return;
      model.deinit(a);
      real(a).deinit();
      this.listeners.delete(a);
    } else if (a.derived) return;
    else if (kind === "set") {
      model.set(a, value);
      real(a).set(value);
    } else if (kind === "dependOn") {
      const act = (): void => real(a).dependOn(sources.map(real), combine);
      if (model.wouldCycle([], a, sources)) expect(act).toThrow(/cycle/);
      else if (!model.wouldCompete([], a)) {
        model.dependOn(a, sources);
        act();
      }
    } else if (a !== b) {
      const twoWay = kind === "bind" && !b.derived;
      const wires: [Node, Node][] = [[b, a]];
      if (twoWay) wires.push([a, b]);
      const act = (): void => (kind === "bind" ? real(a).bind(real(b)) : real(b).bindOneWay(real(a)));
      if (model.wouldCycle(wires)) expect(act).toThrow(/cycle/);
      else if (!model.wouldCompete(wires)) {
        if (twoWay) model.bind(a, b);
        else model.bindOneWay(b, a);
        act();
      }
    }
  }

  #toggleListener(node: Node): void {
    const id = this.listeners.get(node);
    if (id !== undefined) {
      this.real(node).removeChangeListener(id);
      this.listeners.delete(node);
      return;
    }
    const listener = (value: number): unknown => this.calls.push([node, value, this.values()]);
    this.listeners.set(node, this.real(node).addChangeListener(listener));
  }
}

test("random graphs agree with a simple model, and listeners see only finished changes", () => {
  const errors = reportedErrors();
  const property = fc.property(steps, (steps) => {
    const pair = new Pair();
    for (const step of steps) {
      const before = new Map(pair.model.nodes.map((node) => [node, node.value]));
      pair.calls = [];
      pair.apply(step);
      const changed = [...pair.listeners.keys()].filter((node) => before.get(node) !== node.value);
      expect(pair.calls.length).toBe(changed.length);
      for (const [node, value, snapshot] of pair.calls) {
        expect([changed.includes(node), value, snapshot]).toEqual([true, node.value, pair.alive().map((n) => n.value)]);
      }
    }
    expect(pair.values()).toEqual(pair.alive().map((node) => node.value));
    const [survivor, ...rest] = pair.alive();
    for (const node of rest) pair.real(node).deinit();
    expect(listenerCount(pair.real(survivor!))).toBe(pair.listeners.has(survivor!) ? 1 : 0);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 600) });
  expect(errors).toEqual([]);
});

test("random changes inside one batch keep bound wrappers equal and formulas true", () => {
  const property = fc.property(steps, (steps) => {
    const pair = new Pair();
    // A one-way binding copies each change that it sees, and a batch hides some.
    batch(() => {
      for (const step of steps) {
        const follows = step.kind === "oneWay" || (step.kind === "bind" && pair.alive().some((node) => node.derived));
        if (!follows) pair.apply(step);
      }
      expect(pair.calls).toEqual([]);
    });
    expect(pair.values()).toEqual(pair.alive().map((node) => node.value));
    expect(new Set(pair.calls.map(([node]) => node)).size).toBe(pair.calls.length);
  });
  fc.assert(property, { seed: 2, numRuns: Number(process.env.RUNS ?? 400) });
});
