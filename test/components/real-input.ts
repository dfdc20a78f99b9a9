// Input from xdotool. Test files run side by side, so each that uses it has a display, a pointer and a focus of its own.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import type { Child, Component, Window } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { beforeAll, expect } from "vitest";
import { boundsOf, eventually, painted, show } from "./support.js";

let count = 0;

/** Call it at the top of a test file, before any widget is made. */
export function useOwnDisplay(): void {
  beforeAll(async () => {
    // With -terminate the server ends with its last client, which is this process.
    const args = ["-displayfd", "3", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-terminate"];
    const server = spawn("Xvfb", args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
    const [number] = (await once(server.stdio[3] as Readable, "data")) as [Buffer];
    process.env.DISPLAY = `:${number.toString().trim()}`;
    // A session bus that GTK launched for this display would be a client that never leaves.
    process.env.DBUS_SESSION_BUS_ADDRESS = "disabled:";
    server.unref();
    Gtk.init();
  });
}

export async function xdotool(...args: (string | number)[]): Promise<string> {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return (await promisify(execFile)("xdotool", args.map(String), { env })).stdout.trim();
}

/** Shows a window at the screen's corner and gives it the keyboard. */
export async function showFocused(content: Child): Promise<{ window: Window; id: string }> {
  await xdotool("mousemove", 1000, 700);
  const window = await show(content);
  const title = `input-${++count}`;
  await painted(window.setTitle(title));
  const id = await xdotool("search", "--sync", "--onlyvisible", "--name", `^${title}$`);
  await xdotool("windowfocus", "--sync", id);
  await eventually(() => expect(window.gtk.getProperty("is-active")).toBe(true));
  return { window, id };
}

/** Moves the pointer to a point of a component, by default its middle. */
export async function pointAt(target: Component, x?: number, y?: number): Promise<void> {
  const [left, top, width, height] = boundsOf(target);
  await xdotool("mousemove", Math.round(left + (x ?? width / 2)), Math.round(top + (y ?? height / 2)));
}
