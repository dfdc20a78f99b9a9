import { readFileSync, statSync } from "node:fs";
import { DEFAULT_LIMITS } from "../../../src/xml/limits.js";
import {
  attribute,
  childrenNamed,
  classesById,
  decodeUi,
  isBlueprint,
  parseUi,
  templateOf,
  walk,
  type UiDocument,
} from "../../../src/markup/index.js";

/** A `<template>` in one of the app's files. */
export interface AppTemplate {
  readonly path: string;
  readonly name: string;
  readonly parent: string | undefined;
  /** The classes that each instance makes. */
  readonly contains: readonly string[];
  /** The class of each id. */
  readonly ids?: ReadonlyMap<string, string>;
}

/** The template in a file. A file that cannot be read has none: its faults are reported when it is itself checked. */
export function readTemplate(path: string): AppTemplate | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > DEFAULT_LIMITS.maxBytes) return undefined;
    const source = decodeUi(readFileSync(path), path);
    if (isBlueprint(path)) return blueprintTemplate(path, source.text);
    return source.text.includes("<template") ? templateIn(path, parseUi(source)) : undefined;
  } catch {
    return undefined;
  }
}

export function templateIn(path: string, { root }: UiDocument): AppTemplate | undefined {
  const template = templateOf(root);
  if (!template) return undefined;
  const contains = new Set<string>();
  for (const top of [...childrenNamed(root, "template"), ...childrenNamed(root, "object")]) {
    walk(top, (element) => element.name === "object" && contains.add(attribute(element, "class") ?? ""));
  }
  return { path, name: template.class, parent: template.parent, contains: [...contains], ids: classesById(root) };
}

/** Only the heading is needed, which is not worth a run of the compiler: `template $FooWidget: Adw.Bin`. */
function blueprintTemplate(path: string, text: string): AppTemplate | undefined {
  const [, name, parent] = /^template\s+\$(\w+)(?:\s*:\s*([$\w.]+))?/m.exec(text) ?? [];
  if (!name) return undefined;
  const qualified = parent && (/[$.]/.test(parent) ? parent.replace(/[$.]/g, "") : `Gtk${parent}`);
  return { path, name, parent: qualified, contains: [] };
}
