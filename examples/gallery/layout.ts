import {
  alignment,
  button,
  column,
  contextMenu,
  expanded,
  image,
  label,
  margin,
  menuItem,
  navigation,
  navigationSidebar,
  row,
  stack,
  tab,
  tabs,
  type Component,
  type Navigation,
} from "girder-gtk";
import GLib from "girder-gtk/gi/GLib";
import Gdk from "girder-gtk/gi/Gdk";
import { card } from "./card.js";

const CHIPS = ["row", "column", "grid", "stack", "margin", "alignment", "expanded", "scrollable"];

/** Dusk over hills, so that the example needs no picture file. */
function landscape(width = 480, height = 200): Gdk.Texture {
  const pixels = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const t = y / height;
      const far = Math.min(1, Math.max(0, y - 125 - 18 * Math.sin(x / 47)));
      const near = Math.min(1, Math.max(0, y - 152 - 14 * Math.sin(x / 70 + 2)));
      const sky = [70 + 260 * t, 70 + 130 * t, 170 - 70 * t];
      const shade = 1 - 0.45 * far - 0.3 * near;
      pixels.set(
        sky.map((channel, index) => Math.min(255, channel) * shade + (index === 2 ? 45 * far : 0)),
        (y * width + x) * 3,
      );
    }
  }
  return Gdk.MemoryTexture.new(width, height, Gdk.MemoryFormat.R8G8B8, GLib.Bytes.new(pixels), width * 3);
}

export function layoutCard(): Component {
  const picture = image({ source: landscape(), scaling: "stretch", accessibleName: "Hills at dusk" });
  const caption = label({ text: "Right-click for a menu", cssClasses: ["gallery-caption"] });
  const place = alignment({ x: 0, y: 1 }, margin(10, caption));
  const moves = [
    menuItem({ label: "Caption on the _Left", onClick: () => place.x.set(0) }),
    menuItem({ label: "Caption on the _Right", onClick: () => place.x.set(1) }),
  ];
  const photo = stack({ overflow: "hidden", cssClasses: ["gallery-photo"] }, [picture, place]);
  return card("Layout", "image · stack · alignment · contextMenu", [
    expanded(contextMenu(moves, photo)),
    row(
      { wrapping: true },
      CHIPS.map((text) => label({ text, cssClasses: ["gallery-chip"] })),
    ),
  ]);
}

export function pagesCard(): Component {
  const centred = (...children: Component[]): Component => alignment({}, column({ spacing: 8 }, children));
  const pages: Navigation = navigation(
    { transition: "crossfade", titles: { inbox: "Inbox", message: "Message" } },
    {
      inbox: centred(
        label({ text: "One new message", textAlign: "center" }),
        button({ label: "Open", onClick: () => pages.navigateTo("message", { from: "Grace" }) }),
      ),
      message: ({ from }) => centred(label({ text: `From ${String(from ?? "nobody")}` })),
    },
  );
  const about = label({ text: "GTK does the layout, so all of it works from right to left.", wrap: true });
  return card("Pages", "tabs · navigation · navigationSidebar", [
    expanded(
      tabs([
        tab({ label: "Mail" }, row({ spacing: 0 }, [navigationSidebar(pages), pages])),
        tab({ label: "About" }, margin(12, about)),
      ]),
    ),
  ]);
}
