// A small app's time to its first frame, its memory then, and its use of the processor while idle.
import { beside, race, run } from "../bench-tools.mjs";

/** Each app prints the time of its first frame, and then Linux's status of its process. */
const start =
  (command, ...args) =>
  () => {
    const launched = Date.now();
    const output = run(command, ...args);
    return JSON.stringify({ time: parseInt(output) - launched, memory: output.match(/VmRSS:\s*(\d+)/)[1] / 1024 });
  };

export default function measure() {
  const { time, memory } = race(
    {
      girder: start(process.execPath, beside("start/girder.mjs")),
      "node-gtk": start(process.execPath, beside("start/node-gtk.mjs")),
      GJS: start("gjs", "-m", beside("start/gjs.mjs")),
    },
    15,
  );
  const idle = Number(run(process.execPath, beside("start/girder.mjs"), "idle").match(/Idle: (.*)/)[1]);
  const row = (name, unit, values, target) => ({
    name,
    unit,
    values,
    ratio: values.girder / values["node-gtk"],
    target,
  });
  return [
    row("Start to the first frame", "ms", time, 0.9),
    row("Memory at the first frame", "MiB", memory, 1),
    { name: "An idle app", unit: "% of a core", values: { girder: idle }, ratio: idle, target: 1 },
  ];
}
