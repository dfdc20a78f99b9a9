// Makes and drops images of 1 MB, one in each turn of the loop. images-gjs.mjs and images.py do the same.
import { setImmediate as turn } from "node:timers/promises";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";

const make = () => GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 512, 512).fill(0x11223344);

make();
const start = process.memoryUsage.rss();
for (let i = 0; i < 2000; i++) {
  make();
  await turn();
}
console.log(JSON.stringify({ growth: (process.resourceUsage().maxRSS * 1024 - start) / 1e6 }));
