import Gtk from "girder-gtk/gi/Gtk";
import { reportHandlerError } from "../../runtime/errors/reporting.js";
import { stored } from "../bridge/accessor.js";
import { choose } from "../bridge/checks.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { fetchTexture, isRemote, loadTexture, type ImageSource } from "./texture.js";

export type ImageScaling = "none" | "fit" | "stretch";

const downloads = new WeakMap<Gtk.Picture, AbortController>();

const source = stored<Gtk.Picture, ImageSource | null>(null, (gtk, value) => {
  const texture = value === null || isRemote(value) ? null : loadTexture("Image.source", value);
  downloads.get(gtk)?.abort();
  gtk.paintable = texture;
  if (isRemote(value)) void download(gtk, value);
});

async function download(gtk: Gtk.Picture, url: string | URL): Promise<void> {
  const controller = new AbortController();
  downloads.set(gtk, controller);
  try {
    const texture = await fetchTexture("Image.source", url, controller.signal);
    if (!controller.signal.aborted) gtk.paintable = texture;
  } catch (error) {
    if (!controller.signal.aborted) reportHandlerError(error);
  }
}

const scaling = stored<Gtk.Picture, ImageScaling>("fit", (gtk, value) => {
  const { SCALE_DOWN, CONTAIN, FILL } = Gtk.ContentFit;
  gtk.contentFit = choose("Image.scaling", value, { none: SCALE_DOWN, fit: CONTAIN, stretch: FILL });
  gtk.canShrink = value !== "none";
});

/** A picture. One from the web shows when it has arrived; any other is loaded at once. */
export class Image extends defineComponent(() => Gtk.Picture, { source, scaling }) {
  protected override teardown(): void {
    downloads.get(this.gtk)?.abort();
  }
}

export function image(props?: PropsOf<typeof Image>): Image {
  return new Image(props);
}
