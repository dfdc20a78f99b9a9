import GLib from "girder-gtk/gi/GLib";

/** A variant of a value. A refusal names `place`, where it would name the signature. */
export function pack(place: string, signature: string, value: unknown): GLib.Variant {
  try {
    return new GLib.Variant(signature, value);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    const message = error.message.replace(/^GLib\.Variant(\(".*?"\))?/, () => place);
    throw error instanceof RangeError ? new RangeError(message) : new TypeError(message);
  }
}
