import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "girder-gtk/reactive";
import { settings } from "./app.js";

function follow<Value>(wrapper: ReadonlyDataWrapper<Value>, apply: (value: Value) => void): void {
  apply(wrapper.get());
  wrapper.addChangeListener(apply);
}

/** Makes every window follow the chosen style and font size. */
export function followAppearance(): void {
  const { DEFAULT, FORCE_LIGHT, FORCE_DARK } = Adw.ColorScheme;
  const schemes = { system: DEFAULT, light: FORCE_LIGHT, dark: FORCE_DARK };
  follow(settings.wrapper("style"), (style) => Adw.StyleManager.getDefault().setColorScheme(schemes[style]));

  const font = new Gtk.CssProvider();
  follow(settings.wrapper("font-size"), (size) => font.loadFromData(`textview { font-size: ${size}pt; }`));
  Gtk.StyleContext.addProviderForDisplay(Gdk.Display.getDefault()!, font, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
}
