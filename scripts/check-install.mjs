// `npm run check:install [-- tarball | git] [--compile]`: installs the package outside the checkout, and uses it there.
// `git` installs the last commit. `--compile` leaves the first project to compile node-gtk, instead of reusing the checkout's.
import { testTools, virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main, say } from "./setup/shell.mjs";

await main(async () => {
  const args = process.argv.slice(2);
  if (!args.every((arg) => ["tarball", "git", "--compile"].includes(arg))) {
    say("Usage: npm run check:install [-- tarball | git] [--compile]");
    return 2;
  }
  await setUp([virtualDisplay, ...testTools]);
  return launch(["scripts/install-check/index.mjs", ...args], { headless: true });
});
