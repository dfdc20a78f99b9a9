/*
 * Companions, components and `render` name their types as `girder-gtk/gi/<Name>`. In a program that imports bindings
 * from another folder, those must be the same types, and may be of another version than the package's own.
 */
import { HEADER_START } from "./text.js";

export const REDIRECT_FILE = "girder-gtk.d.mts";

/** An ambient module wins over the file that its name resolves to. */
function redirect(name: string): string {
  return `declare module "girder-gtk/gi/${name}" {
  type Located = typeof import("./${name}.js");
  // @ts-ignore
  export { default } from "./${name}.js";
}
`;
}

/** Makes `girder-gtk/gi/<Name>` mean the bindings beside this file, for the compiler. At run time the two are one. */
export function emitRedirect(names: readonly string[]): string {
  const head = `${HEADER_START}. It gives girder-gtk's own types these bindings.
// The compiler objects to a relative name in an ambient module, and follows it once an import type has located it.
`;
  return [head, ...names.toSorted().map(redirect)].join("\n");
}

/** How a folder's declarations reach each other, and the redirect. */
export interface Joining {
  specifierOf(namespace: string): string;
  referencesOf(namespace: string): string[];
}

export const APART: Joining = { specifierOf: (namespace) => `./${namespace}.js`, referencesOf: () => [] };

/** For another folder: whoever imports its Gtk gets the redirect. */
export const REDIRECTING: Joining = {
  ...APART,
  referencesOf: (namespace) => (namespace === "Gtk" ? [`/// <reference path="./${REDIRECT_FILE}" />`] : []),
};

/** For the package's own folder, so that a namespace which only it has stands on the redirected ones. */
export const BY_NAME: Joining = { ...APART, specifierOf: (namespace) => `girder-gtk/gi/${namespace}` };
