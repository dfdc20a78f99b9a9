// The long run: npm run check:ui -- [--seed N] [--files N] [--road loadUi|builder|template] [--bare]
import { parseArgs } from "node:util";
import { Catalogue } from "./catalogue.js";
import { FileMaker } from "./files.js";
import { type Failure, ROADS, Runner, type Trial } from "./run.js";
import { shrink } from "./shrink.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    files: { type: "string", default: "5000" },
    road: { type: "string" },
    bare: { type: "boolean" },
    patience: { type: "string", default: "20" },
  },
});
const roads = ROADS.filter((road) => road === (values.road ?? road));
const maker = new FileMaker(await Catalogue.load(), Number(values.seed));
const bodies = values.bare ? maker.bare() : Array.from({ length: Number(values.files) }, () => maker.next());
const trials = bodies.map((body, index): Trial => ({ body, road: roads[index % roads.length]! }));

const runner = new Runner(Number(values.patience) * 1000);
let count = 0;
for (let start = 0; start < trials.length; start += 200) {
  const failures: Failure[] = [];
  await runner.run(trials.slice(start, start + 200), (failure) => failures.push(failure));
  for (const { trials: failed, cause } of failures) {
    const shown = failed.length === 1 && !values.bare ? [await shrink(runner, failed[0]!)] : failed;
    console.log(`${cause}\n${shown.map(({ road, body }) => `  ${road}: ${body.replaceAll("\n", "")}`).join("\n")}`);
  }
  count += failures.length;
}
runner.close();
console.log(`${trials.length} files, ${runner.built} objects built, ${count} ended or hung the process.`);
process.exitCode = count > 0 ? 1 : 0;
