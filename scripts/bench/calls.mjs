// The cost of a call in Girder, node-gtk, GJS, PyGObject and C.
import { beside, compileWithGtk, python, race, run, runNode } from "../bench-tools.mjs";

function rowOf([name, values]) {
  const { girder, "node-gtk": nodeGtk, GJS, PyGObject } = values;
  const fastest = Math.min(nodeGtk, GJS, PyGObject);
  const [against, target] = /^(Property|[GS]etter)/.test(name)
    ? [fastest, 0.25]
    : name.startsWith("Signal")
      ? [fastest, name.includes("setValue") ? 0.5 : 0.7]
      : [nodeGtk, 1];
  return { name, unit: "ns", values, ratio: girder / against, target };
}

export default function measure() {
  const program = compileWithGtk(beside("calls/loops.c"));
  const times = race({
    girder: () => runNode(beside("calls/loops-node.mjs"), "girder"),
    "node-gtk": () => runNode(beside("calls/loops-node.mjs"), "node-gtk"),
    GJS: () => run("gjs", "-m", beside("calls/loops-gjs.mjs")),
    PyGObject: () => run(python, beside("calls/loops.py")),
    C: () => run(program),
  });
  return Object.entries(times).map(rowOf);
}
