// `npm start`: sets up and opens the gallery. With no display it saves a picture of it and prints the path.
import { join } from "node:path";
import { namesDisplay } from "../src/cli/system/probes.js";
import { virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main, root, say } from "./setup/shell.mjs";

await main(async () => {
  const headless = !namesDisplay();
  await setUp(headless ? [virtualDisplay] : []);
  const args = process.argv.slice(2);
  const gallery = ["--import", "tsx", "examples/gallery/main.ts", ...args];
  if (!headless || args.includes("--screenshot")) return launch(gallery, { headless });

  say("There is no display, so the gallery runs under Xvfb and saves a picture.");
  const picture = join(root, "build/gallery.png");
  const status = launch([...gallery, "--screenshot", picture], { headless });
  if (status === 0) console.log(picture);
  return status;
});
