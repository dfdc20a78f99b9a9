// libadwaita's own demo: its window and all its pages, on classes of ours.
import { existsSync } from "node:fs";
import { join } from "node:path";
import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/package-root.js";

const folder = join(packageRoot, "../shared/corpus/adwaita-demo");
const page = (name: string) => join(folder, `adw-demo-page-${name}.ui`);
const toasting = { "add-toast": { params: [Adw.Toast] } } as const;
const nickOf = (item: Adw.EnumListItem | null) => item?.nick ?? "";

function definePages() {
  for (const name of [
    "welcome",
    "clamp",
    "view-switcher",
    "avatar",
    "flap",
    "tab-view",
    "buttons",
    "styles",
    "about",
  ]) {
    register(class extends subclass(Adw.Bin, { template: page(name) }) {});
  }
  for (const name of ["toasts", "dialogs"]) {
    register(class extends subclass(Adw.Bin, { template: page(name), signals: toasting }) {});
  }
  class Lists extends subclass(Adw.Bin, { template: page("lists"), signals: toasting }) {
    entry_apply_cb() {
      this.emit("add-toast", new Adw.Toast({ title: "Changes applied" }));
    }
  }
  class Leaflet extends subclass(Adw.Bin, {
    template: page("leaflet"),
    properties: { transitionType: { type: Adw.LeafletTransitionType } },
    signals: { "next-page": {} },
  }) {
    get_transition_name(item: Adw.EnumListItem) {
      return `Transition: ${nickOf(item)}`;
    }
    next_row_activated_cb() {
      this.emit("next-page");
    }
  }
  class Carousel extends subclass(Adw.Bin, { template: page("carousel") }) {
    get_indicators_name(item: Gtk.StringObject) {
      return item.string;
    }
    get_orientation_name(item: Adw.EnumListItem) {
      return nickOf(item);
    }
    notify_indicators_cb() {}
    notify_orientation_cb() {
      (this.ui["carousel"] as Adw.Carousel).orientation = (this.ui["orientation_row"] as Adw.ComboRow).selected;
    }
  }
  // The animations need more of their class than is worth writing here.
  register(class extends subclass(Adw.Bin, { name: "AdwDemoPageAnimations" }) {});
  return { Lists: register(Lists), Leaflet: register(Leaflet), Carousel: register(Carousel) };
}

test.skipIf(!existsSync(folder))("the demo's window runs with its pages (skipped without the corpus)", async () => {
  const { Lists, Leaflet, Carousel } = definePages();
  class DemoWindow extends subclass(Adw.ApplicationWindow, { template: join(folder, "adw-demo-window.ui") }) {
    calls: string[] = [];
    get_color_scheme_icon_name(_self: unknown, dark: boolean) {
      return dark ? "weather-clear-symbolic" : "weather-clear-night-symbolic";
    }
    leaflet_next_page_cb() {
      this.calls.push("next page");
    }
    notify_visible_child_cb() {
      this.calls.push("page");
    }
    color_scheme_button_clicked_cb() {}
    back_clicked_cb() {}
    leaflet_back_clicked_cb() {}
  }
  const window = new DemoWindow();
  const screen = await render(window);
  const stack = window.ui["stack"] as Gtk.Stack;
  const pages = [...stack.getPages()].map(({ child }) => child);
  const show = <Page extends Gtk.Widget>(cls: new () => Page) =>
    (stack.visibleChild = pages.find((one) => one instanceof cls)!) as Page;

  const leaflet = show(Leaflet);
  leaflet.transitionType = Adw.LeafletTransitionType.SLIDE;
  await screen.findByText("Transition: slide");
  await screen.click(screen.getByText("Go to the next page of the leaflet"));
  expect(window.calls).toEqual(["page", "next page"]);

  const carousel = show(Carousel);
  (carousel.ui["orientation_row"] as Adw.ComboRow).selected = 1;
  expect((carousel.ui["carousel"] as Adw.Carousel).orientation).toBe(Gtk.Orientation.VERTICAL);

  // The file connects this signal of ours to a C function of libadwaita.
  show(Lists).entry_apply_cb();
  await screen.findByText("Changes applied");
  screen.close();
});
