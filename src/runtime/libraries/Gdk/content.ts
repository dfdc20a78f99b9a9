/*
 * Objects on the clipboard and in a drag. GDK matches types exactly: it would neither write a `GLocalFile` as a file,
 * nor drop an `Adw.ActionRow` on a target for `Gtk.ListBoxRow`. So a plain object is offered as all that it is.
 */
import type GdkNamespace from "girder-gtk/gi/Gdk";
import { findState } from "../../lifetime/wrappers.js";
import { defineMethod } from "../../members/define.js";
import type { BoundClass, Extension, Namespace } from "../../types/extension.js";
import type { TypeInfo } from "../../types/gtypes.js";
import type { ValueLike } from "../GObject/types.js";
import { toValue } from "../GObject/plain-values.js";

type Library = typeof GdkNamespace;
type Provider = GdkNamespace.ContentProvider;

/** The types of an object that a program can name. None for any other value. */
function typesOf(content: unknown): TypeInfo[] {
  const type = findState(content)?.type;
  return type?.isA("GObject") ? type.lineage.filter((level) => level.entry ?? level.scriptClass) : [];
}

function offerAs(Gdk: Library, content: unknown, types: readonly TypeInfo[]): Provider {
  const values = types.map(({ gtype }) => toValue(content, "The content", gtype));
  return Gdk.ContentProvider.newUnion(values.map((value) => Gdk.ContentProvider.newForValue(value)));
}

function decorateProvider(cls: BoundClass, gdk: Namespace): void {
  const { newForValue } = (gdk as Library).ContentProvider;
  defineMethod(cls, "newForValue", (content: ValueLike): Provider => {
    const types = typesOf(content);
    return types.length ? offerAs(gdk as Library, content, types) : newForValue(content);
  });
}

function decorateClipboard(cls: BoundClass, gdk: Namespace): void {
  const { set } = (gdk as Library).Clipboard.prototype;
  defineMethod(cls.prototype, "set", function (this: GdkNamespace.Clipboard, content: ValueLike): void {
    // Older versions of GDK would answer a request for any class with what is offered as a GObject.
    const types = typesOf(content).filter(({ facts }) => !["GObject", "GInitiallyUnowned"].includes(facts.name));
    if (types.length) this.setContent(offerAs(gdk as Library, content, types));
    else set.call(this, content);
  });
}

export default {
  namespace: "Gdk",
  decorate: { ContentProvider: decorateProvider, Clipboard: decorateClipboard },
} satisfies Extension;
