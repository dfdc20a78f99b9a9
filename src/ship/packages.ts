/* npm packages, and where each lies in a built app. A place is a path from `lib/<command>/`. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";

type Versions = Readonly<Record<string, string>>;

export interface NpmPackage {
  readonly folder: string;
  readonly name: string;
  readonly version?: string;
  readonly type?: string;
  readonly license?: unknown;
  readonly os?: unknown;
  readonly dependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly peerDependencies?: Versions;
}

/** Each may be in a process only once, wherever the package manager has put it. */
const SINGLE = ["girder-gtk", "node-gtk"];

export const isInside = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);

export class Packages {
  readonly #root: string;
  readonly #read = new Map<string, NpmPackage | undefined>();

  /** `root` is the app's folder. */
  constructor(root: string) {
    this.#root = root;
  }

  #at(folder: string): NpmPackage | undefined {
    if (!this.#read.has(folder)) {
      const file = join(folder, "package.json");
      const manifest = existsSync(file) ? (JSON.parse(readFileSync(file, "utf8").trim()) as NpmPackage) : undefined;
      this.#read.set(folder, manifest?.name ? { ...manifest, folder } : undefined);
    }
    return this.#read.get(folder);
  }

  /** The package that a file belongs to. Nothing for one of the app's own. */
  holding(file: string): NpmPackage | undefined {
    const installed = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0];
    if (installed && !isInside(this.#root, installed)) return this.#at(installed);
    if (isInside(file, this.#root)) return undefined;
    // A linked package. One that holds the app itself is a workspace, unless it is a checkout of Girder.
    for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
      const found = this.#at(folder);
      if (found) return isInside(this.#root, folder) && !SINGLE.includes(found.name) ? undefined : found;
    }
    return undefined;
  }

  /** The package that `name` means to code in `folder`. */
  find(name: string, folder: string): NpmPackage | undefined {
    const candidate = join(folder, "node_modules", name);
    if (basename(folder) !== "node_modules" && existsSync(candidate)) return this.#at(realpathSync(candidate));
    return folder === dirname(folder) ? undefined : this.find(name, dirname(folder));
  }

  /** It follows from the package alone, and not from the order in which the bundler comes upon them. */
  placeOfPackage(one: NpmPackage): string {
    const isOnTop = SINGLE.includes(one.name) || this.find(one.name, this.#root) === one;
    return isOnTop ? `node_modules/${one.name}` : `packages/${one.name}-${one.version}/node_modules/${one.name}`;
  }

  placeOf(file: string): string {
    const holder = this.holding(file);
    if (holder) return join(this.placeOfPackage(holder), relative(holder.folder, file));
    return relative(this.#root, file).replace(/^(\.\.\/)+/, (ups) => `outside-${ups.length / 3}/`);
  }
}
