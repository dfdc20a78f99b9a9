import { getEventListeners } from "node:events";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import { GError } from "girder-gtk/runtime";
import { expect, test } from "vitest";
import { tempFolder } from "../../support/index.js";
import { collect } from "../support.js";

const text = (bytes: Uint8Array | null) => new TextDecoder().decode(bytes!);
const fileHolding = (contents: string) => Gio.File.newForPath(`${tempFolder({ file: contents })}/file`);
const cancelled = { domain: "g-io-error-quark", code: Gio.IOErrorEnum.CANCELLED };

test("a call without its callback gives a promise of what the finish function returns", async () => {
  const file = fileHolding("hello");
  const results = await Promise.all([
    file.loadContentsAsync(),
    file.loadContentsAsync(null),
    file.loadContentsAsync(new Gio.Cancellable()),
  ]);
  expect(results.map(([done, contents]) => [done, text(contents)])).toEqual(new Array(3).fill([true, "hello"]));
  const info = await file.queryInfoAsync("standard::size", Gio.FileQueryInfoFlags.NONE, GLib.PRIORITY_DEFAULT);
  expect(info.getSize()).toBe(5n);
});

test("with its callback it works as in C", async () => {
  const file = fileHolding("hello");
  const result = await new Promise<Gio.AsyncResult>((resolve) => {
    expect(file.loadContentsAsync(null, (_, given) => resolve(given))).toBeUndefined();
  });
  expect(text(file.loadContentsFinish(result)[1])).toBe("hello");
});

test("a pair without the Async suffix, and a static one, give promises too", async () => {
  const directory = Gio.File.newForPath(tempFolder());
  await expect(directory.mountEnclosingVolume(Gio.MountMountFlags.NONE, null)).rejects.toBeInstanceOf(GError);
  const address = `unix:path=${directory.getPath()}/no-socket`;
  await expect(Gio.dbusAddressGetStream(address)).rejects.toMatchObject({ code: Gio.IOErrorEnum.NOT_FOUND });
});

test("a failure rejects with a GError", async () => {
  const error = await Gio.File.newForPath("/no/such/file")
    .loadContentsAsync()
    .catch((reason) => reason);
  expect(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND)).toBe(true);
});

test("an AbortSignal cancels, before the call or during it", async () => {
  await expect(fileHolding("a").loadContentsAsync(AbortSignal.abort())).rejects.toMatchObject(cancelled);
  const child = Gio.Subprocess.new(["sleep", "60"], Gio.SubprocessFlags.NONE);
  await expect(child.waitAsync(AbortSignal.timeout(20))).rejects.toMatchObject(cancelled);
  child.forceExit();
  expect(await child.waitAsync()).toBe(true);
});

test("a finished call stops listening to its AbortSignal", async () => {
  const { signal } = new AbortController();
  await fileHolding("a").loadContentsAsync(signal);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("arguments live until the call has finished", async () => {
  const file = fileHolding("");
  const done = file.replaceContentsAsync(new Uint8Array(1 << 22).fill(65), null, false, Gio.FileCreateFlags.NONE);
  globalThis.gc!();
  await collect(1);
  await done;
  expect(text(file.loadContents(null)[1])).toBe("A".repeat(1 << 22));
});

test("MainLoop.runAsync resolves on quit", async () => {
  const loop = GLib.MainLoop.new(null, false);
  const seen: unknown[] = [];
  GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 10, () => {
    seen.push(loop.isRunning());
    setTimeout(() => loop.quit());
    return false;
  });
  await loop.runAsync();
  expect([...seen, loop.isRunning()]).toEqual([true, false]);
});
