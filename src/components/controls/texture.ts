import { isAnyArrayBuffer } from "node:util/types";
import GLib from "girder-gtk/gi/GLib";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import { describeValue } from "../../reactive/internal.js";

/** A path, a URL, the bytes of an image file, or a texture. */
export type ImageSource = string | URL | Uint8Array | ArrayBuffer | Gdk.Texture;

const MAX_DOWNLOAD_BYTES = 64 * 1024 * 1024;

/** Loads what is at hand: a path, a `file:`, `resource:` or `data:` URL, or bytes. */
export function loadTexture(place: string, source: ImageSource): Gdk.Texture {
  if (source instanceof Gdk.Texture) return source;
  const isBytes = source instanceof Uint8Array || isAnyArrayBuffer(source);
  if (!isBytes && typeof source !== "string" && !(source instanceof URL)) {
    throw new TypeError(`${place} must be a path, a URL or bytes, got ${describeValue(source)}`);
  }
  try {
    if (isBytes) return decode(source instanceof Uint8Array ? source : new Uint8Array(source));
    const address = String(source);
    if (/^data:/i.test(address)) return decode(bytesOfDataUrl(address));
    const isUrl = source instanceof URL || /^(file:|[a-z][a-z\d+.-]+:\/\/)/i.test(address);
    return Gdk.Texture.newFromFile(isUrl ? Gio.File.newForUri(address) : Gio.File.newForPath(address));
  } catch (cause) {
    throw loadError(place, isBytes ? `of ${source.byteLength} bytes` : quoted(String(source)), cause);
  }
}

/** Whether the source is an `http:` or `https:` URL, which takes a while to load. */
export function isRemote(source: unknown): source is string | URL {
  return (typeof source === "string" || source instanceof URL) && /^https?:\/\//i.test(String(source));
}

export async function fetchTexture(place: string, url: string | URL, signal: AbortSignal): Promise<Gdk.Texture> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_DOWNLOAD_BYTES) throw new Error(`it is larger than ${MAX_DOWNLOAD_BYTES / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
    return decode(Buffer.concat(chunks));
  } catch (cause) {
    throw loadError(place, quoted(String(url)), cause);
  }
}

function decode(bytes: Uint8Array): Gdk.Texture {
  if (bytes.length === 0) throw new Error("it is empty");
  return Gdk.Texture.newFromBytes(GLib.Bytes.new(bytes));
}

function bytesOfDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(",");
  const data = decodeURIComponent(url.slice(comma + 1));
  return Buffer.from(data, url.slice(0, comma).endsWith(";base64") ? "base64" : "utf8");
}

function quoted(address: string): string {
  return /^data:/i.test(address) ? describeValue(address) : JSON.stringify(address);
}

function loadError(place: string, what: string, cause: unknown): Error {
  return new Error(`${place}: cannot load the image ${what}: ${(cause as Error).message}`, { cause });
}
