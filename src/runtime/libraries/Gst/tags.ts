/* A plain value for a tag takes the tag's type. */
import type { BoundClass, Extension, Namespace } from "../../types/extension.js";
import { convertLastArgument, toValue } from "../GObject/plain-values.js";

interface Tags {
  tagExists(tag: unknown): boolean;
  tagGetType(tag: unknown): bigint;
}

const converting =
  (owner: string, method: string) =>
  ({ prototype }: BoundClass, gst: Namespace): void =>
    convertLastArgument(prototype, method, (_self: unknown, _mode: unknown, tag: unknown, content: unknown) => {
      const { tagExists, tagGetType } = gst as Namespace & Tags;
      const label = `Gst.${owner}.${method}: the value for ${String(tag)}`;
      return toValue(content, label, tagExists(tag) ? tagGetType(tag) : undefined);
    });

export default {
  namespace: "Gst",
  decorate: { TagList: converting("TagList", "addValue"), TagSetter: converting("TagSetter", "addTagValue") },
} satisfies Extension;
