// The collector feels C's memory: nothing here calls gc(), as an app would not.
import { expect, test } from "vitest";
import { runScript } from "../../support/index.js";
import { importing } from "../support.js";

const PIXBUF = "filled(GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 512, 512))";

/** Each makes 1 MB of garbage. */
const GARBAGE: Record<string, string> = {
  pixbufs: PIXBUF,
  bytes: "GLib.Bytes.new(data)",
  textures: "Gdk.MemoryTexture.new(512, 512, Gdk.MemoryFormat.R8G8B8A8, GLib.Bytes.new(data), 2048)",
  variants: 'new GLib.Variant("ay", data)',
  "pictures whose textures JavaScript never sees": `new Gtk.Frame({ child: Gtk.Picture.newForPixbuf(${PIXBUF}) })`,
};

/** The most that memory has grown, in MB. */
async function growth(make: string, pause: string): Promise<number> {
  const { stdout, stderr } = await runScript(`${importing("Gdk", "GdkPixbuf", "Gio", "GLib", "Gtk")}
    const data = new Uint8Array(1 << 20).fill(7);
    const filled = (pixbuf) => (pixbuf.fill(0x11223344), pixbuf);
    ${make};
    const start = process.memoryUsage.rss();
    let peak = 0;
    for (let i = 0; i < 700; i++) {
      ${make};
      ${pause};
      peak = Math.max(peak, process.memoryUsage.rss() - start);
    }
    console.log(peak / 1e6);`);
  expect(stderr).toBe("");
  return parseFloat(stdout);
}

// AddressSanitizer holds on to freed memory.
const measured = test.skipIf(process.env["ASAN_OPTIONS"]);

measured.each(Object.keys(GARBAGE))("700 dropped %s of 1 MB take under 300 MB", async (kind) => {
  expect(await growth(GARBAGE[kind]!, "await new Promise(setImmediate)")).toBeLessThan(300);
});

// A stream grows after it is made, and is weighed again only at the next count, which a busy machine delays.
measured("700 dropped streams that have grown to 1 MB take far less than their sum", async () => {
  const make = "Gio.MemoryOutputStream.newResizable().writeAll(data, null)";
  expect(await growth(make, "await new Promise(setImmediate)")).toBeLessThan(550);
});

measured.each(["pixbufs", "bytes"])("so do %s in a loop that never yields", async (kind) => {
  expect(await growth(GARBAGE[kind]!, "")).toBeLessThan(300);
});
