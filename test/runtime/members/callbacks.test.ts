// What C gives to callbacks, and what a pending call goes on using.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../../support/index.js";
import { collect, countAlive } from "../support.js";

const fileWith = (data = "") => Gio.File.newForPath(join(tempFolder({ data }), "data"));

describe("a GValue that C gives to be filled", () => {
  test("in a callback", () => {
    const store = Gtk.ListStore.new([GObject.TYPE_INT]);
    store.append();
    const filter = store.filterNew(null) as Gtk.TreeModelFilter;
    filter.setModifyFunc([GObject.TYPE_STRING], (_model, _iter, value) => value.setString("computed"));
    expect(filter.getValue(filter.getIterFirst()[1], 0).getString()).toBe("computed");
  });

  test("in an override", async () => {
    class Greeting extends subclass(Gdk.ContentProvider) {
      override virtual_refFormats() {
        return Gdk.ContentFormats.newForGtype(GObject.TYPE_STRING);
      }
      override virtual_getValue(value: GObject.Value) {
        value.setString("draft");
        value.setString("hello");
        return true;
      }
    }
    const clipboard = new Gtk.Label().getClipboard();
    clipboard.setContent(new Greeting());
    expect(await clipboard.readTextAsync()).toBe("hello");
  });

  test("in a handler", () => {
    class Asking extends subclass(GObject.Object, { signals: { ask: { params: [GObject.Value] } } }) {}
    const [asking, seen] = [new Asking(), [] as number[]];
    const value = new GObject.Value();
    value.init(GObject.TYPE_INT);
    asking.on("ask", (given) => given!.setInt(7)).on("ask", (given) => void seen.push(given!.getInt()));
    asking.emit("ask", value);
    expect(seen).toEqual([7]);
  });

  test("in a deserializer", async () => {
    class Card extends subclass(GObject.Object) {}
    register(Card);
    const card = new Card();
    Gdk.contentRegisterDeserializer("application/x-card", Card, (deserializer) => {
      deserializer.getValue().setObject(card);
      deserializer.returnSuccess();
    });
    const clipboard = new Gtk.Label().getClipboard();
    clipboard.setContent(Gdk.ContentProvider.newForBytes("application/x-card", GLib.Bytes.new("c")));
    expect((await clipboard.readValueAsync(Card, 0)).getObject()).toBe(card);
  });
});

test("a progress callback lasts as long as its operation, and no longer", async () => {
  let copied = 0n;
  const copy = async () => {
    const progress = (current: bigint) => void (copied = current);
    const done = fileWith("abc").copyAsync(fileWith(), Gio.FileCopyFlags.OVERWRITE, 0, null, progress);
    globalThis.gc!();
    await done;
    return new WeakRef(progress);
  };
  const reference = await copy();
  await collect();
  expect([copied, countAlive([reference])]).toEqual([3n, 0]);
});

describe("the bytes of a pending call", () => {
  function giveAway({ buffer }: Uint8Array<ArrayBuffer>) {
    structuredClone(buffer, { transfer: [buffer] });
    globalThis.gc!();
  }

  test("are written although their buffer is transferred", async () => {
    const [file, bytes] = [fileWith(), new Uint8Array(4e6).fill(65)];
    const saved = file.replaceContentsAsync(bytes.subarray(1), null, false, Gio.FileCreateFlags.NONE);
    giveAway(bytes);
    await saved;
    expect(readFileSync(file.getPath()!).equals(Buffer.alloc(4e6 - 1, 65))).toBe(true);
  });

  test("are read into the caller's buffer, unless that has gone", async () => {
    const stream = fileWith("abcdef").read(null);
    const [kept, gone] = [Buffer.alloc(4, "."), new Uint8Array(4e6)];
    await stream.readAsync(kept.subarray(1, 3), 0);
    expect(kept.toString()).toBe(".ab.");
    const read = stream.readAsync(gone, 0);
    giveAway(gone);
    expect(await read).toBe(4n);
  });
});
