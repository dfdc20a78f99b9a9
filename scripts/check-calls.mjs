// `npm run check:calls [-- OPTIONS]`: makes well-typed calls with awkward values. docs/checks.md has the options.
import { virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main } from "./setup/shell.mjs";

await main(async () => {
  await setUp([virtualDisplay]);
  return launch(["scripts/check-calls/sweep.mjs", ...process.argv.slice(2)], { headless: true });
});
