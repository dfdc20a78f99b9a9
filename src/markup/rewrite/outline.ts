/* A quick look at text that is known to be well formed. A full parse takes about as long as GTK needs to build it. */
import { unescapeXml } from "../../xml/entities.js";

/** An `<object>`, `<template>`, `<signal>` or `<closure>`, outside the list item templates. */
export interface Tag {
  readonly name: string;
  /** The text of its start tag. */
  readonly text: string;
  readonly start: number;
  end: number;
  /** The object or template that it lies in. */
  readonly owner: Tag | undefined;
  attributes?: Attributes;
}

export type Attributes = Partial<Record<string, string>>;

const TAGS =
  /<(?:!--[^]*?--|!\[CDATA\[[^]*?\]\]|\?[^]*?\?|\/(?:object|template|signal)\s*|(object|template|signal|closure)\b(?!-)(?:[^>"']+|"[^"]*"|'[^']*')*)>/g;
/**
 * A run of text and tags that says nothing of functions: properties, the tags of children, and whole objects that hold
 * only properties. It is most of a file, and passing over it in one step spares code that V8 has not optimised yet.
 */
const IDLE =
  /(?:[^<]+|<\/?child>|<\/property>|<property name="[\w-]*">|<object class="(?!GtkBuilderL)\w*"(?: id="[\w-]*")?>(?:\s*<property name="[\w-]*">[^<]*<\/property>){0,50}\s*<\/object>){0,200}/y;
const ATTRIBUTES = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/**
 * The tags that say how a file's objects and functions belong together, in the order of the file. An inner object that
 * has nothing to do with any function may be left out.
 */
export function outlineOf(xml: string): Tag[] {
  const tags: Tag[] = [];
  let open: Tag | undefined;
  TAGS.lastIndex = 0;
  for (let match; (match = TAGS.exec(xml));) {
    const text = match[0];
    const name = match[1];
    if (name !== undefined) {
      const tag: Tag = { name, text, start: match.index, end: TAGS.lastIndex, owner: open };
      tags.push(tag);
      if (name !== "closure" && text[text.length - 2] !== "/") open = tag;
    } else if (open && text[1] === "/") {
      open.end = TAGS.lastIndex;
      open = open.owner;
    }
    IDLE.lastIndex = TAGS.lastIndex;
    if (open && IDLE.test(xml)) TAGS.lastIndex = IDLE.lastIndex;
  }
  return tags;
}

/** With their entities replaced. */
export function attributesOf(tag: Tag): Attributes {
  if (tag.attributes) return tag.attributes;
  const values: Attributes = {};
  const isPlain = !/[&\t\n]/.test(tag.text);
  ATTRIBUTES.lastIndex = 0;
  for (let match; (match = ATTRIBUTES.exec(tag.text));) {
    const value = match[2] ?? match[3]!;
    values[match[1]!] = isPlain ? value : unescapeXml(value.replace(/[\t\n]/g, " "));
  }
  return (tag.attributes = values);
}
