// The long run: npm run check:ui -- [--seed N] [--files N] [--road loadUi|builder|template] [--sweep NAME [--from N]]
import { parseArgs } from "node:util";
import { Catalogue } from "./catalogue.js";
import { FileMaker } from "./files.js";
import { type Failure, ROADS, Runner, type Trial } from "./run.js";
import { fewest, shrink } from "./shrink.js";
import { SWEEPS } from "./sweeps.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    files: { type: "string" },
    road: { type: "string" },
    sweep: { type: "string" },
    from: { type: "string", default: "0" },
    patience: { type: "string", default: "20" },
  },
});
const roads = ROADS.filter((road) => road === (values.road ?? road));
const catalogue = await Catalogue.load();
const maker = new FileMaker(catalogue, Number(values.seed));
const sweep = Object.entries(SWEEPS).find(([name]) => name === values.sweep)?.[1];
if (values.sweep !== undefined && !sweep) throw new Error(`--sweep takes one of ${Object.keys(SWEEPS).join(", ")}`);
const all = sweep?.(catalogue).slice(Number(values.from));
const bodies = Array.from({ length: Number(values.files ?? all?.length ?? 5000) }, (_, index) => {
  return all ? (all[index] ?? "") : maker.next();
});
const trials = bodies.map((body, index): Trial => ({ body, road: roads[index % roads.length]! }));

const runner = new Runner(Number(values.patience) * 1000);
let count = 0;
for (let start = 0; start < trials.length; start += 200) {
  const failures: Failure[] = [];
  await runner.run(trials.slice(start, start + 200), (failure) => failures.push(failure));
  for (const { trials: failed, cause } of failures) {
    const shown = failed.length === 1 && !sweep ? [await shrink(runner, failed[0]!)] : await fewest(runner, failed);
    console.log(`${cause}\n${shown.map(({ road, body }) => `  ${road}: ${body.replaceAll("\n", "")}`).join("\n")}`);
  }
  count += failures.length;
}
runner.close();
console.log(`${trials.length} files, ${runner.built} objects built, ${count} ended or hung the process.`);
process.exitCode = count > 0 ? 1 : 0;
