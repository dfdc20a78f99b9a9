// Memory with no call of gc(), and the pauses of counting references.
import { beside, python, race, run } from "../bench-tools.mjs";

const node = (...args) => JSON.parse(run(process.execPath, ...args));

function pages() {
  const { middle, last } = node(beside("memory/pages.mjs"));
  const name = "6,000 pages come and go: peak of the last third";
  return [
    { name, unit: "MiB", values: { girder: last, "middle third": middle }, ratio: last / middle, target: 1.15 },
    { name, unit: "MiB", values: { girder: last, limit: 600 }, ratio: last / 600, target: 1 },
  ];
}

function images() {
  const { growth } = race(
    {
      girder: () => run(process.execPath, beside("memory/images.mjs")),
      GJS: () => run("gjs", "-m", beside("memory/images-gjs.mjs")),
      PyGObject: () => run(python, beside("memory/images.py")),
    },
    1,
  );
  const values = { ...growth, limit: 300 };
  return {
    name: "2,000 dropped images of 1 MB: peak above the start",
    unit: "MB",
    values,
    ratio: values.girder / 300,
    target: 1,
  };
}

function trees() {
  const measure = (size) => () => run(process.execPath, "--expose-gc", beside("memory/tree.mjs"), size);
  const { pause, total } = race({ girder: measure("10000"), "100,000 widgets": measure("100000") }, 2);
  const name = "A tree of 10,000 widgets leaves a window";
  return [
    {
      name: `${name}: longest pause`,
      unit: "ms",
      values: { ...pause, limit: 16 },
      ratio: pause.girder / 16,
      target: 1,
    },
    {
      name: `${name}: all counting`,
      unit: "ms",
      values: total,
      ratio: total["100,000 widgets"] / total.girder,
      target: 10,
    },
  ];
}

export default () => [...pages(), images(), ...trees()];
