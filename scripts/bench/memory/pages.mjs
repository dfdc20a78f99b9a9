// An open window in which pages come and go. Each has cycles through C, and a picture of 256 KiB.
import { setImmediate as turn } from "node:timers/promises";
import Gdk from "girder-gtk/gi/Gdk";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";

const PAGES = 6000;

class Page extends subclass(Gtk.Box) {
  constructor(number) {
    super({ orientation: Gtk.Orientation.VERTICAL });
    const pixbuf = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 256, 256);
    pixbuf.fill(number);
    const view = new Gtk.TextView();
    view.buffer.on("changed", () => (this.name = "edited"));
    this.append(Gtk.Picture.newForPaintable(Gdk.Texture.newForPixbuf(pixbuf)));
    this.append(view);
    this.append(new Gtk.Button({ label: `Close ${number}` }).on("clicked", () => this.getParent().remove(this)));
  }
}

const holder = new Gtk.Box();
const window = new Gtk.Window({ child: holder, defaultWidth: 300, defaultHeight: 400 });
window.present();
const peaks = [0, 0, 0];
for (let number = 0; number < PAGES; number++) {
  holder.append(new Page(number));
  await turn();
  holder.getFirstChild().getLastChild().emit("clicked");
  const third = Math.floor((3 * number) / PAGES);
  peaks[third] = Math.max(peaks[third], process.memoryUsage.rss() / 2 ** 20);
}
window.destroy();
console.log(JSON.stringify({ first: peaks[0], middle: peaks[1], last: peaks[2] }));
