// `npm run bench [-- AREA...]`: sets up, then measures each area in scripts/bench/ against its peers.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { benchmarkPeers, virtualDisplay } from "../src/cli/system/requirements.js";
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
  // A process for each area, so that none warms up or litters the next.
  const measure = (area) => launch(["--expose-gc", "scripts/bench-area.mjs", area], { headless: true });
  const failed = (asked.length > 0 ? asked : areas).filter((area) => measure(area) !== 0);
  if (failed.length > 0) say(`\nCould not measure: ${failed.join(", ")}`);
  return failed.length > 0 ? 1 : 0;
});
