/* The files that come along because code, a `.ui` file or a stylesheet names them. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { isInside } from "../packages.js";

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** All files below a folder. It follows links, since what they lead to will not be on the user's machine. */
export function filesBelow(
  folder: string,
  isWanted: (path: string) => boolean,
  above: readonly string[] = [],
): string[] {
  const real = realpathSync(folder);
  if (above.some((one) => isInside(one, real))) return [];
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => existsSync(path) && isWanted(path))
    .flatMap((path) => {
      if (statSync(path).isDirectory()) return filesBelow(path, isWanted, [...above, real]);
      return isFile(path) ? [path] : [];
    });
}

/** A hidden file may be a secret, and comes along only if it is named itself. */
export const isVisible = (path: string): boolean => !/^(\.|node_modules$)/.test(basename(path));

/** The files that a computed name may stand for. A `*` stays inside one name, but for one that is a whole last part. */
export function filesMatching(folder: string, pattern: string): string[] {
  const fixed = pattern.slice(0, pattern.indexOf("*")).replace(/[^/]*$/, "");
  const base = resolve(folder, fixed);
  const rest = pattern.slice(fixed.length);
  // Otherwise all of the app's source would match.
  if (!existsSync(base) || isFile(base) || (isInside(folder, base) && /^[*/]+$/.test(rest))) return [];
  const source = rest.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", rest === "*" ? ".*" : "[^/]*");
  return filesBelow(base, isVisible).filter((path) => new RegExp(`^${source}$`, "s").test(path.slice(base.length + 1)));
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const unescapeXml = (text: string): string =>
  text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name = "") =>
    code ? String.fromCodePoint(Number(`0${code}`) || 0) : (ENTITIES[name] ?? whole),
  );

function candidatesIn(file: string): string[] {
  const found = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map((match) => match.slice(1).find((group) => group !== undefined) ?? "");
  const read = (): string => readFileSync(file, "utf8");
  switch (extname(file)) {
    case ".css":
      return found(
        read().replace(/\/\*[^]*?\*\//g, ""),
        /(?:url\(|@import)\s*(?:"([^"]*)"|'([^']*)'|(?!url\()([^\s"')]+))/g,
      ).flatMap((url) => [url, process.getBuiltinModule("node:querystring").unescape(url)]);
    case ".ui":
      // With no companion, the types of properties are unknown. So any value that is the name of a file counts.
      return found(read().replace(/<!--[^]*?-->/g, ""), /(?<!translatable="\w+"[^<>]*)>\s*([^<>]+?)\s*<\//g).map(
        unescapeXml,
      );
    case ".blp":
      return found(read(), /(?<!_\()"([^"\n]+)"/g);
    default:
      return [];
  }
}

/** The relative names in a stylesheet, or in a `.ui` file that is read as the app runs, that lead to files. */
export function namesIn(file: string): string[] {
  return candidatesIn(file).filter(
    (name) => /^[^/\0][^\0]{0,250}\.\w+$/.test(name) && isFile(resolve(dirname(file), name)),
  );
}
