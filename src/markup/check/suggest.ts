import type * as Levenshtein from "fastest-levenshtein";

let levenshtein: typeof Levenshtein | undefined;

/** Case and punctuation are no part of a spelling: "marginTop" is "margin-top". */
function bare(name: string): string {
  return name.toLowerCase().replace(/[-_.\s]/g, "");
}

/** The number of slips between two names. Two swapped letters are one slip. */
export function slips(a: string, b: string): number {
  // Loaded on the first mistake, so that a correct app never pays for it.
  const { createRequire } = process.getBuiltinModule("node:module");
  levenshtein ??= createRequire(import.meta.url)("fastest-levenshtein") as typeof Levenshtein;
  const [x, y] = [bare(a), bare(b)];
  if (Math.abs(x.length - y.length) > 4) return Infinity;
  const distance = levenshtein.distance(x, y);
  return distance === 2 && [...x].sort().join("") === [...y].sort().join("") ? 1 : distance;
}

/** The candidate that `name` is most likely a misspelling of. */
export function closest(name: string, candidates: Iterable<string>, mostSlips = 3): string | undefined {
  let best: string | undefined;
  let fewest = Math.min(mostSlips, Math.max(1, Math.floor(name.length / 3))) + 1;
  for (const candidate of candidates) {
    const count = slips(name, candidate);
    if (count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

/** ` Did you mean "label"?`, or `otherwise`. With no misspelling in sight, a longer or shorter form will do. */
export function didYouMean(name: string, candidates: Iterable<string>, otherwise = ""): string {
  const names = [...candidates];
  const best =
    closest(name, names) ??
    (name.length < 4 ? undefined : names.find((other) => other.startsWith(name) || other.endsWith(`-${name}`)));
  return best === undefined ? otherwise : ` Did you mean ${quote(best)}?`;
}

/** Whether `name` is so close to `known` that it is a slip, and not a name of its own as "model" is beside "modal". */
export function isSurelySlip(name: string, known: string): boolean {
  const [x, y] = [bare(name), bare(known)];
  if (x === y) return true;
  if (y.length < 5 || slips(x, y) > 1 || x.startsWith(y)) return false;
  return x.length !== y.length || [...x].sort().join("") === [...y].sort().join("");
}

/** Like `isSurelySlip`, for a type name. `all` has every known name, `known` included. */
export function isNearMissOfType(name: string, known: string, all: readonly string[]): boolean {
  const words = (of: string): string[] => of.split(/(?=[A-Z])/);
  const prefix = words(known)[0]!;
  // Names of their own: Tile2 beside Tile, and Task beside GTask.
  if (name.replace(/\d+$/, "") === known.replace(/\d+$/, "") || prefix + name === known) return false;
  const count = slips(name, known);
  if (count !== 2) return count < 2;
  // Two slips also make another library's class (AppWindow, AdwWindow) or another word (AdwTabBox, AdwTabBar).
  if (!name.startsWith(prefix) || known.length - prefix.length <= 5) return false;
  const vocabulary = new Set(all.flatMap(words));
  return !words(name).every((word) => vocabulary.has(word));
}

/** Text from a file, fit for one line of a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function oneOf(choices: readonly string[]): string {
  const shown = choices.length > 12 ? [...choices.slice(0, 11), `${choices.length - 11} more`] : choices;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}`;
}
