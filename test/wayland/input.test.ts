// Input that comes from the compositor. `npm run check:wayland` runs it, and elsewhere it is skipped.
import { setTimeout as sleep } from "node:timers/promises";
import { DataWrapper, Window, button, column, expanded, textField } from "girder-gtk";
import Gdk from "girder-gtk/gi/Gdk";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { xdotool } from "../components/real-input.js";

test.runIf(process.env.GDK_BACKEND === "wayland")("a click and keys from the seat reach an app", async () => {
  const [clicks, text] = [DataWrapper.of(0), DataWrapper.of("")];
  const window = new Window({ title: "Wayland" });
  window.set(column([textField({ text }), expanded(button("Count", () => clicks.update((count) => count + 1)))]));
  // A client cannot place its window, but it can fill the screen.
  window.setFullscreen(true);
  using screen = await render(window);
  expect(Gdk.Display.getDefault()?.constructor.name).toBe("GdkWaylandDisplay");
  await screen.waitFor(() => screen.window.getWidth() === 1600, { timeout: 10_000 });

  // The compositor drops input while it fades its desktop in, and does not say when that is over.
  await screen.waitFor(
    async () => {
      // weston follows the pointer by its steps, from a start that can be wrong. A corner brings the two together.
      await xdotool("mousemove", 1599, 1199, "mousemove", 0, 0, "mousemove", 800, 600, "click", 1);
      await sleep(500);
      return clicks.get() > 0;
    },
    { timeout: 30_000 },
  );
  await xdotool("mousemove", 800, 15, "click", 1, "type", "Hello");
  await screen.waitFor(() => text.get() === "Hello", { timeout: 10_000 });
});
