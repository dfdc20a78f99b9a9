// `npm test [-- vitest's arguments]`: sets up and runs the suite.
import { testTools, virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main } from "./setup/shell.mjs";

await main(async () => {
  await setUp([virtualDisplay, ...testTools]);
  // Never on the user's own display: some tests move the pointer and type.
  return launch(["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)], { headless: true });
});
