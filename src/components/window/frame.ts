import Gtk from "girder-gtk/gi/Gtk";
import { adwaita, isAdwaitaWindow } from "./adwaita.js";
import type { Breakpoints } from "./breakpoints.js";

/** The frames of the windows that are components. */
export const frames: WeakMap<Gtk.Window, Frame> = new WeakMap();

/** Moves widgets about in a window, and leaves the focus where it was. */
export function keepingFocus(window: Gtk.Window, work: () => void): void {
  const focus = window.getFocus();
  work();
  if (focus?.getRoot() === window && window.getFocus() !== focus) window.setFocus(focus);
}

/** The widgets between a window and its parts. A window with only content has none. */
export class Frame {
  readonly #window: Gtk.Window;
  /** `column` holds the menu bar and `body`, which holds the content and the toasts that are not libadwaita's. */
  #parts: { readonly column: Gtk.Box; readonly body: Gtk.Overlay; readonly toasts: Gtk.Widget } | undefined;
  /** In a window of libadwaita: what holds the header bar. */
  #top: Gtk.Box | undefined;
  #header: Gtk.Widget | null = null;
  #breakpoints: Breakpoints | undefined;

  constructor(window: Gtk.Window) {
    this.#window = window;
    frames.set(window, this);
  }

  /** The overlay for toasts. */
  get toasts(): Gtk.Widget {
    return this.#build().toasts;
  }

  setContent(content: Gtk.Widget | null): void {
    (this.#parts?.body ?? this.#window).setChild(content);
  }

  setMenuBar(bar: Gtk.Widget | null, old: Gtk.Widget | null): void {
    if (old) this.#build().column.remove(old);
    if (bar) this.#build().column.prepend(bar);
  }

  setHeader(header: Gtk.Widget | null): void {
    const old = this.#header;
    this.#header = header;
    // Toasts mostly come with a header bar, and the content need not move for the first.
    this.#build();
    if (this.#top) {
      if (old) this.#top.remove(old);
      if (header) this.#top.append(header);
    } else {
      if (old && old !== this.#window.getTitlebar()) old.unparent();
      // GTK warns of a realized window that gains or loses its title bar.
      const standIn = this.#window.getRealized() ? new Gtk.HeaderBar() : null;
      this.#window.setTitlebar(header ? this.#yielding(header) : standIn);
    }
  }

  /** From now on the window may be narrower than what is in it. */
  yieldTo(breakpoints: Breakpoints): void {
    const [window, header] = [this.#window, this.#header];
    this.#build();
    this.#breakpoints = breakpoints;
    keepingFocus(window, () => {
      const outermost = (isAdwaitaWindow(window) ? window.content : window.child) as Gtk.Widget;
      this.#setOutermost(null);
      this.#setOutermost(this.#yielding(outermost));
      if (this.#top || !header) return;
      window.setTitlebar(new Gtk.HeaderBar());
      window.setTitlebar(this.#yielding(header));
    });
  }

  #yielding(child: Gtk.Widget): Gtk.Widget {
    const panel = this.#breakpoints?.newPanel();
    if (panel) child.setParent(panel);
    return panel ?? child;
  }

  #setOutermost(widget: Gtk.Widget | null): void {
    if (isAdwaitaWindow(this.#window)) this.#window.content = widget;
    else this.#window.setChild(widget);
  }

  #build(): { readonly column: Gtk.Box; readonly body: Gtk.Overlay; readonly toasts: Gtk.Widget } {
    if (this.#parts) return this.#parts;
    const window = this.#window;
    const Toolbars = isAdwaitaWindow(window) ? adwaita("ToolbarView") : undefined;
    const Toasts = adwaita("Toast") && adwaita("ToastOverlay");
    const column = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
    const body = new Gtk.Overlay({ vexpand: true });
    const toasts = Toasts ? new Toasts({ child: body }) : body;
    column.append(toasts);
    if (Toolbars) {
      const view = new Toolbars({ content: column });
      view.addTopBar((this.#top = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL })));
      this.#setOutermost(view);
    } else {
      keepingFocus(window, () => {
        const { child } = window;
        window.setChild(column);
        body.setChild(child);
      });
    }
    return (this.#parts = { column, body, toasts });
  }
}
