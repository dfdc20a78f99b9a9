import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";

/** How long to wait for a frame that may never come, as in a minimised window. */
const FRAME_TIMEOUT_MS = 1000;
/** How long a window may take from `present()` to its first picture. */
const PAINT_TIMEOUT_MS = 10_000;

// Taken now, so that a test runner's fake timers do not stop the waiting.
const { setTimeout, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

/** Resolves when the widget's window has handled its queued input, and has been laid out and painted. */
export function nextFrame(widget: Gtk.Widget): Promise<void> {
  const clock = widget.getFrameClock();
  return new Promise((resolve) => {
    if (!clock) {
      setTimeout(resolve, 1);
      return;
    }
    const finish = (): void => {
      clearTimeout(timer);
      clock.off("after-paint", finish);
      widget.off("unrealize", finish);
      // The caller goes on outside the frame clock's own dispatch.
      setTimeout(resolve, 0);
    };
    const timer = setTimeout(finish, FRAME_TIMEOUT_MS);
    clock.on("after-paint", finish);
    widget.on("unrealize", finish);
    clock.requestPhase(Gdk.FrameClockPhase.FLUSH_EVENTS | Gdk.FrameClockPhase.AFTER_PAINT);
  });
}

/** A PNG of a widget, or of a whole window, as it shows in the next frame. Its window must have been presented. */
export async function screenshot(widget: Gtk.Widget): Promise<Uint8Array> {
  const native = widget.getNative();
  if (!native || !widget.isVisible()) throw new Error("Cannot take a screenshot of a widget that is not showing");

  const deadline = now() + PAINT_TIMEOUT_MS;
  do {
    await nextFrame(native);
    const png = paint(widget, native);
    if (png) return png;
  } while (native.getVisible() && now() < deadline);
  throw new Error("Cannot take a screenshot: the widget was not drawn. It has no size, or its window is not showing");
}

/** Cuts the widget out of its window's picture, so that it has the background that users see it on. */
function paint(widget: Gtk.Widget, native: Gtk.Native): Uint8Array | undefined {
  const renderer = native.getRenderer();
  const [, whole] = native.computeBounds(native);
  const [placed, part] = widget.computeBounds(native);
  if (!renderer || !placed || !widget.getMapped() || part.getWidth() < 1 || part.getHeight() < 1) return undefined;

  const snapshot = new Gtk.Snapshot();
  new Gtk.WidgetPaintable({ widget: native }).snapshot(snapshot, whole.getWidth(), whole.getHeight());
  const node = snapshot.toNode();
  if (!node) return undefined;
  const [x, y] = [part.getX() - whole.getX(), part.getY() - whole.getY()];
  const texture = renderer.renderTexture(node, Graphene.Rect.create(x, y, part.getWidth(), part.getHeight()));
  return texture.saveToPngBytes().getData() ?? undefined;
}
