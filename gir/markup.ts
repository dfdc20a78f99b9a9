/* How classes behave in a `.ui` file, for the checker. */
import { adwMarkup } from "./Adw/markup.js";
import { gdkPixbufMarkup } from "./GdkPixbuf/markup.js";
import { gioMarkup } from "./Gio/markup.js";
import { gskMarkup } from "./Gsk/markup.js";
import { gtkMarkup } from "./Gtk/markup.js";
import type { ClassMarkup } from "./markup-schema.js";
import type { KnownType } from "./rules.js";

export { leaf, type TagShape, TRANSLATION } from "./markup-schema.js";

let rows: (readonly [type: string, markup: ClassMarkup])[] | undefined;
const merged = new WeakMap<KnownType, ClassMarkup>();

export function markupRows(): NonNullable<typeof rows> {
  return (rows ??= [gioMarkup(), gdkPixbufMarkup(), gskMarkup(), gtkMarkup(), adwMarkup()]
    .flatMap(Object.entries<ClassMarkup>)
    .flatMap(([types, markup]) => types.split(" ").map((type) => [type, markup] as const)));
}

/** All that holds for a type, from its own rows and those of its ancestors and interfaces. */
export function markupOf(type: KnownType & { readonly name: string }): ClassMarkup {
  let found = merged.get(type);
  if (found) return found;
  found = {};
  for (const [name, { childTypes, ...row }] of markupRows()) {
    if (!type.isA(name)) continue;
    found = {
      ...found,
      ...row,
      ...(childTypes && name === type.name && { childTypes }),
      tags: { ...found.tags, ...row.tags },
      internalChildren: { ...found.internalChildren, ...row.internalChildren },
      unsettable: { ...found.unsettable, ...row.unsettable },
      comparesFirst: [...(found.comparesFirst ?? []), ...(row.comparesFirst ?? [])],
      alwaysNotify: [...(found.alwaysNotify ?? []), ...(row.alwaysNotify ?? [])],
    };
  }
  merged.set(type, found);
  return found;
}
