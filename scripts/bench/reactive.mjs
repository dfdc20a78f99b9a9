// DataWrapper against the signals library that it stands on.
import { computed, effect, signal } from "alien-signals";
import { DataWrapper } from "girder-gtk/reactive";

const ROUNDS = 15;
let calls = 0;
const listener = () => void calls++;

function girder(dependants) {
  const source = DataWrapper.of(0);
  if (dependants === 0) source.addChangeListener(listener);
  for (let n = 0; n < dependants; n++) source.map((value) => value + n).addChangeListener(listener);
  return (count) => {
    for (let n = 0, value = source.get(); n < count; n++) source.set(++value);
  };
}

function library(dependants) {
  const source = signal(0);
  if (dependants === 0) effect(() => listener(source()));
  for (let n = 0; n < dependants; n++) {
    const dependant = computed(() => source() + n);
    effect(() => listener(dependant()));
  }
  return (count) => {
    for (let n = 0, value = source(); n < count; n++) source(++value);
  };
}

/** The best of several rounds, taken in turns so that a busy machine slows both alike. */
function compare(name, dependants, count) {
  const runs = { girder: girder(dependants), "alien-signals": library(dependants) };
  const values = { girder: Infinity, "alien-signals": Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, run] of Object.entries(runs)) {
      calls = 0;
      const start = performance.now();
      run(count);
      values[who] = Math.min(values[who], ((performance.now() - start) * 1e6) / count);
      if (calls !== count * Math.max(1, dependants)) throw new Error(`${name}: ${who} made ${calls} calls`);
    }
  }
  return { name, unit: "ns", values, ratio: values.girder / values["alien-signals"], target: 2 };
}

export default async () => [
  compare("Set a wrapper with one listener", 0, 200_000),
  compare("Set a wrapper with 1,000 dependants", 1000, 100),
];
