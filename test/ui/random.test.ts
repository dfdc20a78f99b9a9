// A short run of `npm run check:ui`.
import { expect, onTestFinished, test } from "vitest";
import { Catalogue } from "./random/catalogue.js";
import { FileMaker } from "./random/files.js";
import { type Failure, ROADS, Runner } from "./random/run.js";
import { SWEEPS } from "./random/sweeps.js";

const catalogue = await Catalogue.load();
const maker = new FileMaker(catalogue, 1);

test.each([
  ["class on its own", SWEEPS.bare(catalogue)],
  ["random file", Array.from({ length: 240 }, () => maker.next())],
])("no %s ends or hangs the process that loads, shows and collects it", async (_, bodies) => {
  const runner = new Runner();
  onTestFinished(() => runner.close());
  const failures: Failure[] = [];
  const trials = bodies.map((body, index) => ({ body, road: ROADS[index % ROADS.length]! }));
  await runner.run(trials, (failure) => failures.push(failure));
  expect(failures).toEqual([]);
  // A checker that refused everything would pass too.
  expect(runner.built).toBeGreaterThan(bodies.length / 2);
});
