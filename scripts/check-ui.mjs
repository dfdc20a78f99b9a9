// `npm run check:ui [-- --seed N --files N]`: loads, shows and collects random .ui files in a child process.
import { virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main } from "./setup/shell.mjs";

await main(async () => {
  await setUp([virtualDisplay]);
  return launch(["--import", "tsx", "test/ui/random/main.ts", ...process.argv.slice(2)], { headless: true });
});
