// Programs as users write them, on bindings of their own. Each compiles under `strict` with no cast, and then runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test, type TestContext } from "vitest";
import { generate } from "../../generator/index.js";
import { run, tempProject } from "../support/index.js";
import { typeCheck } from "./type-check.js";

const TIMEOUT = 240_000;
const tsx = import.meta.resolve("tsx");

async function isInstalled(library: string): Promise<boolean> {
  return (await run("pkg-config", ["--exists", library])).status === 0;
}

/** The lines that the program prints. `launcher` goes before Node on the command line. */
async function linesOf(name: string, namespaces: string[], launcher: string[] = []): Promise<string[]> {
  const source = readFileSync(join(import.meta.dirname, "fixtures/programs", name), "utf8");
  expect(source).not.toMatch(/\bas [A-Za-z{]|\w!/);
  const cwd = tempProject({ [name]: source });
  await generate({ cwd, namespaces, out: "gi" });
  expect(typeCheck([join(cwd, name)], { skipLibCheck: true })).toEqual([]);
  const [command = "", ...args] = [...launcher, process.execPath, "--import", tsx, name];
  const { status, stdout, stderr } = await run(command, args, { cwd, timeout: 60_000 });
  expect(status, stdout + stderr).toBe(0);
  return stdout.trim().split("\n");
}

async function needs({ skip }: TestContext, library: string): Promise<void> {
  if (!(await isInstalled(library))) skip(`${library} is not installed`);
}

test("a GStreamer pipeline", { timeout: TIMEOUT }, async (context) => {
  await needs(context, "gstreamer-1.0");
  expect(await linesOf("player.ts", ["Gst-1.0"])).toEqual([
    "buffers 1",
    "width 4",
    "pixels 12 16,32,48",
    "Error: Gst.MapInfo.data can only be read between map and unmap",
    "Error: Gst.MapInfo: unmap takes what map returned, and only once",
    "settings, rate=(int)44100, name=(string)voice;",
    "track 3",
  ]);
});

test("a shell in a terminal", { timeout: TIMEOUT }, async (context) => {
  await needs(context, "vte-2.91-gtk4");
  const lines = await linesOf("terminal.ts", ["Vte-3.91"]);
  expect(lines.sort()).toEqual(["async", "bare", "fds", "pty", "started true null", "sync"]);
});

test("a D-Bus service and its client", { timeout: TIMEOUT }, async ({ skip }) => {
  if ((await run("sh", ["-c", "command -v dbus-run-session"])).status !== 0) skip("D-Bus is not installed");
  const lines = await linesOf("service.ts", ["Gio-2.0"], ["dbus-run-session", "--"]);
  expect(lines.sort()).toEqual([
    "Changed 42",
    "is its own owner true",
    "owns org.example.Counter",
    "reply 42",
    "total 0",
  ]);
});

test("paths, breakpoints, cells and dialogs", { timeout: TIMEOUT }, async ({ skip }) => {
  if (Gtk.MINOR_VERSION < 14) skip("it needs GTK 4.14");
  expect(await linesOf("newer.ts", ["Adw-1"])).toEqual(["40,20,0 -1", "Narrow 1 Less"]);
});
