// Loaded into the app's process by `--import`, before the entry. It holds the app back until `girder dev` says start.
import { channel } from "node:diagnostics_channel";
import { once } from "node:events";
import { STYLESHEET_SAVED } from "../../ui/stylesheet-channel.js";
import { APP_MARKER, type FromApp } from "./messages.js";

function reloadStylesheets(): FromApp {
  const saved = channel(STYLESHEET_SAVED);
  if (!saved.hasSubscribers) return "girder:no-stylesheets";
  saved.publish({});
  return "girder:stylesheets-reloaded";
}

if (process.env[APP_MARKER]) {
  delete process.env[APP_MARKER];
  // `girder dev` was killed. This process leads a group, which holds whatever the app has started.
  process.once("disconnect", () => process.kill(-process.pid, "SIGKILL"));
  await once(process, "message");
  process.on("message", (message) => {
    if (message === "reload-stylesheets") process.send?.(reloadStylesheets());
  });
  // The app ends when it is done, as it does without the channel.
  process.channel?.unref();
}
