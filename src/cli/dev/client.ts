// Loaded into the app's process by `--import`, before the entry. It holds the app back until `girder dev` says start.
import { channel } from "node:diagnostics_channel";
import { once } from "node:events";
import { STYLESHEET_SAVED } from "../../ui/stylesheet-channel.js";
import { keepValues } from "./in-app/values.js";
import { keepWindowSizes } from "./in-app/windows.js";
import { APP_MARKER, type FromApp, type ToApp } from "./messages.js";

function send(message: FromApp): void {
  if (process.connected) process.send?.(message);
}

function reloadStylesheets(): void {
  const saved = channel(STYLESHEET_SAVED);
  saved.publish({});
  send({ girder: "stylesheets", reloaded: saved.hasSubscribers });
}

if (process.env[APP_MARKER]) {
  delete process.env[APP_MARKER];
  // `girder dev` was killed. This process leads a group, which holds whatever the app has started.
  process.once("disconnect", () => process.kill(-process.pid, "SIGKILL"));
  const [{ memory, fillsScreen }] = (await once(process, "message")) as [Extract<ToApp, { girder: "start" }>];
  const values = keepValues(memory.values);
  const windows = keepWindowSizes(memory.windows, fillsScreen);
  const remember = (): void => send({ girder: "memory", memory: { values: values(), windows: windows() } });

  process.on("message", (message: ToApp) => {
    if (message.girder === "reload-stylesheets") reloadStylesheets();
    else if (message.girder === "remember") remember();
  });
  // An app that ends, by a mistake too, takes up its state again at the next save.
  process.once("exit", remember);
  // The app ends when it is done, as it does without the channel.
  process.channel?.unref();
}
