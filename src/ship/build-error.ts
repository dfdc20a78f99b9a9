import { relative } from "node:path";

/** A fault in the app or on the machine that stops a build. The message has the place, the cause and the way out. */
export class BuildError extends Error {
  override readonly name = "BuildError";
}

/** A path as messages give it: from the current folder, where it lies inside. */
export function shown(path: string): string {
  const inside = relative("", path);
  return inside.startsWith("..") ? path : inside || ".";
}

/** `file:line:column` of the first of `needles` that `text` has, and else the file alone. */
export function placeIn(file: string, text: string, ...needles: string[]): string {
  const offset = needles.map((needle) => text.indexOf(needle)).find((found) => found >= 0);
  if (offset === undefined) return shown(file);
  const lines = text.slice(0, offset).split("\n");
  return `${shown(file)}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}
