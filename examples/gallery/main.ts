// Shows every component. With `--screenshot FILE` it saves a picture of itself and ends.
import { parseArgs } from "node:util";
import { runEventLoop } from "girder-gtk";
import { loadStylesheet } from "girder-gtk/ui";
import { gallery } from "./gallery.js";

const { screenshot } = parseArgs({ options: { screenshot: { type: "string" } } }).values;

loadStylesheet(new URL("style.css", import.meta.url));
const window = gallery();
if (screenshot === undefined) {
  window.show();
  await runEventLoop();
} else {
  const { render } = await import("girder-gtk/testing");
  const screen = await render(window);
  await screen.screenshot(screenshot);
  screen.close();
}
