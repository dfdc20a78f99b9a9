import { DataWrapper, Easings, Window, column, grid, headerBar, label, margin, menu, menuBar } from "girder-gtk";
import { menuButton, menuItem, menuSeparator, property, scrollable, type Track } from "girder-gtk";
import { controlsCard, formCard } from "./controls.js";
import { drawingCard } from "./drawing.js";
import { fieldsCard } from "./forms.js";
import { layoutCard, pagesCard } from "./layout.js";
import { listsCard } from "./lists.js";
import { askingCard, structureCard } from "./structure.js";

export function gallery(): Window {
  const window = new Window({ title: "Girder Gallery", preferredSize: { width: 1180, height: 980 } });
  const level = DataWrapper.of(62);
  const dark = property(window.gtk.getSettings(), "gtk-application-prefer-dark-theme");
  const animate = (): unknown => level.animate(Easings.Out, (level.get() + 50) % 100, 900);

  const styles = [menuItem({ label: "_Dark Style", accelerator: "<Control>d", checked: dark })];
  window.setHeaderBar(headerBar({ end: menuButton({ icon: "view-more-symbolic", tooltipText: "Style" }, styles) }));
  window.setMenuBar(
    menuBar([
      menu("_Gallery", [
        menuItem({ label: "_Animate", accelerator: "F5", onClick: animate }),
        menuSeparator(),
        menuItem({ label: "_Quit", accelerator: "<Control>q", onClick: () => window.close() }),
      ]),
    ]),
  );

  const widths = [window.breakpoint({ maxWidth: 720 }), window.breakpoint({ maxWidth: 1060 })];
  const columns = DataWrapper.derived(widths, (small, medium) => Array<Track>(small ? 1 : medium ? 2 : 3).fill("1fr"));
  const cards = [
    ...[formCard(), controlsCard(level), drawingCard(level)],
    ...[layoutCard(), pagesCard(), listsCard()],
    ...[fieldsCard(), structureCard(), askingCard()],
  ];
  const page = column({ spacing: 2 }, [
    label("Girder", { cssClasses: ["title-1"] }),
    label("Native GTK 4 apps in a few lines of TypeScript", {
      wrap: true,
      marginBottom: 14,
      cssClasses: ["dim-label"],
    }),
    grid({ columns, spacing: 16 }, cards),
  ]);
  return window.set(
    scrollable(
      margin(
        widths[0].map((small) => (small ? 6 : 20)),
        page,
      ),
    ),
  );
}
