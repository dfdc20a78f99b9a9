// GIO runs the blocking half of an asynchronous operation on a thread of its pool.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import { subclass } from "girder-gtk/object";
import { GError } from "girder-gtk/runtime";
import { expect, test, vi } from "vitest";
import { runScript, tempFolder } from "../../support/index.js";
import { handlerErrors, importing } from "../support.js";

const fileWith = (data: string | Uint8Array = "") => Gio.File.newForPath(join(tempFolder({ data }), "data"));
const textOf = (file: Gio.File) => readFileSync(file.getPath()!, "utf8");

class Shouting extends subclass(Gio.FilterOutputStream) {
  refusal: GError | undefined;
  override virtual_writeFn(bytes: Uint8Array, cancellable: Gio.Cancellable | null): bigint {
    if (this.refusal) throw this.refusal;
    return this.baseStream.write(Buffer.from(Buffer.from(bytes).toString().toUpperCase()), cancellable);
  }
}

function shouting() {
  const file = fileWith();
  const stream = new Shouting({ baseStream: file.appendTo(Gio.FileCreateFlags.NONE, null) });
  return { file, stream, write: (text: string) => stream.writeBytesAsync(GLib.Bytes.new(text), 0) };
}

test("overrides answer several threads at once", async () => {
  const streams = Array.from({ length: 8 }, shouting);
  await Promise.all(
    streams.map(async ({ write }) => {
      for (const word of ["a", "bc", "def"]) expect(await write(word)).toBe(BigInt(word.length));
    }),
  );
  expect(streams.map(({ file }) => textOf(file))).toEqual(Array(8).fill("ABCDEF"));
});

test("a GError that an override throws on a thread is the operation's", async () => {
  const { file, stream, write } = shouting();
  stream.refusal = new GError("g-io-error-quark", Gio.IOErrorEnum.NO_SPACE, "Full");
  await expect(write("quiet")).rejects.toMatchObject({ code: Gio.IOErrorEnum.NO_SPACE, message: "Full" });
  expect(textOf(file)).toBe("");
});

test("a signal reaches its handler before the thread goes on", async () => {
  const converter = Gio.ZlibDecompressor.new(Gio.ZlibCompressorFormat.GZIP);
  const handler = vi.fn();
  converter.on("notify::file-info", handler);
  await Gio.ConverterInputStream.new(fileWith(gzipSync("hello")).read(null), converter).readBytesAsync(100, 0);
  expect(handler).toHaveBeenCalledOnce();
});

test("a thread waits for JavaScript that is merely busy", async () => {
  const { file, write } = shouting();
  const written = write("patient");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  execFileSync("sleep", ["0.4"]);
  GLib.usleep(400_000);
  await written;
  expect(textOf(file)).toBe("PATIENT");
});

test("a thread that a long call keeps waiting gives up with an error, and is reported", async () => {
  const errors = handlerErrors();
  const { file, write } = shouting();
  const written = write("quiet");
  GLib.usleep(3_600_000);
  await expect(written).rejects.toThrow("Gio.OutputStream.virtual_writeFn got no answer from JavaScript");
  await vi.waitFor(() => expect(errors[0]?.message).toMatch(/virtual_writeFn was called on another thread while/));
  await write("again");
  expect(textOf(file)).toBe("AGAIN");
});

test("a thread is answered while iteration() runs GLib alone", async () => {
  const { file, stream } = shouting();
  let isDone = false;
  stream.writeBytesAsync(GLib.Bytes.new("quiet"), 0, null, () => void (isDone = true));
  while (!isDone) GLib.MainContext.default().iteration(false);
  expect(textOf(file)).toBe("QUIET");
});

test("the process can end while a thread is waiting", async () => {
  const { status } = await runScript(`${importing("Gio", "GLib")}
    class Slow extends Gio.FilterOutputStream { virtual_writeFn() { process.exit(4); } }
    const baseStream = Gio.File.newForPath(${JSON.stringify(fileWith().getPath())}).appendTo(0, null);
    await new Slow({ baseStream }).writeBytesAsync(GLib.Bytes.new("a"), 0);`);
  expect(status).toBe(4);
});
