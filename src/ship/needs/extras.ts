import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Prefix } from "../prefix/index.js";

interface Extra {
  readonly debian: string;
  readonly fedora: string;
}

/** What GTK's and GLib's packages only recommend, and an app would quietly go wrong without. */
export function extrasOf({ path, namespaces }: Prefix): Extra[] {
  const hasWindows = namespaces.some(({ name }) => name === "Gtk");
  const hasSettings = existsSync(join(path, "share/glib-2.0/schemas"));
  return [
    ...(hasWindows ? [{ debian: "librsvg2-common", fedora: "librsvg2" }] : []),
    ...(hasSettings ? [{ debian: "dconf-gsettings-backend | gsettings-backend", fedora: "dconf" }] : []),
  ];
}
