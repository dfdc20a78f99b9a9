import GdkPixbuf from "gi://GdkPixbuf";
import GLib from "gi://GLib";

const make = () => GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 512, 512).fill(0x11223344);
const status = () => new TextDecoder().decode(GLib.file_get_contents("/proc/self/status")[1]);
const bytes = (field) => 1024 * Number(status().match(`${field}:\\s*(\\d+)`)[1]);

make();
const start = bytes("VmRSS");
for (let i = 0; i < 2000; i++) {
  make();
  GLib.MainContext.default().iteration(false);
}
print(JSON.stringify({ growth: (bytes("VmHWM") - start) / 1e6 }));
