import type Gtk from "girder-gtk/gi/Gtk";
import { nextFrame } from "../../ui/screenshot.js";

/** A breakpoint takes a frame to apply, and may let the window shrink further in the next. */
const MAX_FRAMES = 30;
/** The largest side that X11 allows a window. */
const MAX_SIDE = 32767;

export async function resize(
  window: Gtk.Window,
  size: { readonly width?: number; readonly height?: number },
): Promise<boolean> {
  const current = window.getDefaultSize();
  const { width = current[0], height = current[1] } = size;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0 && side <= MAX_SIDE)) {
    throw new RangeError(
      `resize: the width and height must be whole numbers from 1 to ${MAX_SIDE}, got ${width}×${height}`,
    );
  }
  // A window's size includes the border that its style gives it.
  const fits = (): boolean => {
    const [, bounds] = window.computeBounds(window);
    return [
      [window.getWidth(), window.getHeight()],
      [bounds.getWidth(), bounds.getHeight()],
    ].some(([w, h]) => w === width && h === height);
  };
  for (let frame = 0; frame < MAX_FRAMES && !fits(); frame++) {
    window.setDefaultSize(width, height);
    await nextFrame(window);
  }
  // What follows from the new size is laid out in the frame after it.
  await nextFrame(window);
  await nextFrame(window);
  return fits();
}
