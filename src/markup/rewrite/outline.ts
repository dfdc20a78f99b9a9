/* A quick look at text that is known to be well formed. A full parse takes about as long as GTK needs to build it. */
import { parseUi } from "../parse.js";
import { UiSource } from "../source.js";
import { attribute } from "../tree.js";

/** An `<object>`, `<template>`, `<signal>` or `<closure>`, outside the list item templates. */
export interface Tag {
  readonly name: string;
  /** The text of its start tag. */
  readonly text: string;
  readonly start: number;
  end: number;
  /** The object or template that it lies in. */
  readonly owner: Tag | undefined;
}

const TAGS =
  /<(?:!--[^]*?--|!\[CDATA\[[^]*?\]\]|\?[^]*?\?|\/(?:object|template|signal)\s*|(object|template|signal|closure)\b(?!-)(?:[^>"']+|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTES = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** The tags that say how a file's objects and functions belong together, in the order of the file. */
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
  }
  return tags;
}

/** With their entities replaced. */
export function attributesOf({ text }: Tag): Partial<Record<string, string>> {
  const values: Partial<Record<string, string>> = {};
  ATTRIBUTES.lastIndex = 0;
  for (let match; (match = ATTRIBUTES.exec(text));) values[match[1]!] = unescaped(match[2] ?? match[3]!);
  return values;
}

function unescaped(value: string): string {
  if (!/[&\t\n]/.test(value)) return value;
  const { root } = parseUi(new UiSource("", `<interface a="${value.replaceAll('"', "&quot;")}"/>`));
  return attribute(root, "a")!;
}
