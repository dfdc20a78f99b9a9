import {
  DataWrapper,
  Easings,
  Window,
  column,
  grid,
  label,
  margin,
  menu,
  menuBar,
  menuItem,
  menuSeparator,
  property,
  expanded,
} from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { controlsCard, formCard } from "./controls.js";
import { drawingCard } from "./drawing.js";
import { layoutCard, pagesCard } from "./layout.js";
import { listsCard } from "./lists.js";

export function gallery(): Window {
  const window = new Window({ title: "Girder Gallery", preferredSize: { width: 1180, height: 680 } });
  const level = DataWrapper.of(62);
  const dark = property(Gtk.Settings.getForDisplay(window.gtk.getDisplay()), "gtk-application-prefer-dark-theme");

  window.setMenuBar(
    menuBar([
      menu({ label: "_Gallery" }, [
        menuItem({
          label: "_Animate",
          accelerator: "F5",
          onClick: () => level.animate(Easings.Out, (level.get() + 50) % 100, 900),
        }),
        menuSeparator(),
        menuItem({ label: "_Quit", accelerator: "<Control>q", onClick: () => window.close() }),
      ]),
      menu({ label: "_View" }, [menuItem({ label: "_Dark Style", accelerator: "<Control>d", checked: dark })]),
    ]),
  );
  const cards = [formCard(), controlsCard(level), drawingCard(level), layoutCard(), pagesCard(), listsCard()];
  return window.set(
    margin(
      20,
      column({ spacing: 2 }, [
        label({ text: "Girder", cssClasses: ["title-1"] }),
        label({ text: "Native GTK 4 apps in a few lines of TypeScript", marginBottom: 14, cssClasses: ["dim-label"] }),
        expanded(grid({ columns: ["1fr", "1fr", "1fr"], rows: ["1fr", "1fr"], spacing: 16 }, cards)),
      ]),
    ),
  );
}
