// `npm run bench [-- AREA...]`: sets up, then measures each area in scripts/bench/ against its peers.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { benchmarkPeers, virtualDisplay } from "../src/cli/system/requirements.js";
import { tableOf } from "./bench-table.mjs";
import { setUp } from "./setup/index.mjs";
import { launch, main, root, say } from "./setup/shell.mjs";

const areas = readdirSync(join(root, "scripts/bench"))
  .filter((name) => name.endsWith(".mjs"))
  .map((name) => name.slice(0, -".mjs".length));

await main(async () => {
  const asked = process.argv.slice(2);
  if (!asked.every((area) => areas.includes(area))) {
    say(`Usage: npm run bench [-- AREA...]\nAreas: ${areas.join(", ")}`);
    return 2;
  }
  await setUp([virtualDisplay, ...benchmarkPeers]);
  const [rows, failed] = [{}, []];
  for (const area of asked.length > 0 ? asked : areas) {
    say(`Measuring ${area}...`);
    const out = join(root, ".cache", `bench-${area}.json`);
    // A process for each area, so that none warms up or litters the next.
    if (launch(["--expose-gc", "scripts/bench-area.mjs", area, out], { headless: true }) !== 0) failed.push(area);
    else rows[area] = JSON.parse(readFileSync(out, "utf8"));
  }
  console.log(`\n${tableOf(rows)}`);
  if (failed.length > 0) say(`\nCould not measure: ${failed.join(", ")}`);
  return failed.length > 0 ? 1 : 0;
});
