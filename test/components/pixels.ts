import type { Component } from "girder-gtk";
import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { painted } from "./support.js";

/** What a component shows in the next frame: a function from a point of it to `"#rrggbbaa"`. */
export async function pixelsOf(component: Component): Promise<(x: number, y: number) => string> {
  const { gtk } = component;
  const native = gtk.getNative() as Gtk.Native;
  // Through the window, so that the component is drawn again only if it has asked to be.
  await painted({ gtk: native } as unknown as Component);
  const [width, height] = [component.getWidth(), component.getHeight()];
  const snapshot = new Gtk.Snapshot();
  new Gtk.WidgetPaintable({ widget: gtk }).snapshot(snapshot, width, height);
  const node = snapshot.toNode();
  const texture = node && native.getRenderer()?.renderTexture(node, Graphene.Rect.create(0, 0, width, height));
  const pixbuf = texture && Gdk.pixbufGetFromTexture(texture);
  if (!pixbuf) return () => "#00000000";
  const bytes = Buffer.from(pixbuf.readPixelBytes().getData() ?? []);
  return (x, y) => {
    const start = y * pixbuf.rowstride + x * 4;
    return `#${bytes.toString("hex", start, start + 4)}`;
  };
}

export const [RED, GREEN, BLUE, NOTHING] = ["#ff0000ff", "#00ff00ff", "#0000ffff", "#00000000"];
