// The colours of the theme, for drawing code.
import Gtk from "girder-gtk/gi/Gtk";

/** Channels from 0 to 1. */
export interface ThemeColor {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export interface Theme {
  readonly foreground: ThemeColor;
  readonly accent: ThemeColor;
  readonly dark: boolean;
}

/** For drawing with no widget, and for a theme that names no accent. */
const BLACK: ThemeColor = { red: 0, green: 0, blue: 0, alpha: 1 };
const BLUE: ThemeColor = { red: 0x35 / 255, green: 0x84 / 255, blue: 0xe4 / 255, alpha: 1 };

/** What each widget was last drawn with, if its drawing code asked. */
const used = new WeakMap<Gtk.Widget, Theme>();

/** The theme that a widget has now. `hasThemeChanged` compares with it from now on. */
export function useTheme(widget: Gtk.Widget | undefined): Theme {
  if (!widget) return { foreground: BLACK, accent: BLUE, dark: false };
  const theme = themeOf(widget);
  used.set(widget, theme);
  return theme;
}

export function usesTheme(widget: Gtk.Widget): boolean {
  return used.has(widget);
}

export function hasThemeChanged(widget: Gtk.Widget): boolean {
  return JSON.stringify(used.get(widget)) !== JSON.stringify(themeOf(widget));
}

function themeOf(widget: Gtk.Widget): Theme {
  const style = widget.getStyleContext();
  const named = (name: string): ThemeColor | undefined => {
    const [found, color] = style.lookupColor(name);
    return found ? plain(color) : undefined;
  };
  // The window's text colour, since the widget's own may be that of a selection or an error.
  const root = widget.getRoot();
  const text = (root instanceof Gtk.Widget ? root : widget).getStyleContext().getColor();
  return {
    foreground: plain(style.getColor()),
    accent: named("accent_bg_color") ?? named("theme_selected_bg_color") ?? BLUE,
    dark: 0.2126 * text.red + 0.7152 * text.green + 0.0722 * text.blue > 0.5,
  };
}

/** Newer CSS has colours that lie outside sRGB. */
function plain({ red, green, blue, alpha }: ThemeColor): ThemeColor {
  const clamp = (channel: number): number => Math.min(1, Math.max(0, channel));
  return { red: clamp(red), green: clamp(green), blue: clamp(blue), alpha: clamp(alpha) };
}
