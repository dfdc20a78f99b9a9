/*
 * What a module names that no import shows. The code is esbuild's print of it, with `import.meta` replaced by a name
 * that cannot occur in a comment or a string: so it has one spelling for each thing, and patterns are enough.
 */
export const META = "__girder_meta";

export interface NamedPath {
  /** From the module's folder. In a computed name, `*` stands for each part that only a run would tell. */
  readonly path: string;
  readonly isComputed: boolean;
  /** Whether it goes straight to a worker or a child process. */
  readonly isStarted: boolean;
}

export interface References {
  readonly paths: NamedPath[];
  /** What it loads through a `require` of its own making, or resolves by hand. */
  readonly specifiers: string[];
  /** Whether it uses its own location in a way that says nothing of which files it wants. */
  readonly looksAround: boolean;
  readonly startsItself: boolean;
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60(?:[^\x60\\]|\\.)*\x60`;
const URL_OF_MODULE = String.raw`${META}\.url`;
const FILE_OF_MODULE = String.raw`(?:${META}\.filename|(?:\w+\.)?fileURLToPath\(${URL_OF_MODULE}\))`;
const FOLDER_OF_MODULE = String.raw`(?:${META}\.dirname|(?:\w+\.)?dirname\(${FILE_OF_MODULE}\))`;
const STARTER = String.raw`(?:\bWorker|\bfork)\(\s*(?:(?:\w+\.)?fileURLToPath\(\s*)?`;
const MADE_REQUIRE = String.raw`createRequire\((?:${URL_OF_MODULE}|${FILE_OF_MODULE})\)`;

const all = (code: string, pattern: string): RegExpExecArray[] => [...code.matchAll(new RegExp(pattern, "g"))];

/** The text of a string literal. */
export function textOf(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(
      /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi,
      (_, a?: string, b?: string, c?: string, char = "") => {
        const digits = a ?? b ?? c;
        return digits ? String.fromCodePoint(parseInt(digits, 16)) : char;
      },
    );
}

/** The names that an expression may come to: one for each branch of a choice. */
function namesIn(expression: string): Omit<NamedPath, "isStarted">[] {
  const branches = all(expression, String.raw`((?:${STRING}|\?[.?]|[^?:])+)([?:]|$)`).filter((one) => one[2] !== "?");
  return branches.map(([, branch = ""]) => {
    let isComputed = false;
    const unknown = (): string => ((isComputed = true), "*");
    const parts = all(branch.trim(), String.raw`(?:${STRING}|\([^()]*\)|[^+])+`).map(([part]) => {
      if (!new RegExp(`^(?:${STRING})$`).test(part.trim())) return unknown();
      return textOf(part.trim().startsWith("`") ? part.trim().replace(/\$\{[^}]*\}/g, unknown) : part.trim());
    });
    return { path: parts.join(""), isComputed };
  });
}

/** A URL's path, or nothing for one that is not relative. */
function pathOfUrl(url: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return undefined;
  return url
    .replace(/[?#].*/s, "")
    .replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll("%", ""), "hex").toString());
}

export function referencesIn(code: string): References {
  const paths: NamedPath[] = [];
  const specifiers: string[] = [];
  let rest = code;
  const take = (pattern: string): RegExpExecArray[] => {
    const found = all(rest, pattern);
    rest = rest.replace(new RegExp(pattern, "g"), "0");
    return found;
  };

  const argument = String.raw`(?:${STRING}|\([^()]*\)|[^,;()"'\x60])+`;
  for (const [, starter, first = ""] of take(
    String.raw`(${STARTER})?new URL\(\s*(${argument}),\s*${URL_OF_MODULE}\s*\)`,
  )) {
    for (const name of namesIn(first)) {
      const path = pathOfUrl(name.path);
      if (path !== undefined) paths.push({ ...name, path, isStarted: starter !== undefined });
    }
  }
  const folders = [FOLDER_OF_MODULE, ...all(code, String.raw`(\w+) = ${FOLDER_OF_MODULE};`).map(([, name]) => name)];
  const joined = String.raw`(${STARTER})?(?:\w+\.)?(?:join|resolve)\(\s*(?:${folders.join("|")})((?:,${argument})+)\)`;
  for (const [, starter, list = ""] of take(joined)) {
    const parts = all(list, argument).map(([part]) => namesIn(part)[0] ?? { path: "*", isComputed: true });
    const path = parts.map((part) => part.path).join("/");
    paths.push({ path, isComputed: parts.some((part) => part.isComputed), isStarted: starter !== undefined });
  }
  const loaders = [
    MADE_REQUIRE,
    META,
    ...all(code, String.raw`(\w+) = [^;\n]*${MADE_REQUIRE};`).map(([, name]) => name),
  ];
  for (const [, literal = ""] of all(code, String.raw`\b(?:${loaders.join("|")})(?:\.resolve)?\((${STRING})\)`)) {
    specifiers.push(textOf(literal));
  }
  const startsItself =
    take(String.raw`${STARTER}(?:new URL\(${URL_OF_MODULE}|${FILE_OF_MODULE}|${URL_OF_MODULE})`).length > 0;
  return { paths, specifiers, startsItself, looksAround: new RegExp(String.raw`${META}\.(?!main|resolve)`).test(rest) };
}

/** The files that a companion's `.ui` file names, from its folder. */
export function relativeFilesIn(companion: string): string[] {
  const list = /\brelativeFiles: \[[^]*?\],\s*xml:/.exec(companion)?.[0] ?? "";
  return all(list, String.raw`\bpath"?: (${STRING})`).map(([, literal = ""]) => textOf(literal));
}
