import type Gdk from "girder-gtk/gi/Gdk";
import type Gio from "girder-gtk/gi/Gio";
import { errorInFile } from "../markup/ui-error.js";
import { GError } from "../runtime/errors/gerror.js";
import { classNamed } from "../runtime/internal.js";

const fileAt = (uri: string): Gio.File => (classNamed("GFile") as typeof Gio.File).newForUri(uri);

export function resourceUrl(path: string): URL {
  return new URL(`resource:///${path.replace(/^\//, "").split("/").map(encodeURIComponent).join("/")}`);
}

/** The content of a registered GResource. */
export function readResource(url: URL): Uint8Array {
  try {
    return fileAt(url.href).loadContents(null)[1];
  } catch (cause) {
    if (!(cause instanceof GError)) throw cause;
    throw errorInFile(url.href, `${cause.message}. Register its bundle first, with Gio.resourcesRegister().`, {
      cause,
    });
  }
}

/** Why a resource cannot be a texture, if it cannot. GtkBuilder ends the process over such a one. */
export function imageProblem(uri: string): string | undefined {
  try {
    (classNamed("GdkTexture") as typeof Gdk.Texture).newFromFile(fileAt(uri));
    return undefined;
  } catch (error) {
    if (!(error instanceof GError)) throw error;
    return error.message;
  }
}
