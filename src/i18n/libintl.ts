// The part of gettext that GLib does not wrap. GLib links it, so its symbols are found through GLib's library.
import "girder-gtk/gi/GLib";
import { bindFunction } from "../runtime/internal.js";
import type { TypeSpec } from "../runtime/spec.js";

/** glibc and musl have it in the C library. Elsewhere it is GNU libintl, which prefixes its symbols. */
const [PREFIX, LC_ALL] = process.platform === "linux" ? ["", 6] : ["libintl_", 0];

function call(name: string, ...args: (readonly [TypeSpec, string | number])[]): void {
  const params = args.map(([type], index) => ({ name: `arg${index}`, type }));
  bindFunction("GLib", name, { c: PREFIX + name, params })(...args.map(([, value]) => value));
}

let localeIsSet = false;

/** Node leaves the C locale in place, which translates nothing. GTK does the same as this when it starts. */
export function useUserLocale(): void {
  if (!localeIsSet) call("setlocale", ["int32", LC_ALL], ["utf8", ""]);
  localeIsSet = true;
}

export function bindTextDomain(domain: string, folder: string | undefined): void {
  if (folder !== undefined) call("bindtextdomain", ["utf8", domain], ["filename", folder]);
  call("bind_textdomain_codeset", ["utf8", domain], ["utf8", "UTF-8"]);
}

export function setDefaultDomain(domain: string): void {
  call("textdomain", ["utf8", domain]);
}
