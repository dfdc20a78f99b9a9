import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build, transform, type BuildFailure, type Loader, type Message } from "esbuild";
import { faultAt, XmlSource as Source, type Fault } from "../../xml/index.js";

const errorsOf = (failure: Partial<BuildFailure>): Message[] => failure.errors ?? [];

async function faultsIn(path: string): Promise<Fault[]> {
  if (!existsSync(path)) return [];
  const source = new Source(relative("", path), readFileSync(path, "utf8").replace(/\r\n?/g, "\n"));
  const loader = (/[jt]sx?$/.exec(path)?.[0] ?? "ts") as Loader;
  const errors = await transform(source.text, { loader, logLevel: "silent" }).then(() => [], errorsOf);
  return errors.map(({ text, location }) => {
    // esbuild counts a column in bytes.
    const before = Buffer.from(location?.lineText ?? "")
      .subarray(0, location?.column)
      .toString();
    return faultAt(source, source.lineStart(location?.line ?? 1) + before.length, text);
  });
}

/** Knows which of the app's modules do not parse, so that the running app is not given up for them. */
export class SyntaxGuard {
  readonly #entry: string;
  #broken: readonly string[] = [];

  constructor(entry: string) {
    this.#entry = entry;
  }

  /** The mistakes that would stop the app, in the modules just saved and in those that had one before. */
  async check(saved: readonly string[]): Promise<Fault[]> {
    const paths = [...new Set([...saved, ...this.#broken])];
    const faults = await Promise.all(paths.map(faultsIn));
    this.#broken = paths.filter((_, index) => faults[index]!.length > 0);
    if (this.#broken.length === 0) return [];
    const reached = await this.#failingImports();
    return faults.filter((_, index) => reached.includes(paths[index]!)).flat();
  }

  /** A module that the app does not import may be as broken as it likes. */
  async #failingImports(): Promise<string[]> {
    const options = { bundle: true, write: false, packages: "external", platform: "node", format: "esm" } as const;
    const errors = await build({ ...options, entryPoints: [this.#entry], logLevel: "silent" }).then(() => [], errorsOf);
    return errors.flatMap(({ location }) => (location ? resolve(location.file) : []));
  }
}
